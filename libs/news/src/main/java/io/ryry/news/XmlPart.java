package io.ryry.news;

import io.ryry.news.XmlScanner.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Gathers the markup of one entry, or of all that lies outside the entries. Each field has a limit of its own, so that
 * an enormous text does not cost the link and the date that follow it.
 */
final class XmlPart {
    private static final int MAX_FIELD_CHARS = 300_000;
    private static final int MAX_FIELD_TAGS = 10_000;
    private static final int FULL_FIELDS = 3;
    private static final int MAX_DEPTH = 40;
    private static final Set<String> VOID = Set.of("br", "hr", "img");
    private static final Set<String> FIELDS = Set.of(
            "title",
            "link",
            "guid",
            "id",
            "description",
            "summary",
            "content",
            "content:encoded",
            "pubdate",
            "published",
            "updated",
            "dc:date",
            "author",
            "dc:creator",
            "category");

    private final StringBuilder xml = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private int tags;
    private int charsBeforeField;
    private int tagsBeforeField;

    void add(Token token, XmlScanner scanner) {
        if (token == Token.END) {
            close(scanner.name());
            return;
        }
        if (token == Token.START && open.size() == 1) {
            charsBeforeField = xml.length();
            tagsBeforeField = tags;
        }
        if (isFull()) {
            return;
        }
        if (token == Token.TEXT) {
            xml.append(scanner.xml());
            return;
        }
        tags++;
        if (VOID.contains(scanner.name()) || open.size() >= MAX_DEPTH) {
            xml.append('<').append(scanner.name()).append("/>");
        } else {
            xml.append(scanner.xml());
            if (!scanner.selfClosing()) {
                open.push(scanner.name());
            }
        }
    }

    Element parse() {
        Element document = Jsoup.parse(xml.toString(), Parser.xmlParser());
        Element part = document.childrenSize() == 0 ? document : document.child(0);
        Element field = part.lastElementChild();
        for (int unclosed = open.size() - 1;
                unclosed > 0 && field != null && FIELDS.contains(field.normalName());
                unclosed--) {
            release(field, part);
            field = part.lastElementChild();
        }
        return part;
    }

    /** A field whose end tag is missing ends where the next field starts. */
    private static void release(Element field, Element entry) {
        entry.appendChildren(field.childNodes().stream()
                .dropWhile(node -> !FIELDS.contains(node.normalName()))
                .toList());
    }

    /** Also closes whatever was left open inside. */
    private void close(String name) {
        String closed = open.contains(name) ? "" : name;
        while (!closed.equals(name)) {
            closed = open.pop();
            xml.append("</").append(closed).append('>');
        }
    }

    private boolean isFull() {
        return xml.length() - charsBeforeField > MAX_FIELD_CHARS
                || tags - tagsBeforeField > MAX_FIELD_TAGS
                || xml.length() > FULL_FIELDS * MAX_FIELD_CHARS
                || tags > FULL_FIELDS * MAX_FIELD_TAGS;
    }
}
