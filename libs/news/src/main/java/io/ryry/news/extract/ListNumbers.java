package io.ryry.news.extract;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** Counts the items of numbered lists as a browser does. Since indents are lost, an inner list reads 2.1, 2.2. */
final class ListNumbers {
    private static final String[] ROMAN_ONES = {"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"};
    private static final int DEEPEST = 4;

    private final Deque<Count> open = new ArrayDeque<>();

    private static final class Count {
        final Element list;
        final String outer;
        int next;
        String last = "";

        Count(Element list, String outer) {
            this.list = list;
            this.outer = outer;
            next = number(list, "start", list.hasAttr("reversed") ? list.childrenSize() : 1);
        }
    }

    /** Notes an element's start, and gives its number if it has one. */
    Optional<String> next(Element element) {
        Count count = open.peek();
        if (element.nameIs("ol") && !InlineMarkup.isDeleted(element)) {
            open.push(new Count(element, count == null || open.size() >= DEEPEST ? "" : count.last));
        }
        if (count == null || !element.nameIs("li") || !count.list.equals(element.parent())) {
            return Optional.empty();
        }
        int value = number(element, "value", count.next);
        count.next = value + (count.list.hasAttr("reversed") ? -1 : 1);
        String type = count.list.attr("type");
        count.last = (type.matches("[aAiI]") ? "" : count.outer) + spell(value, type) + ".";
        return Optional.of(count.last + " ");
    }

    /** Notes an element's end, and tells whether it ends the outermost list. */
    boolean ends(Element element) {
        Count count = open.peek();
        if (count == null || !count.list.equals(element)) {
            return false;
        }
        open.pop();
        return open.isEmpty();
    }

    private static String spell(int value, String type) {
        if (type.equalsIgnoreCase("a") && value >= 1 && value <= 26) {
            return Character.toString(type.charAt(0) + value - 1);
        }
        return type.equalsIgnoreCase("i") && value >= 1 && value < 40
                ? "X".repeat(value / 10) + ROMAN_ONES[value % 10]
                : String.valueOf(value);
    }

    private static int number(Element element, String attribute, int fallback) {
        String value = element.attr(attribute).strip();
        return value.matches("-?\\d{1,8}") ? Integer.parseInt(value) : fallback;
    }
}
