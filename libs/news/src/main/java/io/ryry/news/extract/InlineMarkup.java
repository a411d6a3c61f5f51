package io.ryry.news.extract;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Markup without which the words say something else: what is struck out, raised or lowered. */
final class InlineMarkup {
    private static final Set<String> DELETING_TAGS = TextMeasures.list("del s strike");
    private static final Pattern DELETING_STYLE = Pattern.compile("(?i)text-decoration[^;]{0,60}line-through");
    private static final Pattern DELETING_CLASS =
            Pattern.compile("(?i)(?<!\\S)(?:[a-z-]{1,20}-)?(?:strike-?(?:through|out)|line-through)(?!\\S)");
    private static final Pattern STRUCK_LETTER = Pattern.compile("[^\\u0336]?\\u0336");
    private static final String PLAIN = "0123456789+-n";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋";
    private static final Pattern FRACTION = Pattern.compile("\\d{1,3} ?[/⁄] ?\\d{1,3}");
    private static final Pattern EXPONENT = Pattern.compile("[+-]?\\d+(?:[.,]\\d+)?|-?[nkx](?:[+-]\\d)?");
    private static final Pattern LENGTH = Pattern.compile("(?<!\\p{L})(?:[mck]?m|in|ft|yd|mi)$");
    private static final Pattern YEAR = Pattern.compile("(?:^|\\p{L} )(?:19|20)\\d\\d$");
    private static final Pattern PRICE = Pattern.compile("\\p{Sc} ?[\\d,.]+$");
    private static final Pattern AFTER_HUNDREDTHS = Pattern.compile("\\h?(?:\\p{Sc}|Euro?\\b|Uhr\\b)");
    private static final int CONTEXT_CHARS = 12;

    private InlineMarkup() {}

    static boolean isDeleted(Element element) {
        return DELETING_TAGS.contains(element.normalName())
                || (element.attributesSize() > 0
                        && (DELETING_STYLE.matcher(element.attr("style")).find()
                                || (element.nameIs("span")
                                        && (element.hasClass("strike") || element.hasClass("struck")))
                                || DELETING_CLASS.matcher(element.className()).find()));
    }

    /** Leaves no space before a comma where words were deleted, and moves no column. */
    static void closeGap(Element deleted, StringBuilder before, boolean preformatted) {
        int last = before.length() - 1;
        if (preformatted) {
            before.append(deleted.wholeText().replaceAll("[^\\n\\t]", " "));
        } else if (last >= 0 && before.charAt(last) == ' ' && following(deleted).matches("(?s)[,.;:!?)](?!\\d).*")) {
            before.setLength(last);
        }
    }

    /** Where there is no markup, people strike letters out with a combining stroke. */
    static String words(TextNode node) {
        String words = node.getWholeText();
        words = words.startsWith("⁄") ? "/" + words.substring(1) : words;
        return words.indexOf('\u0336') < 0
                ? words
                : STRUCK_LETTER.matcher(words).replaceAll("");
    }

    /** What to write for an element, if not simply its words. */
    static Optional<String> replacement(Element element, CharSequence line) {
        boolean figure = (element.nameIs("small") || element.nameIs("span"))
                && element.firstChild() instanceof TextNode words
                && words.getWholeText().matches("\\d[\\d /⁄]{0,8}");
        if (!(figure || element.nameIs("sup") || element.nameIs("sub") || element.nameIs("q"))
                || !OutlineWalk.isShort(element)) {
            return Optional.empty();
        }
        String text = TextMeasures.tidy(element.text()).replace('−', '-').replace('–', '-');
        String before = line.subSequence(Math.max(0, line.length() - CONTEXT_CHARS), line.length())
                .toString();
        boolean afterDigit = !before.isEmpty() && Character.isDigit(before.charAt(before.length() - 1));
        if (isFraction(element, text)) {
            return Optional.of((afterDigit ? " " : "") + text.replace('⁄', '/'));
        }
        if (element.nameIs("q") && element.childrenSize() == 0 && text.matches("[\\p{L}\\d].*")) {
            return Optional.of('"' + TextMeasures.tidy(element.text()) + '"');
        }
        if (element.nameIs("sub") && afterDigit && text.matches("\\d+")) {
            return Optional.of(shifted(text, LOWERED));
        }
        return element.nameIs("sup") ? raised(element, text, before, afterDigit) : Optional.empty();
    }

    /** A whole fraction, or the number above its stroke. A plain span may as well hold part of a date. */
    private static boolean isFraction(Element element, String text) {
        boolean typed = element.nameIs("sup")
                || element.nameIs("small")
                || element.className().contains("frac");
        if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
            return false;
        }
        String after = following(element).strip();
        return (typed && FRACTION.matcher(text).matches())
                || (text.matches("\\d{1,3}") && (after.startsWith("⁄") || (typed && after.matches("(?s)/(?:\\d.*)?"))));
    }

    private static Optional<String> raised(Element sup, String text, String before, boolean afterDigit) {
        boolean footnote = sup.selectFirst("a[href]") != null
                || sup.parentNameIs("a")
                || YEAR.matcher(before).find();
        if (footnote && text.matches("\\[?\\d{1,3}]?")) {
            return Optional.of("[" + text.replaceAll("\\D", "") + "]");
        }
        String after = following(sup);
        if (afterDigit && text.matches("[o0]") && after.matches("(?s) ?[CF]\\b.*")) {
            return Optional.of("°");
        }
        if (afterDigit
                && text.matches("\\d\\d")
                && (PRICE.matcher(before).find()
                        || AFTER_HUNDREDTHS.matcher(after).lookingAt())) {
            return Optional.of("." + text);
        }
        if (afterDigit && EXPONENT.matcher(text).matches()) {
            return Optional.of("^" + text);
        }
        boolean unit = text.matches("[23]") && LENGTH.matcher(before).find();
        return !unit && (text.matches("[\\d+-]+") || (text.equals("n") && before.matches("(?s)(?:.*\\P{L})?[a-z)]")))
                ? Optional.of(shifted(text, RAISED))
                : Optional.empty();
    }

    private static String shifted(String text, String forms) {
        StringBuilder shifted = new StringBuilder();
        text.chars().forEach(c -> shifted.append(forms.charAt(PLAIN.indexOf(c))));
        return shifted.toString();
    }

    private static String following(Element element) {
        Node next = element.nextSibling();
        next = next instanceof Element wrapper ? wrapper.firstChild() : next;
        return next instanceof TextNode words ? TextMeasures.start(words.getWholeText(), CONTEXT_CHARS) : "";
    }
}
