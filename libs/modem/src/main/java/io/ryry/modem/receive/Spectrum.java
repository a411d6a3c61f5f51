package io.ryry.modem.receive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Mean power by frequency (Welch's method), about as fine as a keyed tone is wide. */
final class Spectrum {
    private static final double FRAME_SECONDS = 0.064;
    private static final double LOWEST_HZ = 90;
    private static final double ABOVE_HUM_HZ = 250;
    private static final double TELEPHONE_HZ = 3400;
    private static final double FLOOR_REACH_HZ = 350;

    private final double[] power;
    private final double binHz;
    private final int frames;

    private Spectrum(double[] power, double binHz, int frames) {
        this.power = power;
        this.binHz = binHz;
        this.frames = frames;
    }

    static Spectrum of(SampleView audio) {
        int length = (int) (FRAME_SECONDS * audio.rate);
        int size = Integer.highestOneBit(2 * length - 1);
        double[] window =
                IntStream.range(0, length).mapToDouble(i -> hann(i, length)).toArray();
        Fft fft = new Fft(size);
        double[] power = new double[size / 2];
        double[] re = new double[size];
        double[] im = new double[size];
        int frames = 0;
        // Two overlapping frames share one transform, as its real and its imaginary part.
        for (int at = audio.from; at < audio.to; at += length, frames += 2) {
            for (int i = 0; i < size; i++) {
                int later = at + length / 2 + i;
                re[i] = i < length && at + i < audio.to ? window[i] * audio.samples[at + i] : 0;
                im[i] = i < length && later < audio.to ? window[i] * audio.samples[later] : 0;
            }
            fft.transform(re, im);
            for (int bin = 1; bin < power.length; bin++) {
                int mirror = size - bin;
                power[bin] += re[bin] * re[bin] + im[bin] * im[bin] + re[mirror] * re[mirror] + im[mirror] * im[mirror];
            }
        }
        return new Spectrum(power, audio.rate / size, frames);
    }

    static double hann(int i, int length) {
        return 0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / length);
    }

    int bins() {
        return power.length;
    }

    double hz(int bin) {
        return bin * binHz;
    }

    double power(int bin) {
        return power[bin] + 1e-30;
    }

    /** The most power within some reach of a frequency. */
    double highest(double hz, double reachHz) {
        return IntStream.rangeClosed(bin(hz - reachHz), bin(hz + reachHz))
                .mapToDouble(this::power)
                .max()
                .orElse(0);
    }

    /** Whether there is more within reach of a frequency than in the telephone band as a whole. */
    boolean standsOut(double hz, double reachHz) {
        return highest(hz, reachHz) > 2 * Math.min(floor(hz), median(ABOVE_HUM_HZ, TELEPHONE_HZ));
    }

    /** The power of the noise round a frequency, on the side where there is less. */
    double floor(double hz) {
        return Math.min(median(hz - FLOOR_REACH_HZ, hz), median(hz, hz + FLOOR_REACH_HZ));
    }

    /** The frequencies that stand out from the noise round them, strongest first. */
    List<Double> peaks(int most) {
        return peakBins(LOWEST_HZ)
                .boxed()
                .sorted(Comparator.comparingDouble(bin -> -power[bin]))
                .filter(bin -> power[bin] > floor(hz(bin)) * (1 + 3.5 / Math.sqrt(frames)))
                .limit(most)
                .map(this::interpolatedHz)
                .toList();
    }

    /** Its power beyond what noise could give; 0 when there is none. */
    double strongestTone() {
        return strongestBin()
                .map(bin -> Math.max(
                        0,
                        power[bin]
                                - median(hz(bin) - FLOOR_REACH_HZ, hz(bin) + FLOOR_REACH_HZ)
                                        * (1 + 8 / Math.sqrt(frames))))
                .orElse(0.0);
    }

    double strongestHz() {
        return strongestBin().map(this::hz).orElse(0.0);
    }

    private Optional<Integer> strongestBin() {
        return peakBins(ABOVE_HUM_HZ).boxed().max(Comparator.comparingDouble(bin -> power[bin]));
    }

    private IntStream peakBins(double lowestHz) {
        return IntStream.range((int) (lowestHz / binHz), power.length - 1)
                .filter(bin -> power[bin] > power[bin - 1] && power[bin] >= power[bin + 1]);
    }

    private int bin(double hz) {
        return (int) Math.max(1, Math.min(power.length - 1, Math.rint(hz / binHz)));
    }

    private double median(double fromHz, double toHz) {
        double[] around = Arrays.copyOfRange(power, bin(fromHz), bin(toHz) + 1);
        Arrays.sort(around);
        return around[around.length / 2];
    }

    /** The top of a parabola through the logarithms of three bins. */
    private double interpolatedHz(int bin) {
        double below = Math.log(power[bin - 1] / power[bin] + 1e-12);
        double above = Math.log(power[bin + 1] / power[bin] + 1e-12);
        return (bin + Math.max(-0.5, Math.min(0.5, (below - above) / (2 * (below + above))))) * binHz;
    }
}
