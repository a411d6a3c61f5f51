package io.ryry.news;

import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/**
 * An entry or the head of a feed. Fields are found by their customary prefixes, since publishers forget to declare
 * namespaces more often than they choose unusual prefixes.
 *
 * @param prefix the prefix of the feed's own elements, such as {@code atom:}; mostly empty
 */
record XmlElement(Element element, String prefix) {
    List<XmlElement> all(String name) {
        return element.children().stream()
                .filter(child -> child.nameIs(name) || child.nameIs(prefix + name))
                .map(child -> new XmlElement(child, prefix))
                .toList();
    }

    /** The first of these fields that has text. */
    String text(String... names) {
        for (String name : names) {
            for (XmlElement field : all(name)) {
                String text = field.line();
                if (!text.isEmpty()) {
                    return text;
                }
            }
        }
        return "";
    }

    String line() {
        return PlainText.line(element.wholeText());
    }

    String attribute(String name) {
        return element.attributes().getIgnoreCase(name).strip();
    }

    /** The field's content as HTML, whether the publisher escaped it, wrapped it in CDATA or left it bare. */
    String content() {
        boolean xhtml = attribute("type").contains("xhtml");
        StringBuilder html = new StringBuilder();
        element.traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode text) {
                    html.append(xhtml || depth > 1 ? Entities.escape(text.getWholeText()) : text.getWholeText());
                } else if (depth > 0 && node instanceof Element tag) {
                    html.append('<').append(localName(tag));
                    tag.attributes()
                            .forEach(attribute -> html.append(' ')
                                    .append(attribute.getKey())
                                    .append("=\"")
                                    .append(Entities.escape(attribute.getValue()))
                                    .append('"'));
                    html.append('>');
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (depth > 0 && node instanceof Element tag && !tag.nameIs("br")) {
                    html.append("</").append(localName(tag)).append('>');
                }
            }
        });
        return html.toString();
    }

    private static String localName(Element tag) {
        return tag.normalName().substring(tag.normalName().indexOf(':') + 1);
    }
}
