package io.ryry.modem;

/** Keys a tone on and off without a click: each edge is a raised cosine that starts when the key moves. */
final class Envelope {
    private Envelope() {}

    /** The gain, from 0 to 1, at {@code time} after the key went down for {@code length}. */
    static double gain(double time, double length, double edge) {
        return rise(time / edge) - rise((time - length) / edge);
    }

    private static double rise(double done) {
        return done <= 0 ? 0 : done >= 1 ? 1 : (1 - Math.cos(Math.PI * done)) / 2;
    }
}
