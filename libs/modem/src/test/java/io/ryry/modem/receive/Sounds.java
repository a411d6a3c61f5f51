package io.ryry.modem.receive;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Renderer;
import io.ryry.modem.Wav;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes, spoils and receives sound at 8 kHz. Options are written as "baud=75 shift=850". */
final class Sounds {
    static final int RATE = 8000;
    static final String SAMPLE = "SAMPLE: THE QUICK BROWN FOX JUMPS OVER 13 LAZY DOGS, 2.5 TIMES\n";

    private Sounds() {}

    /** Without the sweep, which takes longer than all the rest. */
    record Received(String text, List<Signal> signals) {}

    static Options options(String options) {
        Map<String, String> values = new HashMap<>();
        for (String option : options.split(" ", -1)) {
            if (!option.isEmpty()) {
                values.put(option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
            }
        }
        return Options.of(values);
    }

    static double[] sent(String text, String options) throws IOException {
        LineFormat format = LineFormat.from(options("bits=16 " + options));
        Renderer renderer = new Renderer(format.signal());
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        renderer.lead(format.signal().leadSeconds(), pcm);
        renderer.render(LineFormat.join(format.encode(format.typeset(text, true))), pcm);
        renderer.tail(format.signal().tailSeconds(), pcm);
        return samples(pcm.toByteArray(), 0);
    }

    static double[] samples(byte[] pcm, int from) {
        ShortBuffer shorts = ByteBuffer.wrap(pcm, from, pcm.length - from)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        return IntStream.range(0, shorts.limit())
                .mapToDouble(i -> shorts.get(i) / 32768.0)
                .toArray();
    }

    static double[] silence(int seconds) {
        return new double[seconds * RATE];
    }

    static double[] tone(double hz, int samples) {
        return IntStream.range(0, samples)
                .mapToDouble(i -> 0.8 * Math.sin(2 * Math.PI * hz * i / RATE))
                .toArray();
    }

    static double[] joined(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    /** The ratio is that of a tone at the usual level to the noise in 2,500 Hz. */
    static double[] noisy(double[] sound, double db) {
        double sigma = Math.sqrt(0.32 / Math.pow(10, db / 10) * RATE / 2 / 2500);
        Random random = new Random(1);
        return Arrays.stream(sound)
                .map(sample -> sample + sigma * random.nextGaussian())
                .toArray();
    }

    static byte[] wav(double[] sound) {
        return wav(sound, RATE);
    }

    static byte[] wav(double[] sound, int rate) {
        double peak = Math.max(1, Arrays.stream(sound).map(Math::abs).max().orElse(0));
        ByteBuffer wav =
                ByteBuffer.allocate(Wav.HEADER_BYTES + 2 * sound.length).order(ByteOrder.LITTLE_ENDIAN);
        wav.put(Wav.header(rate, 16, sound.length));
        Arrays.stream(sound).forEach(sample -> wav.putShort((short) Math.round(sample / peak * Short.MAX_VALUE)));
        return wav.array();
    }

    static Received received(double[] sound, String options) throws IOException {
        return received(wav(sound), options);
    }

    static Received received(byte[] wav, String options) throws IOException {
        StringBuilder all = new StringBuilder();
        List<Signal> signals = new ArrayList<>();
        Receiver.from(options(options)).receive(new ByteArrayInputStream(wav), new Receiver.Listener() {
            @Override
            public void found(Signal signal) {
                signals.add(signal);
            }

            @Override
            public void text(String text) {
                all.append(text);
            }
        });
        return new Received(all.toString(), signals);
    }

    static Reception swept(byte[] wav) throws IOException {
        return Receiver.from(Options.none()).receive(new ByteArrayInputStream(wav), Duration.ofMinutes(1));
    }

    /** The edit distance. */
    static int errors(String sent, String received) {
        int[] row = IntStream.rangeClosed(0, received.length()).toArray();
        for (int i = 0; i < sent.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int changed = diagonal + (sent.charAt(i) == received.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[row.length - 1];
    }
}
