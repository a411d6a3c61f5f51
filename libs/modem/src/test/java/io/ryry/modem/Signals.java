package io.ryry.modem;

import io.ryry.input.Options;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** Shorthand for the tests. Settings are written as "key=value key=value". */
final class Signals {
    private Signals() {}

    static Options options(String settings) {
        Map<String, Object> values = new HashMap<>();
        for (String pair : settings.split(" ", -1)) {
            if (!pair.isEmpty()) {
                values.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
            }
        }
        return Options.of(values);
    }

    static SignalSettings settings(String settings) {
        return SignalSettings.from(options(settings));
    }

    static byte[] randomCodes(int count, int bits, long seed) {
        Random random = new Random(seed);
        byte[] codes = new byte[count];
        for (int i = 0; i < count; i++) {
            codes[i] = (byte) random.nextInt(1 << bits);
        }
        return codes;
    }

    static short[] render(SignalSettings settings, byte[] codes) throws IOException {
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        new Renderer(settings).render(codes, pcm);
        return samples(pcm);
    }

    static short[] samples(ByteArrayOutputStream pcm) {
        short[] samples = new short[pcm.size() / 2];
        ByteBuffer.wrap(pcm.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer()
                .get(samples);
        return samples;
    }

    /** The power further than {@code width} from {@code hz}, as a share of all power, in decibels. */
    static double powerBeyondDb(short[] samples, int rate, double hz, double width) {
        int size = 512;
        double[] window = new double[size];
        double[] cos = new double[size];
        for (int n = 0; n < size; n++) {
            window[n] = Math.pow(Math.sin(Math.PI * n / size), 4);
            cos[n] = Math.cos(2 * Math.PI * n / size);
        }
        double all = 0;
        double beyond = 0;
        for (int start = 0; start + size <= samples.length; start += size / 2) {
            for (int bin = 1; bin < size / 2; bin++) {
                double re = 0;
                double im = 0;
                for (int n = 0; n < size; n++) {
                    re += samples[start + n] * window[n] * cos[(bin * n) & (size - 1)];
                    im += samples[start + n] * window[n] * cos[(bin * n + size / 4) & (size - 1)];
                }
                all += re * re + im * im;
                beyond += Math.abs((double) bin * rate / size - hz) > width ? re * re + im * im : 0;
            }
        }
        return 10 * Math.log10(beyond / all);
    }
}
