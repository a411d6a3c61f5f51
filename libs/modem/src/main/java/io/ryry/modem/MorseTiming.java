package io.ryry.modem;

/** When the key goes down, and for how long. Every character owns the gap after it, so that times add up. */
final class MorseTiming {
    // The standard word, PARIS, is 31 dots of characters and 19 of gaps between them and before the next word.
    private static final int CHARACTER_DOTS = 31;
    private static final int GAP_DOTS = 19;
    private static final int DASH = 3;
    private static final int LETTER_GAP = 3;
    private static final int WORD_GAP = 7;
    private static final byte BELL = 7;

    private final double dot;
    private final double gapDot;

    MorseTiming(double wpm, double characterWpm) {
        if (!(wpm > 0)) {
            throw new IllegalArgumentException("the speed must be above zero, not " + wpm);
        }
        dot = 60 / Math.max(wpm, characterWpm) / (CHARACTER_DOTS + GAP_DOTS);
        gapDot = (60 / wpm - CHARACTER_DOTS * dot) / GAP_DOTS;
    }

    double seconds(byte[] codes) {
        Walk walk = walk(codes);
        boolean more = true;
        while (more) {
            more = walk.next();
        }
        return walk.start();
    }

    Walk walk(byte[] codes) {
        return new Walk(codes);
    }

    /** A cursor over the dots and dashes. It counts in whole units, so no rounding builds up. */
    final class Walk {
        private final byte[] codes;
        private int nextCode;
        private String pattern = "";
        private int nextSign;
        private int prosignEnd = -1;
        private long dots;
        private long gapDots;
        private int length;

        private Walk(byte[] codes) {
            this.codes = codes;
        }

        /** Moves to the next dot or dash, or to the end of the text. */
        boolean next() {
            if (length > 0) {
                boolean joined = nextSign < pattern.length() || nextCode < prosignEnd;
                dots += length + (joined ? 1 : 0);
                gapDots += joined ? 0 : LETTER_GAP;
                length = 0;
            }
            while (nextSign == pattern.length()) {
                if (nextCode == codes.length) {
                    return false;
                }
                read(nextCode++);
            }
            length = pattern.charAt(nextSign++) == '.' ? 1 : DASH;
            return true;
        }

        double start() {
            return dots * dot + gapDots * gapDot;
        }

        double length() {
            return length * dot;
        }

        private void read(int at) {
            char code = (char) Byte.toUnsignedInt(codes[at]);
            if (code == ' ' || code == '\n' || code == '\t') {
                gapDots += WORD_GAP - LETTER_GAP;
            } else if (code == '<') {
                prosignEnd = closingBracket(at);
            } else if (at != prosignEnd && code != '\r' && code != BELL) {
                pattern = Morse.pattern(code).orElseThrow(() -> Morse.missing(code));
                nextSign = 0;
            }
        }

        private int closingBracket(int opening) {
            int end = opening + 1;
            while (end < codes.length && Character.isLetter(Byte.toUnsignedInt(codes[end]))) {
                end++;
            }
            if (end == opening + 1 || end == codes.length || codes[end] != '>') {
                throw Morse.missing('<');
            }
            return end;
        }
    }
}
