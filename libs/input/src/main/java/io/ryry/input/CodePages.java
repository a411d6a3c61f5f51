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
import java.util.stream.IntStream;

/**
 * Finds the code page of unlabelled text by reading it in each, and taking the reading that is least {@linkplain Oddness
 * odd}. The usual detectors need more text than a bulletin has, and do not say when they are guessing.
 */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 4096;
    private static final int WORD_BYTES = 256;
    /** Windows-1252 stands unless another reading is better by this many points, and less than half as odd. */
    private static final double WESTERN_LEAD = 9.5;
    /** The points by which a reading must beat every different one to be certain. */
    private static final double MARGIN = 6;
    /** Real text stays below this many points for each byte beyond ASCII. */
    private static final double PLAUSIBLE = 2.7;

    /** With fewer than one byte in this many beyond ASCII, accents are those of loan words, from any language. */
    private static final int SPARSE = 100;
    /** With fewer than one in this many, what no code page explains is an ornament and not another script. */
    private static final int MOSTLY_ASCII = 3;

    record Guess(Charset charset, boolean certain) {}

    private record Reading(Charset charset, Orthography language, String text, double oddness) {}

    private CodePages() {}

    /** @param language the code of the language that the text says it is in, or empty */
    static Guess guess(byte[] bytes, String language) {
        byte[] sample = sample(bytes);
        if (sample.length == 0) {
            return new Guess(WESTERN, true);
        }
        String mended = TextEncoding.mended(sample);
        long high = highBytes(bytes);
        Foreign foreign = high * SPARSE < bytes.length ? Foreign.WORDS : Foreign.NAMES;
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
        return choose(readings, western, sample, high * MOSTLY_ASCII < bytes.length);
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

    private static Guess choose(List<Reading> readings, double western, byte[] sample, boolean mostlyAscii) {
        Reading best = readings.get(0);
        boolean beaten = western > best.oddness() + WESTERN_LEAD && western > 2 * best.oddness();
        if (!beaten || best.text().equals(new String(sample, WESTERN))) {
            return new Guess(WESTERN, mostlyAscii || western <= WESTERN_LEAD + PLAUSIBLE * (double) highBytes(sample));
        }
        boolean unrivalled = readings.stream()
                .allMatch(other -> other.text().equals(best.text()) || other.oddness() >= best.oddness() + MARGIN);
        return new Guess(best.charset(), unrivalled && isPlausible(best, sample));
    }

    private static long highBytes(byte[] bytes) {
        return IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count();
    }

    private static boolean isPlausible(Reading reading, byte[] sample) {
        long judged =
                sample.length - reading.text().chars().filter(c -> c < 0x80).count();
        return reading.oddness() <= PLAUSIBLE * (double) judged;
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
                if (!TextEncoding.fit(word.getBytes(ISO_8859_1), UTF_8).convincing() && words.add(word)) {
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
