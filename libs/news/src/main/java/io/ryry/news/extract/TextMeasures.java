package io.ryry.news.extract;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Small measures of text. */
final class TextMeasures {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\t]]");
    private static final String SENTENCE_ENDS = ".!?…。！？؟।";
    private static final String CLOSERS = "\"'”“’»«)]」』 ";
    private static final int COMPARED_CHARS = 500;

    private TextMeasures() {}

    /** One line with single spaces, without control characters or invisible break hints. */
    static String tidy(CharSequence text) {
        StringBuilder tidy = new StringBuilder();
        boolean gap = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
                gap = !tidy.isEmpty();
            } else if (c != '\u00AD' && c != '\u200B' && c != '\uFEFF') {
                tidy.append(gap ? " " : "").append(c);
                gap = false;
            }
        }
        return tidy.toString();
    }

    /** A line of preformatted text, with all its spaces but the last. */
    static String tidyRow(String row) {
        return UNSEEN.matcher(row).replaceAll("").replace('\u00A0', ' ').stripTrailing();
    }

    /** Length in Latin letters: an ideograph or a syllable says as much as about three. */
    static int weight(String text) {
        int weight = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            weight += c <= ' ' || c == '\u00A0' ? 0 : c >= '\u3040' && c <= '\uD7A3' ? 3 : 1;
        }
        return weight;
    }

    static boolean endsSentence(String text) {
        int last = text.length() - 1;
        while (last > 0 && CLOSERS.indexOf(text.charAt(last)) >= 0) {
            last--;
        }
        return last >= 0 && SENTENCE_ENDS.indexOf(text.charAt(last)) >= 0;
    }

    /** The share of the words of {@code part} that {@code whole} has too, judged by their beginnings. */
    static double share(String part, String whole) {
        Set<String> words = of(part);
        int count = words.size();
        words.retainAll(of(whole));
        return count == 0 ? 0 : (double) words.size() / count;
    }

    static String start(String text, int chars) {
        return text.substring(0, Math.min(text.length(), chars));
    }

    static Set<String> list(String words) {
        return Set.copyOf(Arrays.asList(words.strip().split("\\s+")));
    }

    private static Set<String> of(String text) {
        Set<String> words = new HashSet<>(
                Arrays.asList(BETWEEN_WORDS.split(start(text, COMPARED_CHARS).toLowerCase(Locale.ROOT))));
        words.remove("");
        return words;
    }
}
