package io.ryry.news;

import io.ryry.input.Printable;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;

/** The HTML inside a feed, as plain text. RSS does not say whether a field is HTML, so that is judged by its look. */
final class Markup {
    private static final int MAX_CHARS = 300_000;
    private static final int MAX_TAGS = 20_000;
    private static final int MAX_TITLE_CHARS = 10_000;
    private static final String INLINE =
            "a|abbr|b|big|cite|code|del|em|font|i|img|ins|mark|q|s|small|span|strong|sub|sup|u";
    private static final Pattern INLINE_TAG = Pattern.compile("(?i)</?(?:" + INLINE + ")(?:\\s[^<>]*+)?/?>");
    private static final Pattern BREAKING_TAG = Pattern.compile("(?i)</?(?:br|p|div|h[1-6])(?:\\s[^<>]*+)?/?>");
    private static final Pattern ANY_TAG =
            Pattern.compile("(?i)</[a-z][a-z0-9:]*+>|<!--|<(?:p|br|hr|li|img|div|a|b|i|script|style|iframe)[\\s/>]");
    private static final Pattern POWER = Pattern.compile("(?i)(?<=\\d)<sup>(-?\\d{1,3})</sup>");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");
    private static final Pattern BLOG_FOOTER =
            Pattern.compile("\\n\\n(?:The post [^\\n]{1,300} (?:appeared first|first appeared) on [^\\n]{1,100}"
                    + "|Continue reading on [^\\n]{0,100}\u00bb)$");
    private static final Pattern READ_MORE =
            Pattern.compile("(?i)\\W{0,3}(?:read more|continue reading|read the full (?:story|article))\\W{0,5}");
    private static final Pattern CLICK_HERE =
            Pattern.compile("(?i)\\W{0,3}(?:permalink|comments|(?:to read [\\w ,]{1,40})?click here)\\W{0,5}");
    private static final Set<String> UNPRINTED = Set.of(
            "script",
            "style",
            "noscript",
            "template",
            "iframe",
            "object",
            "svg",
            "video",
            "audio",
            "figcaption",
            "button",
            "select",
            "textarea",
            "title");
    private static final Set<String> BLOCKS = Set.of(
            "p",
            "div",
            "br",
            "hr",
            "li",
            "dt",
            "dd",
            "tr",
            "ul",
            "ol",
            "table",
            "pre",
            "blockquote",
            "figure",
            "section",
            "article",
            "header",
            "footer",
            "aside",
            "address",
            "center",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6");

    private Markup() {}

    /** Only tags that belong in a headline are taken for markup: "Farewell to {@code <blink>}" stays as it is. */
    static String title(String text) {
        String bare = INLINE_TAG
                .matcher(powers(Printable.shorten(text, MAX_TITLE_CHARS)))
                .replaceAll("");
        return PlainText.line(unescape(BREAKING_TAG.matcher(bare).replaceAll(" ")));
    }

    /** Text that may or may not be HTML. */
    static String body(String text) {
        String start = bounded(text);
        return ANY_TAG.matcher(start).find() ? html(powers(start)) : PlainText.paragraphs(unescape(start));
    }

    /** Without its tags, ten to the sixth would read as 106. */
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
                if (BLOCKS.contains(node.normalName())) {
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
        return UNPRINTED.contains(element.normalName())
                || (element.nameIs("a") && READ_MORE.matcher(element.ownText()).matches())
                || (element.nameIs("a")
                        && standsAlone(element)
                        && CLICK_HERE.matcher(element.ownText()).matches());
    }

    private static boolean standsAlone(Node link) {
        return link.parent() instanceof Element parent && parent.childNodeSize() == 1 && parent.isBlock();
    }

    /** Only with the semicolon, or the "&copy" of "?a=1&copy=2" would become a sign. */
    private static String unescape(String text) {
        return ENTITY.matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)));
    }

    private static String bounded(String text) {
        int end = Math.min(text.length(), MAX_CHARS);
        int tags = 0;
        for (int i = 0; i < end; i++) {
            if (text.charAt(i) == '<' && ++tags > MAX_TAGS) {
                end = i;
            }
        }
        return text.substring(0, end);
    }
}
