package io.ryry.modem;

import java.io.IOException;

/**
 * The two tones of continuous-phase frequency-shift keying, and the changes between them.
 *
 * <p>Time is counted in ticks of 1/64 sample from the start of the piece, so an edge falls between samples and no error
 * builds up. A change of frequency starts at its edge and follows the integral of a Hann window. To end at phase zero
 * without padding, both tones are trimmed by at most half a cycle over the whole piece.
 */
final class FskTones {
    private static final int TICK_BITS = 6;
    static final int TICKS = 1 << TICK_BITS;

    final long markStep;
    /** The phase that a tick on space gains over one on mark. */
    final long shiftPerTick;

    final double bitTicks;

    private final ToneBuffer mark;
    private final ToneBuffer space;
    private final int rampTicks;
    /** The phase that a change adds to the old tone, by the ticks from its edge to the next sample. */
    private final int[][] toSpace = new int[TICKS][];

    private final int[][] toMark = new int[TICKS][];

    FskTones(FskSettings fsk, int rate, SineTable sine) {
        mark = new ToneBuffer(sine, fsk.markHz() / rate);
        space = new ToneBuffer(sine, fsk.spaceHz() / rate);
        markStep = SineTable.phase(fsk.markHz() / rate);
        double shiftCycles = (fsk.spaceHz() - fsk.markHz()) / rate / TICKS;
        shiftPerTick = SineTable.phase(shiftCycles);
        bitTicks = rate * TICKS / fsk.baud();
        // Even, so that it has a middle, and short of a bit, so that rounding never makes two changes overlap.
        rampTicks = (int) Math.min(fsk.shaping() * bitTicks, bitTicks - 2) & ~1;
        for (int delay = 0; delay < TICKS; delay++) {
            tabulateChange(delay, shiftCycles);
        }
    }

    private void tabulateChange(int delay, double shiftCycles) {
        int length = (rampTicks - delay + TICKS - 1) / TICKS;
        toSpace[delay] = new int[length];
        toMark[delay] = new int[length];
        for (int i = 0; i < length; i++) {
            double done = (double) (delay + i * TICKS) / rampTicks;
            double area = done * done / 2 + (Math.cos(2 * Math.PI * done) - 1) / (4 * Math.PI * Math.PI);
            toSpace[delay][i] = (int) (long) (shiftCycles * rampTicks * area * 0x1p32);
            toMark[delay][i] = -toSpace[delay][i];
        }
    }

    static long sampleAt(long tick) {
        return (tick + TICKS - 1) >> TICK_BITS;
    }

    /** The step nearest to mark that, with the phase gained on space, makes a whole number of cycles. */
    long closingStep(long samples, long gained) {
        return samples == 0 ? markStep : markStep - (samples * markStep + gained) / samples;
    }

    /** Renders one tone up to a sample. {@code markTone} is the trimmed step of mark. */
    void hold(boolean onMark, long end, long origin, long markTone, SampleBlocks out) throws IOException {
        out.toneUntil(end, origin, step(onMark, markTone), onMark ? mark : space);
    }

    /** Renders one tone up to an edge and the change to the other, and returns the origin of the other. */
    long change(boolean onMark, long tick, long origin, long markTone, SampleBlocks out) throws IOException {
        hold(onMark, sampleAt(tick), origin, markTone, out);
        out.bentTone((onMark ? toSpace : toMark)[(int) -tick & (TICKS - 1)], origin, step(onMark, markTone));
        return originAfter(onMark, tick, origin);
    }

    long originAfter(boolean onMark, long tick, long origin) {
        return origin - (onMark ? shiftPerTick : -shiftPerTick) * (tick + rampTicks / 2);
    }

    long step(boolean onMark, long markTone) {
        return onMark ? markTone : markTone + shiftPerTick * TICKS;
    }
}
