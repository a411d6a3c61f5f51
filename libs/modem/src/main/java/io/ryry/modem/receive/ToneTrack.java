package io.ryry.modem.receive;

import java.util.Arrays;

/**
 * Follows a keyed tone that drifts, chirps or is retuned: the path through the spectrogram that gathers the most signal
 * for the least movement, by dynamic programming.
 */
final class ToneTrack {
    static final double REACH_HZ = 200;

    private static final double SAMPLE_SECONDS = 0.001;
    private static final int WINDOW = 64;
    private static final int SIZE = 2 * WINDOW;
    private static final int HOP = WINDOW / 4;
    private static final double BIN_HZ = 1 / (SIZE * SAMPLE_SECONDS);
    private static final int MIDDLE = (int) (REACH_HZ / BIN_HZ) + 1;
    private static final int BINS = 2 * MIDDLE + 1;

    /** For each bin moved. A frame earns the logarithm of its power over the noise. */
    private static final double MOVE_PRICE = 0.6;

    /** Noise is ten times its lowest tenth. */
    private static final int QUIET_PART = 10;

    private ToneTrack() {}

    /** The filter that moves with the tone. Its frequency is the mean, weighted by power. */
    static ToneFilter follow(ToneFilter near) {
        double[][] power = spectrogram(near);
        int[] path = path(power);
        double[] offsets = new double[path.length];
        double weighted = 0;
        double total = 1e-30;
        for (int frame = 0; frame < path.length; frame++) {
            offsets[frame] = (top(power[frame], path[frame]) - MIDDLE) * BIN_HZ;
            weighted += offsets[frame] * power[frame][path[frame]];
            total += power[frame][path[frame]];
        }
        return near.following(
                time -> offsets[(int) Math.min(offsets.length - 1, (time - near.start) / (HOP * SAMPLE_SECONDS) + 0.5)],
                near.hz + weighted / total);
    }

    private static double[][] spectrogram(ToneFilter tone) {
        double[][] power = new double[(int) ((tone.end - tone.start) / (HOP * SAMPLE_SECONDS)) + 1][BINS];
        double[] window = new double[WINDOW];
        Arrays.setAll(window, i -> Spectrum.hann(i, WINDOW));
        Fft fft = new Fft(SIZE);
        for (int frame = 0; frame < power.length; frame++) {
            double[] re = new double[SIZE];
            double[] im = new double[SIZE];
            for (int i = 0; i < WINDOW; i++) {
                Phasor sample =
                        tone.over(tone.start + (frame * HOP + i - WINDOW / 2.0) * SAMPLE_SECONDS, SAMPLE_SECONDS);
                re[i] = window[i] * sample.re();
                im[i] = window[i] * sample.im();
            }
            fft.transform(re, im);
            for (int bin = 0; bin < BINS; bin++) {
                int at = Math.floorMod(bin - MIDDLE, SIZE);
                power[frame][bin] = re[at] * re[at] + im[at] * im[at];
            }
        }
        return power;
    }

    private static int[] path(double[][] power) {
        double[] noise = noise(power);
        double[][] score = new double[power.length][BINS];
        double[] reached = new double[BINS];
        for (int frame = 0; frame < power.length; frame++) {
            for (int bin = 0; bin < BINS; bin++) {
                score[frame][bin] = reached[bin] + Math.log1p(power[frame][bin] / noise[bin]);
                reached[bin] = Math.max(score[frame][bin], bin == 0 ? 0 : reached[bin - 1] - MOVE_PRICE);
            }
            for (int bin = BINS - 2; bin >= 0; bin--) {
                reached[bin] = Math.max(reached[bin], reached[bin + 1] - MOVE_PRICE);
            }
        }
        int[] path = new int[power.length];
        for (int frame = path.length - 1, next = MIDDLE; frame >= 0; next = path[frame--]) {
            double best = Double.NEGATIVE_INFINITY;
            for (int bin = 1; bin < BINS - 1; bin++) {
                double onward = score[frame][bin] - (frame == path.length - 1 ? 0 : MOVE_PRICE * Math.abs(bin - next));
                path[frame] = onward > best ? bin : path[frame];
                best = Math.max(best, onward);
            }
        }
        return path;
    }

    /** For each bin, since a carrier counts as noise. In a clean recording, all that is 30 dB down does. */
    private static double[] noise(double[][] power) {
        double peak = Arrays.stream(power).flatMapToDouble(Arrays::stream).max().orElse(0);
        double[] noise = new double[BINS];
        for (int bin = 0; bin < BINS; bin++) {
            int column = bin;
            double[] sorted = Arrays.stream(power)
                    .mapToDouble(frame -> frame[column])
                    .sorted()
                    .toArray();
            noise[bin] = QUIET_PART * sorted[sorted.length / QUIET_PART] + peak / 1000 + 1e-30;
        }
        return noise;
    }

    /** The top of a parabola through the sizes at a bin and beside it, no more than a bin away. */
    private static double top(double[] power, int bin) {
        double below = Math.sqrt(power[bin - 1]);
        double above = Math.sqrt(power[bin + 1]);
        double bend = 2 * Math.sqrt(power[bin]) - below - above;
        return bend > 0 ? bin + Math.max(-1, Math.min(1, (above - below) / (2 * bend))) : bin;
    }
}
