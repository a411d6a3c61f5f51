package io.ryry.modem.receive;

/** Goertzel's detector: the power of one frequency in a block of samples. */
final class Goertzel {
    private Goertzel() {}

    /** A tone of amplitude 1 gives 1. */
    static double power(float[] block, double cyclesASample) {
        double coefficient = 2 * Math.cos(2 * Math.PI * cyclesASample);
        double last = 0;
        double beforeLast = 0;
        for (float sample : block) {
            double next = sample - beforeLast + coefficient * last;
            beforeLast = last;
            last = next;
        }
        return 4
                * (last * last + beforeLast * beforeLast - coefficient * last * beforeLast)
                / block.length
                / block.length;
    }
}
