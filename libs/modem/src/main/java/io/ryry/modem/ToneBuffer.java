package io.ryry.modem;

import java.math.BigInteger;

/**
 * A stretch of steady tone to copy from, which is several times faster than looking up each sample.
 *
 * <p>It holds k cycles in n samples, with k/n as near to the tone as can be and in lowest terms. So each of n evenly
 * spaced phases occurs at exactly one place, and a copy can start at any phase.
 */
final class ToneBuffer {
    static final int LONGEST_COPY = 1024;

    /** How far the phase of a copy may stray: one place in the sine table. */
    private static final long DRIFT = 1L << (Long.SIZE - SineTable.BITS);

    private final int period;
    private final int placeOfFirstPhase;
    private final long step;
    private final int width;
    private final byte[] samples;

    /** @param tone cycles a sample */
    ToneBuffer(SineTable sine, double tone) {
        period = bestPeriod(tone);
        int cycles = (int) Math.round(tone * period);
        placeOfFirstPhase = BigInteger.valueOf(cycles)
                .modInverse(BigInteger.valueOf(period))
                .intValue();
        step = SineTable.phase((double) cycles / period);
        width = sine.width();
        samples = new byte[(period + LONGEST_COPY) * width];
        long phase = DRIFT / 2;
        for (int i = 0; i < samples.length; i += width, phase += step) {
            sine.put(sine.at((int) (phase >>> Integer.SIZE)), samples, i);
        }
    }

    /** How many samples at a time may stand in for a tone with this step. */
    int reach(long toneStep) {
        return (int) Math.min(LONGEST_COPY, 2 * DRIFT / (Math.abs(toneStep - step) + 1));
    }

    /** Copies a tone that starts at {@code phase}; the two agree in the middle of the copy. */
    void copy(long phase, long toneStep, byte[] out, int at, int count) {
        long start = phase + (toneStep - step) * (count >> 1);
        int nearest = (int) (((start >>> Integer.SIZE) * period + (1L << 31)) >>> Integer.SIZE);
        System.arraycopy(samples, nearest * placeOfFirstPhase % period * width, out, at, count * width);
    }

    private static int bestPeriod(double tone) {
        int best = 0;
        double least = 1;
        for (int n = SineTable.SIZE; n > SineTable.SIZE * 3 / 4; n--) {
            int k = (int) (tone * n + 0.5);
            double error = Math.abs((double) k / n - tone);
            if (error < least && areCoprime(k, n)) {
                best = n;
                least = error;
            }
        }
        return best;
    }

    private static boolean areCoprime(int a, int b) {
        return b == 0 ? a == 1 : areCoprime(b, a % b);
    }
}
