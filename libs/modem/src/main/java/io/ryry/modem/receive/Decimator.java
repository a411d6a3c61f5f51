package io.ryry.modem.receive;

/** Lowers the sample rate by a whole factor, behind a windowed-sinc low-pass filter. */
final class Decimator {
    private static final int TAPS_A_FACTOR = 24;

    private final int factor;
    private final float[] taps;
    /** The last inputs, stored twice so that they can always be read in one run. */
    private final float[] recent;

    private int at;
    private int skipped;

    Decimator(int factor) {
        this.factor = factor;
        taps = new float[TAPS_A_FACTOR * factor];
        recent = new float[2 * taps.length];
        for (int i = 0; i < taps.length; i++) {
            double x = Math.PI * (i - (taps.length - 1) / 2.0);
            taps[i] = (float) (Math.sin(x / factor) / x * Spectrum.hann(i, taps.length));
        }
    }

    /** Works in place, and returns how many samples are left. */
    int reduce(float[] samples, int count) {
        if (factor == 1) {
            return count;
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            recent[at] = samples[i];
            recent[at + taps.length] = samples[i];
            at = (at + 1) % taps.length;
            if (++skipped == factor) {
                skipped = 0;
                float sum = 0;
                for (int tap = 0; tap < taps.length; tap++) {
                    sum += taps[tap] * recent[at + tap];
                }
                samples[kept++] = sum;
            }
        }
        return kept;
    }
}
