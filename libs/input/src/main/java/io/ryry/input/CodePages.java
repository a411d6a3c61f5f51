package io.ryry.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.Oddness.Foreign;
import io.ryry.input.Orthography.Script;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the code page of unlabelled text by reading it in each, and taking the reading that is least {@linkplain Oddness
 * odd}. The usual detectors need more text than a bulletin has, and do not say when they are guessing.
 */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Pattern ORNAMENT = Pattern.compile("(?<!\\S)[\\p{Punct}¸¤º°·•¯´¨«»ø±×÷†‡…–—§¦]{4,}+(?!\\S)");

    private static final int SAMPLE_BYTES = 4096;
    private static final int WORD_BYTES = 256;
    /** Two-byte codes are often valid UTF-8 by chance, but seldom this many times for each fault. */
    private static final int GOOD_FOR_A_STRAY = 5;
    /** Windows-1252 stands unless another reading is better by this many points, and less than half as odd. */
    private static final double WESTERN_LEAD = 9.5;
    /** The points by which a reading must beat every different one to be certain. */
    private static final double MARGIN = 6;
    /** Real text stays below this many points for each byte beyond ASCII. */
    private static final double PLAUSIBLE = 2.7;

    /** With fewer than one byte in this many beyond ASCII, accents are those of loan words, from any language. */
    private static final int SPARSE = 100;

    record Guess(Charset charset, boolean certain) {}

    private record Reading(Charset charset, Orthography language, String text, double oddness) {}

    private CodePages() {}

    /** @param language the code of the language that the text says it is in, or empty */
    static Guess guess(byte[] bytes, String language) {
        byte[] sample = sample(bytes);
        Guess guess = guess(bytes, sample, language);
        if (guess.certain()) {
            return guess;
        }
        // Rules and borders are words of no language, and must not cast doubt on Western text.
        byte[] words = ORNAMENT.matcher(new String(sample, WESTERN))
                .replaceAll("")
                .strip()
                .getBytes(WESTERN);
        return words.length < sample.length && guess(bytes, words, language).equals(new Guess(WESTERN, true))
                ? new Guess(WESTERN, true)
                : guess;
    }

    private static Guess guess(byte[] bytes, byte[] sample, String language) {
        if (sample.length == 0) {
            return new Guess(WESTERN, true);
        }
        String mended = TextEncoding.western(sample);
        Foreign foreign = highBytes(bytes) * SPARSE < bytes.length ? Foreign.WORDS : Foreign.NAMES;
        double western = asWestern(mended, foreign);
        if (western <= WESTERN_LEAD && language.isEmpty()) {
            return new Guess(WESTERN, true);
        }
        List<Reading> readings = new ArrayList<>();
        for (Orthography orthography : Orthography.ALL) {
            for (Charset charset : orthography.codePages()) {
                String text = new String(sample, charset);
                readings.add(new Reading(charset, orthography, text, Oddness.of(text, orthography, Foreign.NOTHING)));
            }
        }
        readings.sort(Comparator.comparingDouble(Reading::oddness));
        Optional<Reading> stated = readings.stream()
                .filter(reading -> reading.language().languages().contains(language))
                .filter(reading -> !reading.language().codePages().contains(WESTERN))
                .findFirst()
                .filter(reading -> isPlausible(reading, sample))
                .filter(reading -> reading.oddness() < Oddness.of(mended, reading.language(), Foreign.NOTHING));
        if (stated.isPresent() && stated.get().oddness() <= western + WESTERN_LEAD) {
            return new Guess(stated.get().charset(), true);
        }
        if (asWestern(mended, Foreign.WORDS) <= WESTERN_LEAD && !explainsForeignWords(readings.get(0), western)) {
            return new Guess(WESTERN, true);
        }
        return choose(readings, western, sample);
    }

    /** Chinese, Japanese and Korean have no zero bytes in UTF-16 to give it away. */
    static Optional<Charset> eastAsianUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
            String text = new String(bytes, 0, length, charset);
            long beyondAscii = text.chars().filter(c -> c >= 0x80).count();
            for (Orthography language : Orthography.ALL) {
                if (language.script() == Script.EAST_ASIAN
                        && length % 2 == 0
                        && Oddness.of(text, language, Foreign.NOTHING) + 2 * MARGIN < 2 * PLAUSIBLE * beyondAscii) {
                    return Optional.of(charset);
                }
            }
        }
        return Optional.empty();
    }

    private static double asWestern(String text, Foreign foreign) {
        return Orthography.ALL.stream()
                .filter(orthography -> orthography.codePages().contains(WESTERN))
                .mapToDouble(orthography -> Oddness.of(text, orthography, foreign))
                .min()
                .orElseThrow();
    }

    /** Sound words of several Western languages are weak evidence, and only for a Latin code page that is close kin. */
    private static boolean explainsForeignWords(Reading best, double western) {
        return western > best.oddness() + 2 * MARGIN && new String("é".getBytes(WESTERN), best.charset()).equals("é");
    }

    private static Guess choose(List<Reading> readings, double western, byte[] sample) {
        Reading best = readings.get(0);
        boolean beaten = western > best.oddness() + WESTERN_LEAD && western > 2 * best.oddness();
        if (!beaten || best.text().equals(new String(sample, WESTERN))) {
            double faults = asWestern(TextEncoding.western(sample), Foreign.WORDS);
            return new Guess(WESTERN, faults <= WESTERN_LEAD + (double) highBytes(sample) / 2 || !comesInRuns(sample));
        }
        // The two-byte codes overlap so much that a poor reading needs a wider margin.
        double margin = MARGIN + (best.language().script() == Script.EAST_ASIAN ? best.oddness() / 4 : 0);
        boolean unrivalled = readings.stream()
                .allMatch(other -> other.text().equals(best.text()) || other.oddness() >= best.oddness() + margin);
        return new Guess(best.charset(), unrivalled && isPlausible(best, sample));
    }

    /** In Western text accented letters stand alone; in other scripts most bytes beyond ASCII follow another closely. */
    private static boolean comesInRuns(byte[] sample) {
        long following = IntStream.range(2, sample.length)
                .filter(i -> sample[i] < 0 && (sample[i - 1] < 0 || (sample[i - 2] < 0 && sample[i - 1] != ' ')))
                .count();
        return 2 * following > highBytes(sample);
    }

    private static long highBytes(byte[] bytes) {
        return IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count();
    }

    private static boolean isPlausible(Reading reading, byte[] sample) {
        long judged =
                sample.length - reading.text().chars().filter(c -> c < 0x80).count();
        boolean suspect = reading.language().script() == Script.LATIN && comesInRuns(sample);
        return reading.oddness() <= (suspect ? PLAUSIBLE / 3 : PLAUSIBLE) * (double) judged;
    }

    /** The words that are not UTF-8, each once, so that neither markup nor a name that recurs can sway the choice. */
    private static byte[] sample(byte[] bytes) {
        Set<String> words = new LinkedHashSet<>();
        int size = 0;
        int start = 0;
        int firstHigh = -1;
        for (int end = 0; end <= bytes.length && size < SAMPLE_BYTES; end++) {
            if (end < bytes.length && !endsWord(bytes[end])) {
                firstHigh = firstHigh < 0 && bytes[end] < 0 ? end : firstHigh;
                continue;
            }
            if (firstHigh >= 0) {
                int from = Math.max(start, firstHigh - WORD_BYTES / 8);
                String word = new String(bytes, from, Math.min(end - from, WORD_BYTES), ISO_8859_1);
                TextEncoding.Fit utf8 = TextEncoding.fit(word.getBytes(ISO_8859_1), UTF_8);
                if (utf8.good() < GOOD_FOR_A_STRAY * utf8.bad() && words.add(word)) {
                    size += word.length();
                }
            }
            start = end + 1;
            firstHigh = -1;
        }
        return String.join(" ", words).getBytes(ISO_8859_1);
    }

    /** None of these is ever the second byte of a character. */
    private static boolean endsWord(byte b) {
        return (b >= 0 && b <= ' ') || b == '"' || b == '<' || b == '>';
    }
}
