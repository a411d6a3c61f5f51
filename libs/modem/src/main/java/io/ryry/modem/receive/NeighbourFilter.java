package io.ryry.modem.receive;

import java.util.Arrays;

/**
 * Takes stronger stations out of the sound. A matched filter is the best there is in even noise, but 130 Hz from its
 * tone it still lets a hundredth of the power through. So wherever the spectrum is higher than the wanted signal and
 * the noise can explain, the sound is turned down by that ratio, which is the matched filter for uneven noise.
 */
final class NeighbourFilter {
    /** Ratios of power. A spectrum of a second or two is this much too high by chance. */
    private static final double MARGIN = 4;

    private static final double STRONGER = 2;
    private static final double HARMLESS = 0.01;
    private static final double EDGE_SECONDS = 0.01;

    private NeighbourFilter() {}

    /** The same sound when nothing in it would disturb tones that are keyed at this speed. Nothing is delayed. */
    static SampleView around(SampleView audio, double baud, double... tones) {
        Spectrum spectrum = audio.spectrum();
        double wanted = Arrays.stream(tones)
                .map(hz -> spectrum.highest(hz, baud / 2))
                .max()
                .orElse(0);
        double[] skirt = new double[spectrum.bins()];
        boolean disturbed = false;
        for (int bin = 0; bin < skirt.length; bin++) {
            for (double hz : tones) {
                double turn = Math.PI * (spectrum.hz(bin) - hz) / baud;
                skirt[bin] = Math.max(skirt[bin], 1 / (1 + turn * turn));
            }
            disturbed |= spectrum.power(bin) > wanted * Math.max(STRONGER, HARMLESS / skirt[bin]);
        }
        if (!disturbed) {
            return audio;
        }
        double noise = spectrum.floor(tones[0]);
        double[] gains = new double[skirt.length];
        Arrays.setAll(gains, bin -> Math.min(1, MARGIN * (wanted * skirt[bin] + noise) / spectrum.power(bin)));
        return audio.with(convolved(audio, taps(gains)));
    }

    /** The middle one is at half the length. */
    private static double[] taps(double[] gains) {
        int size = 2 * gains.length;
        double[] response = new double[size];
        Arrays.setAll(response, bin -> gains[Math.min(gains.length - 1, Math.min(bin, size - bin))]);
        new Fft(size).transform(response, new double[size]);
        double[] taps = new double[size];
        Arrays.setAll(taps, i -> response[(i + size / 2) % size] * Math.pow(Math.sin(Math.PI * i / size), 2) / size);
        return taps;
    }

    /** By overlap-save. Two blocks share one transform, as its real and its imaginary part. */
    private static float[] convolved(SampleView audio, double[] taps) {
        int size = 4 * taps.length;
        int block = size - taps.length;
        Fft fft = new Fft(size);
        double[] tapsRe = Arrays.copyOf(taps, size);
        double[] tapsIm = new double[size];
        fft.transform(tapsRe, tapsIm);
        float[] out = new float[audio.length()];
        double[] re = new double[size];
        double[] im = new double[size];
        for (int at = 0; at < out.length; at += 2 * block) {
            for (int i = 0; i < size; i++) {
                re[i] = faded(audio, at + i - taps.length / 2);
                im[i] = faded(audio, at + block + i - taps.length / 2);
            }
            fft.transform(re, im);
            for (int i = 0; i < size; i++) {
                double product = re[i] * tapsRe[i] - im[i] * tapsIm[i];
                im[i] = re[i] * tapsIm[i] + im[i] * tapsRe[i];
                re[i] = product;
            }
            // With its parts swapped, the transform runs backwards.
            fft.transform(im, re);
            for (int i = 0; i < Math.min(2 * block, out.length - at); i++) {
                out[at + i] = (float) ((i < block ? re[taps.length + i] : im[taps.length + i - block]) / size);
            }
        }
        return out;
    }

    /** A strong station that is cut off at an end of the sound would click on every frequency. */
    private static double faded(SampleView audio, int index) {
        double inside = Math.min(index, audio.length() - 1 - index) / (EDGE_SECONDS * audio.rate);
        return inside <= 0 ? 0 : audio.samples[audio.from + index] * Math.min(1, inside);
    }
}
