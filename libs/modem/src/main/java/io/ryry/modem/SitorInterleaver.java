package io.ryry.modem;

import io.ryry.teletype.Baudot;
import java.io.ByteArrayOutputStream;

/**
 * Lays one SITOR-B transmission out in slots. Each method gives the signals of the next few whole pairs of slots, in
 * the order sent, and remembers what is still to be repeated. Not thread-safe.
 */
public final class SitorInterleaver {
    private static final int OPENING_PAIRS = 16;
    private static final int CLOSING_PAIRS = 15;

    private final double pairSeconds;
    private final ByteArrayOutputStream slots = new ByteArrayOutputStream();
    private byte nextRepeat = Sitor.ALPHA;
    private byte laterRepeat = Sitor.ALPHA;
    private int blockLength;

    public SitorInterleaver(SignalSettings settings) {
        pairSeconds = settings.characterSeconds();
    }

    /** Phasing for so long, but for at least 16 pairs, and then the CR LF at which a receiver starts to print. */
    public byte[] opening(double seconds) {
        fill(Sitor.RQ, Math.max(OPENING_PAIRS, pairs(seconds)));
        return text(new byte[] {Baudot.CR, Baudot.LF});
    }

    /** The codes, with phasing after each {@linkplain Sitor#blocks block} that they complete. */
    public byte[] text(byte[] codes) {
        add(codes);
        return take();
    }

    /** As {@link #text}, but the last block is always completed, so that nothing is left to repeat. */
    public byte[] wholeText(byte[] codes) {
        add(codes);
        if (blockLength > 0) {
            endBlock();
        }
        return take();
    }

    /** The idle line, for so long or up to a pair longer. */
    public byte[] phasing(double seconds) {
        fill(Sitor.RQ, pairs(seconds));
        return take();
    }

    /** The signal that stops a receiver, for so long, but for at least 15 pairs. */
    public byte[] closing(double seconds) {
        fill(Sitor.ALPHA, Math.max(CLOSING_PAIRS, pairs(seconds)));
        return take();
    }

    private void add(byte[] codes) {
        for (byte code : codes) {
            fill(Sitor.signal(Byte.toUnsignedInt(code)), 1);
            if (Sitor.endsBlock(code, ++blockLength)) {
                endBlock();
            }
        }
    }

    private void endBlock() {
        fill(Sitor.RQ, Sitor.BREAK_PAIRS);
        blockLength = 0;
    }

    private void fill(byte signal, int pairs) {
        for (int i = 0; i < pairs; i++) {
            slots.write(signal);
            slots.write(nextRepeat);
            nextRepeat = laterRepeat;
            laterRepeat = signal == Sitor.RQ ? Sitor.ALPHA : signal;
        }
    }

    /** A time that is a whole number of pairs must not gain one by rounding. */
    private int pairs(double seconds) {
        return (int) Math.ceil(seconds / pairSeconds - 1e-3);
    }

    private byte[] take() {
        byte[] taken = slots.toByteArray();
        slots.reset();
        return taken;
    }
}
