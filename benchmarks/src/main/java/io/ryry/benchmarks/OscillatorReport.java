package io.ryry.benchmarks;

import io.ryry.modem.Oscillators;
import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the speed and purity of each oscillator, and the speed of the renderer. */
public final class OscillatorReport {
    private OscillatorReport() {}

    public static void main(String[] args) throws RunnerException {
        System.out.printf(
                Locale.ROOT,
                "%-12s%12s%12s%20s%18s%n",
                "Oscillator",
                "ns/sample",
                "noise, dB",
                "amplitude after 1 h",
                "phase, radians");
        for (RunResult result : measure("OscillatorBenchmark")) {
            String name = result.getParams().getParam("name");
            int hz = OscillatorBenchmark.HZ;
            int rate = OscillatorBenchmark.RATE;
            Purity purity = Purity.of(Oscillators.create(name, hz, rate), hz, rate);
            System.out.printf(
                    Locale.ROOT,
                    "%-12s%12.2f%12.0f%20.0e%18.0e%n",
                    name,
                    nanoseconds(result),
                    purity.noiseDb(),
                    purity.amplitudeError(),
                    purity.phaseErrorRadians());
        }
        double article =
                nanoseconds(measure("RendererBenchmark.article").iterator().next());
        double tables =
                nanoseconds(measure("RendererBenchmark.tables").iterator().next());
        System.out.printf(
                Locale.ROOT,
                "Renderer, with keying and shaping: %.2f ns a sample, %.0f articles of 1,000 characters a second%n",
                article / new RendererBenchmark().samples(),
                1e9 / article);
        System.out.printf(Locale.ROOT, "Its tables, made once for each channel: %.2f ms%n", tables / 1e6);
    }

    private static Collection<RunResult> measure(String benchmarks) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(benchmarks)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.milliseconds(300))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(300))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
    }

    private static double nanoseconds(RunResult result) {
        return result.getPrimaryResult().getScore();
    }
}
