package io.ryry.news;

import io.ryry.input.Printable;
import io.ryry.news.extract.FeedText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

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
    private static final Pattern MEANINGFUL =
            Pattern.compile("(?i)</(?:del|s|strike|sup|sub|table|ol|pre)>|line-through[^<>]{0,200}>");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");

    private Markup() {}

    /** Only tags that belong in a headline are taken for markup: "Farewell to {@code <blink>}" stays as it is. */
    static String title(String text) {
        String start = Printable.shorten(text, MAX_TITLE_CHARS);
        return changesMeaning(start) ? PlainText.line(FeedText.line(start)) : withoutTags(start);
    }

    /** A summary that may or may not be HTML. */
    static String body(String text) {
        return item("", text, "").body();
    }

    /** An item whose text may or may not be HTML. */
    static FeedText item(String title, String text, String link) {
        String start = bounded(text);
        return isHtml(start) ? limited(FeedText.ofHtml(title, start, link)) : plainItem(title, unescape(start), link);
    }

    static FeedText plainItem(String title, String text, String link) {
        return limited(FeedText.ofPlain(title, Printable.shorten(text, MAX_CHARS), link));
    }

    /** Whether the words would say something else without their tags. */
    static boolean changesMeaning(String html) {
        return MEANINGFUL.matcher(html).find();
    }

    static boolean isHtml(String text) {
        return ANY_TAG.matcher(text).find();
    }

    static String withoutTags(String title) {
        String bare =
                INLINE_TAG.matcher(Printable.shorten(title, MAX_TITLE_CHARS)).replaceAll("");
        return PlainText.line(unescape(BREAKING_TAG.matcher(bare).replaceAll(" ")));
    }

    /** Only with the semicolon, or the "&copy" of "?a=1&copy=2" would become a sign. */
    static String unescape(String text) {
        return ENTITY.matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)));
    }

    static String bounded(String text) {
        int end = Math.min(text.length(), MAX_CHARS);
        int tags = 0;
        for (int i = 0; i < end; i++) {
            if (text.charAt(i) == '<' && ++tags > MAX_TAGS) {
                end = i;
            }
        }
        return text.substring(0, end);
    }

    private static FeedText limited(FeedText text) {
        return new FeedText(PlainText.line(text.title()), PlainText.body(text.body()), text.outlet());
    }
}
