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
        return document.childrenSize() == 0 ? document : document.child(0);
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
