package io.ryry.benchmarks;

import io.ryry.modem.Oscillators.Oscillator;

/**
 * How one second of an oscillator differs from the true sine, after it has run for an hour.
 *
 * @param noiseDb all that is not the tone, relative to the tone
 */
record Purity(double noiseDb, double amplitudeError, double phaseErrorRadians) {
    private static final int SECONDS = 3600;

    /** With a whole number of hertz, each second holds whole cycles and the true sine starts it at phase zero. */
    static Purity of(Oscillator oscillator, int hz, int rate) {
        double[] second = new double[rate];
        for (int i = 0; i <= SECONDS; i++) {
            oscillator.fill(second);
        }
        double inPhase = 0;
        double quadrature = 0;
        for (int n = 0; n < rate; n++) {
            inPhase += second[n] * Math.sin(angle(n, hz, rate)) * 2 / rate;
            quadrature += second[n] * Math.cos(angle(n, hz, rate)) * 2 / rate;
        }
        double noise = 0;
        for (int n = 0; n < rate; n++) {
            double angle = angle(n, hz, rate);
            noise += Math.pow(second[n] - inPhase * Math.sin(angle) - quadrature * Math.cos(angle), 2) / rate;
        }
        double amplitude = Math.hypot(inPhase, quadrature);
        return new Purity(
                10 * Math.log10(noise / (amplitude * amplitude / 2)), amplitude - 1, Math.atan2(quadrature, inPhase));
    }

    private static double angle(long sample, int hz, int rate) {
        return 2 * Math.PI * (sample * hz % rate) / rate;
    }
}
