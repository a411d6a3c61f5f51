package io.ryry.teletype;

/**
 * Watches characters for NNNN and ZCZC, which switch unattended machines off and on. A selector sees codes, not what
 * they print, so the figures on the same keys count too, and so does a mix of both cases.
 */
final class SelectorDetector {
    static final String ON = "ZCZC";
    static final String OFF = "NNNN";

    private final CharacterTable type;
    private char first;
    private char second;
    private char third;

    SelectorDetector(CharacterTable type) {
        this.type = type;
    }

    boolean wouldSwitch(char next) {
        if (third == 'N' && second == 'N' && first == 'N') {
            return type.key(next) == 'N';
        }
        return third == 'Z' && second == 'C' && first == 'Z' && type.key(next) == 'C';
    }

    void sent(char c) {
        first = second;
        second = third;
        third = type.key(c);
    }
}
