package io.ryry.modem.receive;

import io.ryry.modem.Morse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Spells Morse characters and groups them into words. With Farnsworth spacing the gaps have a speed of their own, so
 * the first characters wait until some gaps have been seen.
 */
final class MorseText {
    private static final String UNKNOWN = "*";
    private static final Map<String, String> SIGNS = signs();
    private static final int GAPS_NEEDED = 10;
    private static final int GAPS_REMEMBERED = 40;
    private static final double WORD_GAP = 1.6;
    private static final double PAUSE_GAP = 8;

    private final PrintedText paper;
    private final double givenLetterGap;
    private final List<Letter> waiting = new ArrayList<>();
    private final Deque<Double> gaps = new ArrayDeque<>();
    private double lastEnd = Double.NaN;
    private double dot;

    /** The gap before it is in dots; NaN for the first of a signal. */
    private record Letter(String sign, double gap) {}

    /** {@code givenLetterGap} is in dots, or 0 when it is to be found. */
    MorseText(double givenLetterGap, PrintedText paper) {
        this.givenLetterGap = givenLetterGap;
        this.paper = paper;
    }

    void add(String pattern, double start, double end, double dotSeconds) {
        dot = dotSeconds;
        double gap = (start - lastEnd) / dot;
        lastEnd = end;
        waiting.add(new Letter(SIGNS.getOrDefault(pattern, UNKNOWN), gap));
        if (!Double.isNaN(gap)) {
            gaps.addLast(gap);
        }
        if (gaps.size() > GAPS_REMEMBERED) {
            gaps.removeFirst();
        }
        if (gaps.size() >= GAPS_NEEDED) {
            print();
        }
    }

    /** A short message should not wait for the next. */
    void silenceUntil(double time) {
        if (!gaps.isEmpty() && (time - lastEnd) / dot > PAUSE_GAP * letterGap()) {
            print();
        }
    }

    /** Ends a signal. */
    void flush() {
        print();
        gaps.clear();
        lastEnd = Double.NaN;
    }

    private void print() {
        double letterGap = letterGap();
        for (Letter letter : waiting) {
            paper.print(letter.gap > PAUSE_GAP * letterGap ? "\n" : letter.gap > WORD_GAP * letterGap ? " " : "");
            paper.print(letter.sign);
        }
        waiting.clear();
    }

    private double letterGap() {
        double[] sorted = gaps.stream().mapToDouble(gap -> gap).sorted().toArray();
        if (sorted.length == 0) {
            return 3;
        }
        double usual = sorted[sorted.length / 5];
        if (givenLetterGap > 0 && usual > 0.7 * givenLetterGap && usual < 2.6 * givenLetterGap) {
            return givenLetterGap;
        }
        // Words of one letter have no gaps but the standard seven dots.
        boolean onlyWords = Math.abs(usual - 7) < 0.4 && sorted[sorted.length - 1] < 8;
        return onlyWords || sorted[0] < 3.4 ? Math.min(usual, 3.2) : usual;
    }

    private static Map<String, String> signs() {
        Map<String, String> signs = new HashMap<>();
        for (char c = ' '; c <= 'É'; c++) {
            String sign = String.valueOf(c);
            Morse.pattern(c).ifPresent(pattern -> signs.putIfAbsent(pattern, sign));
        }
        for (String prosign : List.of("AA", "BK", "CL", "HH", "KA", "SK", "SN", "SOS")) {
            StringBuilder pattern = new StringBuilder();
            prosign.chars().forEach(c -> Morse.pattern((char) c).ifPresent(pattern::append));
            signs.putIfAbsent(pattern.toString(), "<" + prosign + ">");
        }
        return Map.copyOf(signs);
    }
}
