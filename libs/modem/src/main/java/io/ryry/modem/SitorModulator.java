package io.ryry.modem;

import java.util.List;

/**
 * SITOR-B as {@link FskTones}. A piece is a whole number of pairs of slots and holds its own repeats, so any two pieces
 * join with the receiver's phase kept. It ends on space, the last bit of alpha, and so the next starts from space.
 */
final class SitorModulator implements Modulator {
    private final SignalSettings settings;
    private final FskTones tones;

    SitorModulator(SignalSettings settings, SineTable sine) {
        this.settings = settings;
        tones = new FskTones(settings.fsk(), settings.rate(), sine);
    }

    @Override
    public List<Part> modulate(byte[] codes, long samples) {
        return List.of(part(new SitorInterleaver(settings).wholeText(codes), false, samples));
    }

    @Override
    public Part idle(long samples) {
        return part(new SitorInterleaver(settings).phasing(seconds(samples)), false);
    }

    @Override
    public Part lead(long samples) {
        return samples == 0 ? idle(0) : part(new SitorInterleaver(settings).opening(seconds(samples)), false);
    }

    @Override
    public Part tail(long samples) {
        return samples == 0 ? idle(0) : part(new SitorInterleaver(settings).closing(seconds(samples)), false);
    }

    Part part(byte[] signals, boolean afterMark) {
        return part(signals, afterMark, Math.round(signals.length * settings.characterSeconds() / 2 * settings.rate()));
    }

    private Part part(byte[] signals, boolean afterMark, long samples) {
        long step = closingStep(signals, afterMark, samples);
        return new Part(0, samples, out -> {
            boolean onMark = afterMark;
            long origin = 0;
            for (int bit = 0; bit < signals.length * Sitor.BITS; bit++) {
                if (isMark(signals, bit) != onMark) {
                    origin = tones.change(onMark, tick(bit), origin, step, out);
                    onMark = !onMark;
                }
            }
            tones.hold(onMark, samples, origin, step, out);
        });
    }

    private long closingStep(byte[] signals, boolean afterMark, long samples) {
        boolean onMark = afterMark;
        long origin = 0;
        for (int bit = 0; bit < signals.length * Sitor.BITS; bit++) {
            if (isMark(signals, bit) != onMark) {
                origin = tones.originAfter(onMark, tick(bit), origin);
                onMark = !onMark;
            }
        }
        return tones.closingStep(samples, origin + samples * tones.step(onMark, 0));
    }

    private long tick(int bit) {
        return Math.round(bit * tones.bitTicks);
    }

    private static boolean isMark(byte[] signals, int bit) {
        return (signals[bit / Sitor.BITS] >> (bit % Sitor.BITS) & 1) == 1;
    }

    private double seconds(long samples) {
        return (double) samples / settings.rate();
    }
}
