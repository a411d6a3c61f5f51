package io.ryry.teletype;

import com.anyascii.AnyAscii;

/** Signs used for their shape, in pictures and the rules of tables. Each gives way to one look-alike, never a word. */
final class DrawingSigns {
    private static final int MOST_SIGNS_IN_A_VALUE = 3;

    private DrawingSigns() {}

    /**
     * Whether a cell is a picture: more signs than letters, or one letter repeated.
     *
     * @param amongWords whether its line or most of its page has words, which makes a few signs a heading or a value
     */
    static boolean is(String cell, boolean amongWords) {
        if (hasWords(cell) || cell.equalsIgnoreCase(SelectorDetector.OFF)) {
            return false;
        }
        int letters = 0;
        int signs = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == SpelledLine.at(cell, i + 1) && c == SpelledLine.at(cell, i + 2)) {
                return true;
            }
            letters += Character.isLetter(c) ? 1 : 0;
            signs += Character.isLetter(c) || c == ' ' ? 0 : 1;
        }
        return signs > letters && (!amongWords || signs > MOST_SIGNS_IN_A_VALUE);
    }

    /** Whether there is a digit, or two different letters side by side. */
    static boolean hasWords(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char next = SpelledLine.at(text, i + 1);
            if (Character.isDigit(c) || (Character.isLetter(c) && Character.isLetter(next) && c != next)) {
                return true;
            }
        }
        return false;
    }

    static boolean isTableEdge(char c) {
        return c == '|' || (c >= '─' && c <= '▟');
    }

    /** Replaces the missing signs of a picture, or in words only the edges of a table. */
    static String redraw(CharacterTable type, String cell, boolean picture) {
        char[] redrawn = cell.toCharArray();
        for (int i = 0; i < redrawn.length; i++) {
            char c = redrawn[i];
            boolean sign = c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
            if (!type.has(c) && (isTableEdge(c) || (picture && sign))) {
                redrawn[i] = lookAlike(type, sign ? c : SpelledLine.at(AnyAscii.transliterate(c) + "#", 0));
            }
        }
        return new String(redrawn);
    }

    private static char lookAlike(CharacterTable type, char c) {
        String choices = c
                + switch (c) {
                    case '|', '!' -> "!:I";
                    case '-', '=', '_', '~' -> "-.";
                    case '(', '[', '{', '<' -> "(C";
                    case ')', ']', '}', '>', '\\' -> ")I";
                    case '"', '\'', '`', '^' -> "'.";
                    case ',', ';', ':' -> ":.";
                    case '$' -> "S";
                    case '&' -> "+";
                    case '@' -> "O";
                    default -> "";
                };
        return (char) choices.chars().filter(type::has).findFirst().orElse('X');
    }
}
