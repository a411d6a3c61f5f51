package io.ryry.modem;

import java.io.IOException;
import java.util.List;

/** A mode that keys tones on and off, with silence between them. */
abstract class KeyedModulator implements Modulator {
    /** Adds the samples up to the end of the last tone. */
    abstract void key(byte[] codes, SampleBlocks out) throws IOException;

    @Override
    public final List<Part> modulate(byte[] codes, long samples) {
        return List.of(new Part(0, samples, out -> {
            key(codes, out);
            out.silenceUntil(samples);
        }));
    }

    /**
     * The gain, from 0 to 1, at {@code time} after the key went down for {@code length}. Each edge is a raised cosine
     * that starts when the key moves, so that it makes no click.
     */
    static double gain(double time, double length, double edge) {
        return rise(time / edge) - rise((time - length) / edge);
    }

    private static double rise(double done) {
        return done <= 0 ? 0 : done >= 1 ? 1 : (1 - Math.cos(Math.PI * done)) / 2;
    }
}
