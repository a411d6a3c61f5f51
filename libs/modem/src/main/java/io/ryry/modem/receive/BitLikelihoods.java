package io.ryry.modem.receive;

/**
 * How likely a mark and a space bit are at each step of time. Each tone is judged against its own level nearby, so that
 * the threshold follows when one fades more than the other.
 */
final class BitLikelihoods {
    /** Likelihoods are scaled as for this ratio of bit energy to noise, about the weakest that gives good copy. */
    private static final double NOMINAL_SNR = 8;

    private static final int LEVEL_REACH_BITS = 9;

    /** Levels closer than this, as a logarithm, differ by chance. */
    private static final double SAME_LEVEL = 0.25;

    private static final double CLEAR_OF_NOISE = 9;

    /** A perfect bit leads by twice the nominal ratio. */
    private static final double CLEAR_LEAD = 0.6 * NOMINAL_SNR;

    final double start;
    final double step;
    final int stepsABit;
    /** The log-likelihood of a bit that starts at each step. */
    final double[] mark;

    final double[] space;
    private final double[] markLevel;
    private final double[] spaceLevel;

    BitLikelihoods(ToneFilters tones, double baud, int stepsABit) {
        this.stepsABit = stepsABit;
        step = 1 / (baud * stepsABit);
        start = tones.mark().start - 1 / baud;
        int count = (int) ((tones.mark().end - start) / step) + 1;
        mark = tones.mark().envelope(start, step, stepsABit, count);
        space = tones.space().envelope(start, step, stepsABit, count);
        markLevel = levels(mark);
        spaceLevel = levels(space);
        double[] floor = floor();
        for (int bit = 0; bit < markLevel.length; bit++) {
            double tilt = Math.log(markLevel[bit] / spaceLevel[bit]);
            double chance = Math.abs(tilt) < SAME_LEVEL ? tilt : SAME_LEVEL * SAME_LEVEL / tilt;
            // While both tones are well clear of the noise the louder is right, however fast their levels change.
            double clearance = Math.min(markLevel[bit], spaceLevel[bit]) / (CLEAR_OF_NOISE * floor[bit]);
            double kept = (tilt - chance) / (1 + clearance * clearance * clearance * clearance);
            double even = Math.exp((tilt - kept) / 2);
            markLevel[bit] /= even;
            spaceLevel[bit] *= even;
            double m = markLevel[bit];
            double s = spaceLevel[bit];
            double scale = NOMINAL_SNR / Math.max(m * m, s * s);
            for (int i = bit * stepsABit; i < Math.min(count, (bit + 1) * stepsABit); i++) {
                mark[i] = scale * m * (2 * mark[i] - m);
                space[i] = scale * s * (2 * space[i] - s);
            }
        }
    }

    double time(int index) {
        return start + index * step;
    }

    /** Whether the bit at a step is mark, or space, by more than noise makes of the other. */
    boolean isClearly(boolean isMark, int index) {
        return index >= 0 && (isMark ? 1 : -1) * (mark[index] - space[index]) > CLEAR_LEAD;
    }

    double markLevel(int index) {
        return markLevel[Math.min(index / stepsABit, markLevel.length - 1)];
    }

    double spaceLevel(int index) {
        return spaceLevel[Math.min(index / stepsABit, spaceLevel.length - 1)];
    }

    /** For each bit, the size of a tone nearby while it is on: a mean that is weighted by the size cubed. */
    private double[] levels(double[] sizes) {
        int bits = (sizes.length + stepsABit - 1) / stepsABit;
        double[] weights = new double[bits];
        double[] sums = new double[bits];
        for (int bit = 0; bit < bits; bit++) {
            for (int i = bit * stepsABit; i < Math.min(sizes.length, (bit + 1) * stepsABit); i++) {
                double weight = sizes[i] * sizes[i] * sizes[i];
                weights[bit] += weight;
                sums[bit] += weight * sizes[i];
            }
        }
        double[] levels = nearby(sums);
        double[] totals = nearby(weights);
        for (int bit = 0; bit < bits; bit++) {
            levels[bit] = (levels[bit] + 1e-70) / (totals[bit] + 1e-60);
        }
        return levels;
    }

    /** For each bit, how low the filter of the absent tone falls nearby. */
    private double[] floor() {
        double[] lowest = new double[markLevel.length];
        for (int bit = 0; bit < lowest.length; bit++) {
            double low = Double.MAX_VALUE;
            for (int i = bit * stepsABit; i < Math.min(mark.length, (bit + 1) * stepsABit); i++) {
                low = Math.min(low, Math.min(mark[i], space[i]));
            }
            lowest[bit] = low / (2 * LEVEL_REACH_BITS) + 1e-20;
        }
        return nearby(lowest);
    }

    /** Each sum is made afresh, since a running sum would lose a faint signal after a loud one. */
    private static double[] nearby(double[] values) {
        double[] sums = new double[values.length];
        for (int bit = 0; bit < values.length; bit++) {
            double sum = 0;
            for (int near = Math.max(0, bit - LEVEL_REACH_BITS);
                    near < Math.min(values.length, bit + LEVEL_REACH_BITS);
                    near++) {
                sum += values[near];
            }
            sums[bit] = sum;
        }
        return sums;
    }
}
