package io.ryry.benchmarks;

import io.ryry.modem.Oscillators;
import io.ryry.modem.Oscillators.Oscillator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation is one sample. */
@State(Scope.Thread)
public class OscillatorBenchmark {
    static final int HZ = 2295;
    static final int RATE = 8000;
    private static final int BLOCK = 2048;

    @Param({"table", "phasor", "goertzel", "coupled", "math-sin"})
    public String name = "table";

    private final double[] samples = new double[BLOCK];
    private Oscillator oscillator = Oscillators.create(name, HZ, RATE);

    @Setup
    public void choose() {
        oscillator = Oscillators.create(name, HZ, RATE);
    }

    @Benchmark
    @OperationsPerInvocation(BLOCK)
    public double[] fill() {
        oscillator.fill(samples);
        return samples;
    }
}
