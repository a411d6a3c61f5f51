package io.ryry.news;

import io.ryry.input.Printable;
import io.ryry.wire.Article;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Plain text, tidied and cut to an article's limits. */
final class PlainText {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\uFEFF&&[^\\n\\r\\t\\f]]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern LINE_END = Pattern.compile("(?<!\\r)\\r++\\n|\\r");
    private static final Pattern BLANK_LINE = Pattern.compile("\\n\\h*+\\n");
    private static final Pattern LIST_LINE = Pattern.compile("\\n(?=\\h*+[*-] )");
    private static final int ELLIPSIS = 3;

    private PlainText() {}

    /** One line, short enough for any field but the body. */
    static String line(String text) {
        return Printable.shorten(squeeze(text), Article.MAX_FIELD_CHARS - ELLIPSIS);
    }

    /** Paragraphs split by blank lines, each unwrapped. The points of a list become paragraphs. */
    static String paragraphs(String text) {
        return body(
                Arrays.stream(BLANK_LINE.split(LIST_LINE.matcher(lineEnds(text)).replaceAll("\n\n")))
                        .map(PlainText::squeeze)
                        .filter(paragraph -> !paragraph.isEmpty())
                        .collect(Collectors.joining("\n\n")));
    }

    static String body(String text) {
        return Printable.shorten(text, Article.MAX_BODY_CHARS - ELLIPSIS);
    }

    /** CR LF, the teleprinter's CR CR LF and a lone CR each become LF. */
    static String lineEnds(String text) {
        return LINE_END.matcher(text).replaceAll("\n");
    }

    static String squeeze(String text) {
        return SPACES.matcher(CONTROLS.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** The first that is not blank. */
    static String first(String... choices) {
        return Arrays.stream(choices)
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
    }
}
