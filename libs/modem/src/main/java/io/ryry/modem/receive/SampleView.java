package io.ryry.modem.receive;

import org.jspecify.annotations.Nullable;

/** A view of some samples. Times are seconds from the start of the recording. */
final class SampleView {
    final float[] samples;
    final int from;
    final int to;
    final double rate;
    private final long origin;
    private @Nullable Spectrum spectrum;

    /** {@code origin} is the place of {@code samples[0]} in the recording. */
    SampleView(float[] samples, int from, int to, double rate, long origin) {
        this.samples = samples;
        this.from = from;
        this.to = to;
        this.rate = rate;
        this.origin = origin;
    }

    double start() {
        return (origin + from) / rate;
    }

    double end() {
        return (origin + to) / rate;
    }

    int length() {
        return to - from;
    }

    /** As much of the span as this view has. */
    SampleView between(double start, double end) {
        int first = index(start);
        return new SampleView(samples, first, Math.max(first, index(end)), rate, origin);
    }

    /** Other samples for the same stretch of time. */
    SampleView with(float[] others) {
        return new SampleView(others, 0, length(), rate, origin + from);
    }

    Spectrum spectrum() {
        if (spectrum == null) {
            spectrum = Spectrum.of(this);
        }
        return spectrum;
    }

    private int index(double time) {
        return (int) Math.max(from, Math.min(to, Math.rint(time * rate) - origin));
    }
}
