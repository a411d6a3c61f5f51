package io.ryry.audio.lab;

import io.ryry.modem.Oscillators;
import io.ryry.modem.Oscillators.Oscillator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How far each oscillator strays from the true sine as it runs, and what a sample costs on this machine. */
record OscillatorTrial(int hz, int rate, List<Integer> seconds, List<OscillatorResult> oscillators) {
    private static final int HZ = 2125;
    private static final int RATE = 8000;
    private static final List<Integer> SECONDS = List.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000);

    /** {@code errors} holds the worst error of a sample in each of the trial's {@code seconds}; full scale is 1. */
    record OscillatorResult(String name, double nanosPerSample, List<Double> errors) {}

    static OscillatorTrial run() {
        // A whole number of hertz repeats every second, so one second of the true sine serves for all.
        double[] truth = IntStream.range(0, RATE)
                .mapToDouble(n -> Math.sin(2 * Math.PI * (n * HZ % RATE) / RATE))
                .toArray();
        return new OscillatorTrial(
                HZ,
                RATE,
                SECONDS,
                Oscillators.names().stream().map(name -> run(name, truth)).toList());
    }

    private static OscillatorResult run(String name, double[] truth) {
        Oscillator oscillator = Oscillators.create(name, HZ, RATE);
        double[] samples = new double[RATE];
        List<Double> errors = new ArrayList<>();
        // The quickest second is the one that was compiled, and was not interrupted.
        long quickest = Long.MAX_VALUE;
        for (int second = 1; errors.size() < SECONDS.size(); second++) {
            long began = System.nanoTime();
            oscillator.fill(samples);
            quickest = Math.min(quickest, System.nanoTime() - began);
            if (SECONDS.contains(second)) {
                errors.add(IntStream.range(0, RATE)
                        .mapToDouble(n -> Math.abs(samples[n] - truth[n]))
                        .max()
                        .orElseThrow());
            }
        }
        return new OscillatorResult(name, (double) quickest / RATE, errors);
    }
}
