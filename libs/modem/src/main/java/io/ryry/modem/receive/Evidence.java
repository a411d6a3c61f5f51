package io.ryry.modem.receive;

/**
 * How likely a mark and a space bit are at each step of time. Each tone is judged against its own level nearby, so that
 * the threshold follows when one fades more than the other.
 */
final class Evidence {
    /** Likelihoods are scaled as for this ratio of bit energy to noise, about the weakest that gives good copy. */
    private static final double NOMINAL_SNR = 8;

    private static final int LEVEL_REACH_BITS = 14;

    /** Levels closer than this, as a logarithm, differ by chance. */
    private static final double SAME_LEVEL = 0.25;

    final double start;
    final double step;
    final int stepsABit;
    /** The log-likelihood of a bit that starts at each step. */
    final double[] mark;

    final double[] space;
    private final double[] markLevel;
    private final double[] spaceLevel;

    Evidence(Tones tones, double baud, int stepsABit) {
        this.stepsABit = stepsABit;
        step = 1 / (baud * stepsABit);
        start = tones.mark().start - 1 / baud;
        int count = (int) ((tones.mark().end - start) / step) + 1;
        mark = tones.mark().envelope(start, step, stepsABit, count);
        space = tones.space().envelope(start, step, stepsABit, count);
        markLevel = levels(mark);
        spaceLevel = levels(space);
        for (int bit = 0; bit < markLevel.length; bit++) {
            double tilt = Math.log(markLevel[bit] / spaceLevel[bit]);
            double chance = Math.abs(tilt) < SAME_LEVEL ? tilt : SAME_LEVEL * SAME_LEVEL / tilt;
            double even = Math.exp(chance / 2);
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
        double[] levels = new double[bits];
        for (int bit = 0; bit < bits; bit++) {
            double weight = 1e-60;
            double sum = 1e-70;
            for (int near = Math.max(0, bit - LEVEL_REACH_BITS);
                    near < Math.min(bits, bit + LEVEL_REACH_BITS);
                    near++) {
                weight += weights[near];
                sum += sums[near];
            }
            levels[bit] = sum / weight;
        }
        return levels;
    }
}
