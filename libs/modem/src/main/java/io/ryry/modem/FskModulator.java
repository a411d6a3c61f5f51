package io.ryry.modem;

import io.ryry.input.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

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
    private static final int PART_SAMPLES = 1 << 20;

    private final ToneBuffer mark;
    private final ToneBuffer space;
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

    FskModulator(FskSettings fsk, int rate, short[] sine) {
        mark = new ToneBuffer(sine, fsk.markHz() / rate);
        space = new ToneBuffer(sine, fsk.spaceHz() / rate);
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
    public List<Part> modulate(byte[] codes, long samples) {
        int partCodes = (int) (PART_SAMPLES / characterTicks * TICKS);
        long[] origins = new long[(codes.length + partCodes - 1) / partCodes + 1];
        for (int i = 1; i < origins.length; i++) {
            int from = (i - 1) * partCodes;
            origins[i] =
                    origins[i - 1] + shiftPerTick * spaceTicks(codes, from, Math.min(from + partCodes, codes.length));
        }
        long step = closingStep(samples, origins[origins.length - 1]);
        List<Part> parts = new ArrayList<>();
        for (int from = 0; from < codes.length; from += partCodes) {
            int to = Math.min(from + partCodes, codes.length);
            long end = to == codes.length ? samples : sampleAt(startTick(to));
            parts.add(run(codes, from, to, end, origins[parts.size()], step));
        }
        return parts;
    }

    private long startTick(int character) {
        return Math.round(character * characterTicks);
    }

    private static long sampleAt(long tick) {
        return (tick + TICKS - 1) >> TICK_BITS;
    }

    /** Renders up to the end of the change to the stop bit, and returns the origin of the mark tone that follows. */
    private long character(int code, long startTick, long markOrigin, long markTone, SampleBlocks out)
            throws IOException {
        long origin = markOrigin;
        long step = markTone;
        long shift = shiftPerTick;
        int levels = levels(code);
        for (int edges = (levels ^ (levels << 1 | 1)) & ((4 << dataBits) - 1); edges != 0; edges &= edges - 1) {
            long tick = startTick + bitStarts[Integer.numberOfTrailingZeros(edges)];
            boolean onMark = step == markTone;
            out.toneUntil(sampleAt(tick), origin, step, onMark ? mark : space);
            out.bentTone((onMark ? toSpace : toMark)[(int) -tick & (TICKS - 1)], origin, step);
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

    private long spaceTicks(byte[] codes, int from, int to) {
        long ticks = 0;
        for (int i = from; i < to; i++) {
            int code = Byte.toUnsignedInt(codes[i]);
            if (code >= spaceTicks.length) {
                throw new BadInputException("code " + code + " does not fit in " + dataBits + " bits");
            }
            ticks += spaceTicks[code];
        }
        return ticks;
    }

    /** The step nearest to mark that, with the phase gained on space, makes a whole number of cycles. */
    private long closingStep(long samples, long gained) {
        return samples == 0 ? markStep : markStep - (samples * markStep + gained) / samples;
    }

    /** A short piece is lengthened by a few samples where closing its phase would move the tone too far. */
    @Override
    public Part idle(long samples) {
        long length = samples;
        while (Math.abs(closingStep(length, 0) - markStep) * 0x1p-64 * rate > IDLE_TRIM_HZ * 1.000001) {
            length++;
        }
        return Part.tone(length, closingStep(length, 0));
    }

    /** Some of the characters of a piece. */
    private Part run(byte[] codes, int from, int to, long end, long firstOrigin, long step) {
        return new Part(sampleAt(startTick(from)), end, out -> {
            long origin = firstOrigin;
            for (int i = from; i < to; i++) {
                origin = character(Byte.toUnsignedInt(codes[i]), startTick(i), origin, step, out);
            }
            out.toneUntil(end, origin, step, mark);
        });
    }
}
