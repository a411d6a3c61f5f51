package io.ryry.modem;

import io.ryry.input.BadInputException;
import java.io.IOException;

/**
 * Start-stop characters as continuous-phase frequency-shift keying.
 *
 * <p>Time is counted in ticks of 1/64 sample from the start of the piece, so an edge falls between samples and no error
 * builds up. A change of frequency starts at its edge and follows the integral of a Hann window. To end at phase zero
 * without padding, both tones are trimmed by at most half a cycle over the whole piece.
 */
final class FskModulator implements Modulator {
    private static final int TICK_BITS = 6;
    private static final int TICKS = 1 << TICK_BITS;
    private static final double IDLE_TRIM_HZ = 1;

    private final int rate;
    private final int dataBits;
    private final double characterTicks;
    private final long markStep;
    private final long shiftPerTick;
    private final int rampTicks;
    /** The tick within a character at which each bit starts: the start bit, the data bits, the stop bit. */
    private final int[] bitStarts;
    /** For each code, how many ticks it spends on space. */
    private final int[] spaceTicks;
    /** The phase that a change adds to the old tone, by the ticks from its edge to the next sample. */
    private final int[][] toSpace = new int[TICKS][];

    private final int[][] toMark = new int[TICKS][];

    FskModulator(FskSettings fsk, int rate) {
        this.rate = rate;
        dataBits = fsk.dataBits();
        characterTicks = fsk.characterSeconds() * rate * TICKS;
        markStep = SineTable.phase(fsk.markHz() / rate);
        double shiftCycles = (fsk.spaceHz() - fsk.markHz()) / rate / TICKS;
        shiftPerTick = SineTable.phase(shiftCycles);
        double bitTicks = rate * TICKS / fsk.baud();
        // Even, so that it has a middle, and short of a bit, so that rounding never makes two changes overlap.
        rampTicks = (int) Math.min(fsk.shaping() * bitTicks, bitTicks - 2) & ~1;
        bitStarts = new int[dataBits + 2];
        for (int bit = 0; bit < bitStarts.length; bit++) {
            bitStarts[bit] = (int) Math.round(bit * bitTicks);
        }
        spaceTicks = new int[1 << dataBits];
        for (int code = 0; code < spaceTicks.length; code++) {
            for (int bit = 0; bit <= dataBits; bit++) {
                spaceTicks[code] += (levels(code) >> bit & 1) == 0 ? bitStarts[bit + 1] - bitStarts[bit] : 0;
            }
        }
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

    @Override
    public void modulate(byte[] codes, Samples out) throws IOException {
        long step = closingStep(out.total(), shiftPerTick * spaceTicks(codes));
        long origin = 0;
        for (int i = 0; i < codes.length; i++) {
            origin = character(Byte.toUnsignedInt(codes[i]), Math.round(i * characterTicks), origin, step, out);
        }
        out.toneUntil(out.total(), origin, step);
    }

    /** Renders up to the end of the change to the stop bit, and returns the origin of the mark tone that follows. */
    private long character(int code, long startTick, long markOrigin, long markTone, Samples out) throws IOException {
        long origin = markOrigin;
        long step = markTone;
        long shift = shiftPerTick;
        int levels = levels(code);
        for (int edges = (levels ^ (levels << 1 | 1)) & ((4 << dataBits) - 1); edges != 0; edges &= edges - 1) {
            long tick = startTick + bitStarts[Integer.numberOfTrailingZeros(edges)];
            out.toneUntil((tick + TICKS - 1) >> TICK_BITS, origin, step);
            out.bentTone((step == markTone ? toSpace : toMark)[(int) -tick & (TICKS - 1)], origin, step);
            origin -= shift * (tick + rampTicks / 2);
            step += shift * TICKS;
            shift = -shift;
        }
        return origin;
    }

    /** The bits of a character in the order sent, from the lowest; 1 is mark. */
    private int levels(int code) {
        return code << 1 | 2 << dataBits;
    }

    private long spaceTicks(byte[] codes) {
        long ticks = 0;
        for (byte code : codes) {
            if ((code & 0xFF) >= spaceTicks.length) {
                throw new BadInputException("code " + (code & 0xFF) + " does not fit in " + dataBits + " bits");
            }
            ticks += spaceTicks[code & 0xFF];
        }
        return ticks;
    }

    /** The step nearest to mark that, with the phase gained on space, makes a whole number of cycles. */
    private long closingStep(long samples, long gained) {
        return samples == 0 ? markStep : markStep - (samples * markStep + gained) / samples;
    }

    /** A short piece is lengthened by a few samples where closing its phase would move the tone too far. */
    @Override
    public long idleSamples(long samples) {
        long length = samples;
        while (Math.abs(closingStep(length, 0) - markStep) * 0x1p-64 * rate > IDLE_TRIM_HZ * 1.000001) {
            length++;
        }
        return length;
    }

    @Override
    public void idle(Samples out) throws IOException {
        out.toneUntil(out.total(), 0, closingStep(out.total(), 0));
    }
}
