package io.ryry.modem.receive;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells characters from what noise happens to spell. Each gives evidence by its power over the noise nearby, and
 * opening or closing has a price, so a weak character among good ones passes and a lucky one in noise does not.
 */
final class Squelch {
    /** Ratios of signal plus noise to noise. Noise alone gives about 3.3. */
    private static final double WEAKEST = 4.4;

    private static final double SURE = 8;
    private static final double SWITCH_PRICE = 0.9;
    private static final double MOST_EVIDENCE = 3;
    private static final int REACH = 5;

    private final List<HeardCharacter> characters;
    private final FskTuning tuning;
    private final double[] noise;

    Squelch(List<HeardCharacter> characters, FskTuning tuning) {
        this.characters = characters;
        this.tuning = tuning;
        noise = new double[characters.size()];
        for (int i = 0; i < noise.length; i++) {
            // The louder side counts, as a radio turns its gain up when a signal ends.
            noise[i] = Math.max(meanNoise(i, -1), meanNoise(i, 1)) + 1e-4 * characters.get(i).power + 1e-14;
        }
    }

    double ratio(int index) {
        return characters.get(index).power / noise[index];
    }

    /**
     * The characters that are signal.
     *
     * @param wasOpen whether the first is known to be signal
     * @param ends whether the signal cannot go on after the last
     */
    List<HeardCharacter> passed(boolean wasOpen, boolean ends) {
        double[] evidence =
                IntStream.range(0, noise.length).mapToDouble(this::evidence).toArray();
        boolean[] open =
                Runs.of(evidence, SWITCH_PRICE, wasOpen ? SWITCH_PRICE : -SWITCH_PRICE, ends ? -SWITCH_PRICE : 0);
        return IntStream.range(0, open.length)
                .filter(i -> open[i])
                .mapToObj(characters::get)
                .toList();
    }

    private double evidence(int index) {
        double strongest = 0;
        for (int i = Math.max(0, index - REACH); i < Math.min(noise.length, index + REACH + 1); i++) {
            strongest = areNear(i, index) ? Math.max(strongest, ratio(i)) : strongest;
        }
        double threshold = Math.max(WEAKEST, Math.min(SURE, 0.4 * strongest));
        double evidence = Math.max(-MOST_EVIDENCE, Math.min(MOST_EVIDENCE, Math.log(ratio(index) / threshold)));
        return hasBothTones(index) ? evidence : Math.min(evidence, keepsRhythm(index) ? -0.05 : -2);
    }

    /** One tone alone is a carrier that starts, Morse, or a fade of the other tone. Only a fade keeps the rhythm. */
    private boolean hasBothTones(int index) {
        HeardCharacter character = characters.get(index);
        double floor = Math.max(noise[index], character.noise);
        double stronger = Math.max(character.markPower, character.spacePower);
        double least = (2 + 12 * tuning.leakage()) * floor;
        double sure = Math.min(15 * floor, 0.1 * stronger);
        return character.weakerPower > (isInRhythm(index, 3) ? least : Math.max(least, sure));
    }

    /** Whether a character and those before it, {@code count} in all, each came on time. */
    boolean isInRhythm(int index, int count) {
        return IntStream.range(0, count).allMatch(back -> keepsRhythm(index - back));
    }

    private boolean keepsRhythm(int index) {
        return index > 0 && tuning.isInRhythm(characters.get(index - 1).start, characters.get(index).start);
    }

    private double meanNoise(int index, int direction) {
        double sum = 0;
        int count = 0;
        for (int i = index; i >= 0 && i < noise.length && count <= REACH && areNear(i, index); i += direction) {
            sum += characters.get(i).noise;
            count++;
        }
        return sum / count;
    }

    private boolean areNear(int one, int other) {
        return Math.abs(characters.get(one).start - characters.get(other).start)
                < (REACH + 1) * tuning.characterSeconds();
    }
}
