package io.ryry.teletype;

import io.ryry.input.TooLargeException;

/** A line being spelled out. A word that stands for a sign gets the spaces that its neighbours call for. */
final class SpelledLine {
    private static final String OPENERS = " ([{/-\"'";
    private static final String CLOSERS = " .,;:!?)]}/-\"'";

    /** What must not touch the last thing written, from the least to the most. */
    private enum Gap {
        NOTHING,
        DIGIT,
        WORD,
        WORD_OR_SIGNED_NUMBER
    }

    private final StringBuilder text = new StringBuilder();
    private Gap gap = Gap.NOTHING;
    /** Where a space goes if the hyphen or point just written proves to begin a number; otherwise -1. */
    private int numberStart = -1;

    /** The character at an index, or a space beyond either end. */
    static char at(CharSequence text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
    }

    /** The index after the run of one character that starts at an index. */
    static int runEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) == text.charAt(start)) {
            end++;
        }
        return end;
    }

    void add(char c) {
        if (numberStart >= 0 && Character.isDigit(c)) {
            text.insert(numberStart, ' ');
        }
        numberStart = gap == Gap.WORD_OR_SIGNED_NUMBER && (c == '-' || c == '.') ? text.length() : -1;
        boolean apart = gap == Gap.DIGIT
                ? Character.isDigit(c) && Character.isDigit(last())
                : gap != Gap.NOTHING && CLOSERS.indexOf(c) < 0;
        if (apart && last() != ' ') {
            text.append(' ');
        }
        gap = Gap.NOTHING;
        if (text.append(c).length() > Page.MAX_CHARACTERS) {
            throw new TooLargeException("the text, once spelled out,", Page.MAX_CHARACTERS, "characters");
        }
    }

    void add(String part) {
        for (int i = 0; i < part.length(); i++) {
            add(part.charAt(i));
        }
    }

    /** A word that ends an amount, so a hyphen after it is a range: 5 PCT-10 PCT. */
    void unit(String word) {
        if (OPENERS.indexOf(last()) < 0) {
            add(' ');
        }
        add(word);
        gap = Gap.WORD;
    }

    /** A word that an amount may follow, so a hyphen after it may be a sign: EQUALS -5. */
    void word(String word) {
        unit(word);
        gap = Gap.WORD_OR_SIGNED_NUMBER;
    }

    /** Text with a space on both sides, whatever its neighbours are. */
    void apart(String part) {
        add(last() == ' ' ? part : " " + part);
        gap = Gap.WORD_OR_SIGNED_NUMBER;
    }

    /** Lets what comes next continue the last word. */
    void join() {
        gap = Gap.NOTHING;
    }

    /** Keeps a digit written before from fusing with one written after. */
    void separateDigits() {
        gap = gap == Gap.NOTHING ? Gap.DIGIT : gap;
    }

    /** Keeps the words on both sides of something dropped apart. */
    void separateWords() {
        gap = gap.compareTo(Gap.WORD) < 0 && OPENERS.indexOf(last()) < 0 ? Gap.WORD : gap;
    }

    /** Takes back the last characters, which belong to a word that is written another way. */
    void retract(int count) {
        text.setLength(text.length() - count);
        numberStart = -1;
    }

    /** The letters just written, or the last eight of them. */
    String lastLetters() {
        int start = text.length();
        while (text.length() - start < 8 && Character.isLetter(at(text, start - 1))) {
            start--;
        }
        return text.substring(start);
    }

    char last() {
        return at(text, text.length() - 1);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
