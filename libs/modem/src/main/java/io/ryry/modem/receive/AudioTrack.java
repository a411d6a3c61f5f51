package io.ryry.modem.receive;

import java.io.IOException;
import java.util.Optional;

/**
 * The one track of a recording that is listened to, without DC and at a bounded rate. Unless the user names it,
 * it is the one with the strongest tone. Mixing would add the other side's noise, or cancel a signal wired in antiphase.
 */
final class AudioTrack {
    static final int AUTOMATIC = 0;

    private static final int LIMIT_BLOCK_SAMPLES = 1 << 20;
    private static final double DC_CORNER_HZ = 10;

    private final WavReader wav;
    private final float[][] block;
    private final double[] strength;
    private final boolean automatic;
    private final Decimator decimator;
    private final double rate;
    private int chosen;
    private long delivered;
    private double offset = Double.NaN;

    /** Tracks are numbered from 1. */
    AudioTrack(WavReader wav, int number, int highestRate) {
        this.wav = wav;
        block = new float[wav.tracks()][Math.min(wav.rate(), LIMIT_BLOCK_SAMPLES / wav.tracks())];
        strength = new double[wav.tracks()];
        automatic = number == AUTOMATIC && wav.tracks() > 1;
        chosen = Math.max(0, number - 1);
        int factor = (wav.rate() + highestRate - 1) / highestRate;
        decimator = new Decimator(factor);
        rate = (double) wav.rate() / factor;
    }

    double rate() {
        return rate;
    }

    double seconds() {
        return delivered / rate;
    }

    /** Up to a second of sound, valid until the next call. */
    Optional<SampleView> next() throws IOException {
        int count = wav.read(block);
        if (count == 0) {
            return Optional.empty();
        }
        if (automatic) {
            choose(count);
        }
        float[] samples = block[chosen];
        count = decimator.reduce(samples, count);
        double follow = 2 * Math.PI * DC_CORNER_HZ / rate;
        offset = Double.isNaN(offset) ? samples[0] : offset;
        for (int i = 0; i < count; i++) {
            offset += follow * (samples[i] - offset);
            samples[i] -= (float) offset;
        }
        // Left to decay in digital silence, it would reach the subnormal numbers, which are slow.
        offset = Math.abs(offset) < 1e-12 ? 0 : offset;
        SampleView audio = new SampleView(samples, 0, count, rate, delivered);
        delivered += count;
        return Optional.of(audio);
    }

    private void choose(int count) {
        int best = chosen;
        for (int track = 0; track < block.length; track++) {
            double now = Spectrum.of(new SampleView(block[track], 0, count, wav.rate(), 0))
                    .strongestTone();
            strength[track] = 0.8 * strength[track] + now;
        }
        for (int track = 0; track < block.length; track++) {
            best = strength[track] > strength[best] ? track : best;
        }
        chosen = strength[best] > 2 * strength[chosen] ? best : chosen;
    }
}
