package io.ryry.news.extract;

import java.util.Iterator;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** Builds the tree of a page in bounded memory. What lies beyond the limits is left unread. */
final class PageParser {
    private static final int LIMIT_TAGS = 100_000;
    private static final int LIMIT_ATTRIBUTES = 300_000;
    private static final int LIMIT_DEPTH = 256;
    private static final int LIMIT_TEXT_CHARS = 4 << 20;

    private PageParser() {}

    static Document parse(String html) {
        Parser parser = Parser.htmlParser().setMaxDepth(LIMIT_DEPTH);
        try (StreamParser stream = new StreamParser(parser).parse(firstTags(html), "")) {
            // Misnested markup makes the parser copy elements, so counting tags in the text is not enough.
            int elements = 0;
            int attributes = 0;
            Iterator<Element> closed = stream.iterator();
            while (elements++ < LIMIT_TAGS && attributes < LIMIT_ATTRIBUTES && closed.hasNext()) {
                attributes += closed.next().attributesSize();
            }
            dropLateText(stream.document());
            return stream.document();
        }
    }

    /** Text, unlike scripts and attributes, is copied several times on its way to a headline or a body. */
    private static void dropLateText(Document page) {
        int room = LIMIT_TEXT_CHARS;
        for (TextNode node : page.nodeStream(TextNode.class).toList()) {
            String text = node.getWholeText();
            if (text.length() > room) {
                node.text(text.substring(0, room));
            }
            room = Math.max(0, room - text.length());
        }
    }

    private static String firstTags(String html) {
        int at = -1;
        for (int tags = 0; tags < LIMIT_TAGS; tags++) {
            at = html.indexOf('<', at + 1);
            if (at < 0) {
                return html;
            }
        }
        return html.substring(0, at);
    }
}
