package io.ryry.modem.receive;

import java.util.Arrays;

/**
 * How sure each bit of a synchronous signal is. The tones fade apart, so each is judged by its own level and noise
 * nearby. These are measured in the bits that seem to have the tone and to lack it, in a few rounds.
 */
final class SoftBits {
    private static final int ROUNDS = 3;
    private static final int LEVEL_REACH = 12;
    private static final int NOISE_REACH = 70;
    private static final int CRASH_REACH = 4;
    /** A tone that is missing may have dropped out, so a bit with neither tone says nothing. */
    private static final double DROPOUT = -7;

    /** The logarithm of the odds on mark: near 0 in a fade or a crash of static. */
    final double[] odds;

    private final Phasor[] mark;
    private final Phasor[] space;
    private final double bit;

    SoftBits(ToneFilters tones, double[] starts, double bit) {
        this.bit = bit;
        mark = Arrays.stream(starts).mapToObj(at -> tones.mark().over(at, bit)).toArray(Phasor[]::new);
        space = Arrays.stream(starts)
                .mapToObj(at -> tones.space().over(at, bit))
                .toArray(Phasor[]::new);
        double[] markPower = Arrays.stream(mark).mapToDouble(Phasor::power).toArray();
        double[] spacePower = Arrays.stream(space).mapToDouble(Phasor::power).toArray();
        odds = new double[starts.length];
        double[] isMark = new double[odds.length];
        double[] isSpace = new double[odds.length];
        // Nothing is known of a bit that lies mostly outside the sound.
        double[] heard = Arrays.stream(starts)
                .map(at -> at + bit / 2 > tones.mark().start && at + bit / 2 < tones.mark().end ? 1 : 0)
                .toArray();
        Arrays.setAll(isMark, i -> heard[i] * markPower[i] / (markPower[i] + spacePower[i] + Double.MIN_NORMAL));
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.setAll(isSpace, i -> heard[i] - isMark[i]);
            double[] forMark = presence(markPower, isMark, isSpace);
            double[] forSpace = presence(spacePower, isSpace, isMark);
            Arrays.setAll(odds, i -> heard[i] * (forMark[i] - forSpace[i]));
            Arrays.setAll(isMark, i -> heard[i] / (1 + Math.exp(-odds[i])));
        }
    }

    /** Moves each tone by the turn of its phase between two bits on it, which shows up to half the baud. */
    FskTuning retuned(FskTuning tuning, int from, int to, double inertia) {
        return tuning.withTones(
                tuning.markHz() + offsetHz(mark, 1, from, to, inertia),
                tuning.spaceHz() + offsetHz(space, -1, from, to, inertia));
    }

    private double offsetHz(Phasor[] tone, int sign, int from, int to, double inertia) {
        Phasor turn = Phasor.ZERO;
        int pairs = 0;
        for (int i = from + 1; i < to; i++) {
            if (sign * odds[i - 1] > 0 && sign * odds[i] > 0) {
                turn = turn.plus(tone[i].times(tone[i - 1].conjugate()));
                pairs++;
            }
        }
        return pairs == 0 ? 0 : turn.angle() / (2 * Math.PI * bit) * pairs / (pairs + inertia);
    }

    /** For each bit, the log-likelihood of a tone of unknown phase against that of noise alone. */
    private static double[] presence(double[] power, double[] on, double[] off) {
        double[] presence = new double[power.length];
        for (int i = 0; i < power.length; i++) {
            double heard = mean(power, on, i, LEVEL_REACH, 0);
            double usualNoise = mean(power, off, i, NOISE_REACH, 0);
            double noise = Math.max(usualNoise, mean(power, off, i, CRASH_REACH, 1) / 2) + 1e-3 * heard + 1e-14;
            double level = Math.max(0, heard - noise);
            presence[i] = Math.max(DROPOUT, logBessel(2 * Math.sqrt(level * power[i]) / noise) - level / noise);
        }
        return presence;
    }

    /** Weighted by nearness as well; {@code doubt} is the weight of a zero among the values. */
    private static double mean(double[] values, double[] weights, int at, int reach, double doubt) {
        double sum = 0;
        double total = doubt * reach + 1e-9;
        for (int i = Math.max(0, at - reach); i <= Math.min(values.length - 1, at + reach); i++) {
            double weight = weights[i] * (reach + 1 - Math.abs(i - at));
            sum += weight * values[i];
            total += weight;
        }
        return sum / total;
    }

    /** The logarithm of the modified Bessel function I0, to within 0.01. */
    private static double logBessel(double x) {
        double q = x * x / 4;
        return x < 3
                ? Math.log1p(q * (1 + q / 4 * (1 + q / 9 * (1 + q / 16))))
                : x - Math.log(2 * Math.PI * x) / 2 + 1 / (8 * x);
    }
}
