package io.ryry.teletype;

/** Morse procedure signals: two or three letters in angle brackets, keyed as one character. */
final class Prosigns {
    static final int LONGEST = "<SOS>".length();

    private Prosigns() {}

    /** The index after the prosign that starts at {@code start}, or {@code start} if none does. */
    static int end(String text, int start) {
        int close = start + 1;
        while (close - start < LONGEST - 1 && isLetter(SpelledLine.at(text, close))) {
            close++;
        }
        return text.charAt(start) == '<' && close - start > 2 && SpelledLine.at(text, close) == '>' ? close + 1 : start;
    }

    private static boolean isLetter(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
    }
}
