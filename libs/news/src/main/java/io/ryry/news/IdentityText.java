package io.ryry.news;

import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/**
 * An entry's words in the form from which its id and aliases are made. Stations have stored those, so these rules must
 * not change, or old stories would go out again. What is printed comes from {@link Markup}.
 */
record IdentityText(String title, String body) {
    private static final Pattern POWER = Pattern.compile("(?i)(?<=\\d)<sup>(-?\\d{1,3})</sup>");
    private static final Pattern BLOG_FOOTER =
            Pattern.compile("\\n\\n(?:The post [^\\n]{1,300} (?:appeared first|first appeared) on [^\\n]{1,100}"
                    + "|Continue reading on [^\\n]{0,100}\u00bb)$");
    private static final Pattern READ_MORE =
            Pattern.compile("(?i)\\W{0,3}(?:read more|continue reading|read the full (?:story|article))\\W{0,5}");
    private static final Pattern CLICK_HERE =
            Pattern.compile("(?i)\\W{0,3}(?:permalink|comments|(?:to read [\\w ,]{1,40})?click here)\\W{0,5}");
    private static final Pattern UNPRINTED = Pattern.compile(
            "script|style|noscript|template|iframe|object|svg|video|audio|figcaption|button|select|textarea|title");
    private static final Pattern BLOCK = Pattern.compile("p|div|br|hr|li|dt|dd|tr|ul|ol|table|pre|blockquote|figure"
            + "|section|article|header|footer|aside|address|center|h[1-6]");

    static String ofTitle(String text) {
        return Markup.withoutTags(powers(text));
    }

    /** Text that may or may not be HTML. */
    static String ofBody(String text) {
        String start = Markup.bounded(text);
        return Markup.isHtml(start) ? html(powers(start)) : PlainText.paragraphs(Markup.unescape(start));
    }

    private static String powers(String html) {
        return POWER.matcher(html).replaceAll("^$1");
    }

    private static String html(String html) {
        StringBuilder text = new StringBuilder();
        Jsoup.parseBodyFragment(html).body().filter(new NodeFilter() {
            @Override
            public FilterResult head(Node node, int depth) {
                if (node instanceof TextNode words) {
                    boolean laidOut = words.parentNameIs("pre") || depth == 1;
                    text.append(laidOut ? words.getWholeText() : words.text());
                } else if (node instanceof Element element && isUnprinted(element)) {
                    return FilterResult.SKIP_ENTIRELY;
                }
                return tail(node, depth);
            }

            @Override
            public FilterResult tail(Node node, int depth) {
                if (BLOCK.matcher(node.normalName()).matches()) {
                    text.append("\n\n");
                } else if (node.nameIs("td") || node.nameIs("th")) {
                    text.append(' ');
                }
                return FilterResult.CONTINUE;
            }
        });
        return BLOG_FOOTER.matcher(PlainText.paragraphs(text.toString())).replaceFirst("");
    }

    private static boolean isUnprinted(Element element) {
        return UNPRINTED.matcher(element.normalName()).matches()
                || (element.nameIs("a") && READ_MORE.matcher(element.ownText()).matches())
                || (element.nameIs("a")
                        && standsAlone(element)
                        && CLICK_HERE.matcher(element.ownText()).matches());
    }

    private static boolean standsAlone(Node link) {
        return link.parent() instanceof Element parent && parent.childNodeSize() == 1 && parent.isBlock();
    }
}
