package io.ryry.modem;

import java.io.IOException;

/** Morse as a keyed tone. Dots and dashes have their exact length at half amplitude. */
final class MorseModulator extends KeyedModulator {
    private static final double EDGE_SECONDS = 0.006;

    private final MorseTiming timing;
    private final int rate;
    private final long step;

    MorseModulator(SignalSettings settings) {
        timing = new MorseTiming(settings.wpm(), settings.characterWpm());
        rate = settings.rate();
        step = SineTable.phase(settings.toneHz() / rate);
    }

    @Override
    void key(byte[] codes, SampleBlocks out) throws IOException {
        double edge = EDGE_SECONDS * rate;
        MorseTiming.Walk walk = timing.walk(codes);
        while (walk.next()) {
            double start = walk.start() * rate;
            double length = walk.length() * rate;
            long first = (long) Math.ceil(start);
            out.silenceUntil(first);
            for (long n = first; n < start + length + edge; n++) {
                out.add(gain(n - start, length, edge) * out.sine(n * step));
            }
        }
    }
}
