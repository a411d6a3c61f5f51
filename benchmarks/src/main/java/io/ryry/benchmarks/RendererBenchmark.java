package io.ryry.benchmarks;

import io.ryry.input.Options;
import io.ryry.modem.Renderer;
import io.ryry.modem.SignalSettings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The renderer as the audio service uses it: an article of 1,000 characters into memory. */
@State(Scope.Thread)
public class RendererBenchmark {
    private final SignalSettings settings = SignalSettings.from(Options.of(Map.of("bits", 16)));
    private final Renderer renderer = new Renderer(settings);
    private final ByteArrayOutputStream pcm = new ByteArrayOutputStream();
    private final byte[] codes = new byte[1000];

    public RendererBenchmark() {
        Random random = new Random(1);
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) random.nextInt(32);
        }
    }

    long samples() {
        return renderer.samples(codes);
    }

    @Benchmark
    public int article() throws IOException {
        pcm.reset();
        renderer.render(codes, pcm);
        return pcm.size();
    }

    @Benchmark
    public Renderer tables() {
        return new Renderer(settings);
    }
}
