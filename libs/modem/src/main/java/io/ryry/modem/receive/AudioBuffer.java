package io.ryry.modem.receive;

import java.util.Arrays;

/** The sound that has arrived and may still be needed. */
final class AudioBuffer {
    private final double rate;
    private float[] samples = new float[0];
    private int length;
    private long origin;

    AudioBuffer(double rate) {
        this.rate = rate;
    }

    void add(SampleView audio) {
        if (length + audio.length() > samples.length) {
            samples = Arrays.copyOf(samples, length + 4 * audio.length());
        }
        System.arraycopy(audio.samples, audio.from, samples, length, audio.length());
        length += audio.length();
    }

    /** Valid until the buffer is next changed. */
    SampleView audio() {
        return new SampleView(samples, 0, length, rate, origin);
    }

    void dropBefore(double time) {
        int dropped = audio().between(time, Double.POSITIVE_INFINITY).from;
        length -= dropped;
        origin += dropped;
        System.arraycopy(samples, dropped, samples, 0, length);
    }
}
