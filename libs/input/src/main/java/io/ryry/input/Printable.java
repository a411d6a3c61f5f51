package io.ryry.input;

/** Makes users' text safe to show in a log, a terminal or an error message. */
public final class Printable {
    private static final int QUOTED_LENGTH = 80;

    private Printable() {}

    /** Replaces line breaks, escapes and direction overrides with spaces. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> safe.appendCodePoint(isControl(c) ? ' ' : c));
        return safe.toString();
    }

    /** One line in quotes, shortened if it is long. */
    public static String quote(String text) {
        return '"' + line(shorten(text, QUOTED_LENGTH)) + '"';
    }

    /** At most {@code length} chars and an ellipsis, never splitting a surrogate pair. */
    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length) + "...";
    }

    private static boolean isControl(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
