package io.ryry.teletype;

/** Breaks lines at spaces, and words that fit no line where the break does the least harm. */
final class LineWrapper {
    private LineWrapper() {}

    /** Adds the lines that a text makes. The first keeps the text's own indent, the others get {@code indent}. */
    static void wrap(String text, int width, int indent, PageLines lines) {
        int start = 0;
        int margin = 0;
        int length = text.stripTrailing().length();
        while (length - start > width - margin) {
            int end = breakPoint(text, start, start + width - margin);
            String line = text.substring(start, end).stripTrailing();
            if (!line.isEmpty()) {
                lines.add(" ".repeat(margin) + line);
            }
            start = end;
            while (text.charAt(start) == ' ') {
                start++;
            }
            margin = indent;
        }
        lines.add(" ".repeat(margin) + text.substring(start, length));
    }

    private static int breakPoint(String text, int start, int limit) {
        int half = start + (limit - start) / 2;
        int inNumber = -1;
        for (int i = limit; i > start && (inNumber < 0 || i > half); i--) {
            if (text.charAt(i) == ' ') {
                if (!joinsMixedNumber(text, i)) {
                    return i;
                }
                inNumber = Math.max(inNumber, i);
            }
        }
        if (inNumber >= 0) {
            return inNumber;
        }
        for (int i = limit; i > half; i--) {
            if ("/-".indexOf(text.charAt(i - 1)) >= 0 && Character.isLetter(text.charAt(i))) {
                return i;
            }
        }
        for (int i = limit - 1; i > Math.max(start, limit - Prosigns.LONGEST); i--) {
            if (Prosigns.end(text, i) > limit) {
                return i;
            }
        }
        int number = limit;
        while (number > half && Character.isDigit(text.charAt(number)) && Character.isDigit(text.charAt(number - 1))) {
            number--;
        }
        return number > half ? number : limit;
    }

    /** The space in 2 1/4, where a break would leave two numbers. */
    private static boolean joinsMixedNumber(String text, int space) {
        return Character.isDigit(text.charAt(space - 1))
                && Character.isDigit(SpelledLine.at(text, space + 1))
                && SpelledLine.at(text, space + 2) == '/';
    }
}
