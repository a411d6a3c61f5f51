package io.ryry.modem;

import static io.ryry.modem.FskTones.TICKS;
import static io.ryry.modem.FskTones.sampleAt;

import io.ryry.input.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Start-stop characters as {@link FskTones}. */
final class FskModulator implements Modulator {
    private static final double IDLE_TRIM_HZ = 1;
    private static final int PART_SAMPLES = 1 << 20;

    private final FskTones tones;
    private final int rate;
    private final int dataBits;
    private final double characterTicks;
    /** The tick within a character at which each bit starts: the start bit, the data bits, the stop bit. */
    private final int[] bitStarts;
    /** For each code, how many ticks it spends on space. */
    private final int[] spaceTicks;

    FskModulator(FskSettings fsk, int rate, SineTable sine) {
        tones = new FskTones(fsk, rate, sine);
        this.rate = rate;
        dataBits = fsk.dataBits();
        characterTicks = fsk.characterSeconds() * rate * TICKS;
        bitStarts = new int[dataBits + 2];
        for (int bit = 0; bit < bitStarts.length; bit++) {
            bitStarts[bit] = (int) Math.round(bit * tones.bitTicks);
        }
        spaceTicks = new int[1 << dataBits];
        for (int code = 0; code < spaceTicks.length; code++) {
            for (int bit = 0; bit <= dataBits; bit++) {
                spaceTicks[code] += (levels(code) >> bit & 1) == 0 ? bitStarts[bit + 1] - bitStarts[bit] : 0;
            }
        }
    }

    @Override
    public List<Part> modulate(byte[] codes, long samples) {
        int partCodes = (int) (PART_SAMPLES / characterTicks * TICKS);
        long[] origins = new long[(codes.length + partCodes - 1) / partCodes + 1];
        for (int i = 1; i < origins.length; i++) {
            int from = (i - 1) * partCodes;
            origins[i] = origins[i - 1]
                    + tones.shiftPerTick * spaceTicks(codes, from, Math.min(from + partCodes, codes.length));
        }
        long step = tones.closingStep(samples, origins[origins.length - 1]);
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

    /** Renders up to the end of the change to the stop bit, and returns the origin of the mark tone that follows. */
    private long character(int code, long startTick, long markOrigin, long markTone, SampleBlocks out)
            throws IOException {
        long origin = markOrigin;
        boolean onMark = true;
        int levels = levels(code);
        for (int edges = (levels ^ (levels << 1 | 1)) & ((4 << dataBits) - 1); edges != 0; edges &= edges - 1) {
            long tick = startTick + bitStarts[Integer.numberOfTrailingZeros(edges)];
            origin = tones.change(onMark, tick, origin, markTone, out);
            onMark = !onMark;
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

    /** A short piece is lengthened by a few samples where closing its phase would move the tone too far. */
    @Override
    public Part idle(long samples) {
        long length = samples;
        while (Math.abs(tones.closingStep(length, 0) - tones.markStep) * 0x1p-64 * rate > IDLE_TRIM_HZ * 1.000001) {
            length++;
        }
        return Part.tone(length, tones.closingStep(length, 0));
    }

    /** Some of the characters of a piece. */
    private Part run(byte[] codes, int from, int to, long end, long firstOrigin, long step) {
        return new Part(sampleAt(startTick(from)), end, out -> {
            long origin = firstOrigin;
            for (int i = from; i < to; i++) {
                origin = character(Byte.toUnsignedInt(codes[i]), startTick(i), origin, step, out);
            }
            tones.hold(true, end, origin, step, out);
        });
    }
}
