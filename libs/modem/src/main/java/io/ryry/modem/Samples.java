package io.ryry.modem;

import java.io.IOException;

/** Gathers samples into blocks. It serves one thread, and one part after another. */
final class Samples {
    /** Takes the blocks. */
    interface Sink {
        /** The first of the {@code count} samples is number {@code position} of its piece. */
        void write(short[] block, int count, long position) throws IOException;
    }

    private final short[] sine;
    private final short[] block;
    private final Sink sink;
    private int filled;
    private long position;
    private long limit;

    Samples(short[] sine, int blockSamples, Sink sink) {
        this.sine = sine;
        this.sink = sink;
        block = new short[blockSamples];
    }

    void render(Modulator.Part part) throws IOException {
        position = part.start();
        limit = part.end();
        part.render(this);
        flush();
    }

    /** Continues up to sample {@code end} with a tone whose phase at sample n is {@code origin + n * step}. */
    void toneUntil(long end, long origin, long step) throws IOException {
        for (int count = room(end); count > 0; count = room(end)) {
            tone(sine, block, filled, filled + count, top(origin + position * step), top(step));
            advance(count);
        }
    }

    /** As {@link #toneUntil} for the length of {@code bend}, which is added to the phase. */
    void bentTone(int[] bend, long origin, long step) throws IOException {
        long start = position;
        long end = start + bend.length;
        for (int count = room(end); count > 0; count = room(end)) {
            int phase = top(origin + position * step);
            bent(sine, block, filled, count, phase, top(step), bend, (int) (position - start));
            advance(count);
        }
    }

    void silenceUntil(long end) throws IOException {
        toneUntil(end, 0, 0);
    }

    /** Adds one sample. */
    void add(double value) throws IOException {
        if (position < limit) {
            block[filled] = (short) Math.round(value);
            advance(1);
        }
    }

    /** The sine at a 64-bit phase, at the peak level of the signal. */
    int sine(long phase) {
        return sine[top(phase) >>> SineTable.SHIFT];
    }

    private static void tone(short[] sine, short[] out, int from, int to, int first, int step) {
        // A mask taken from the array's own length lets the compiler drop the bounds check.
        int mask = sine.length - 1;
        int phase = first;
        for (int i = from; i < to; i++, phase += step) {
            out[i] = sine[(phase >>> SineTable.SHIFT) & mask];
        }
    }

    private static void bent(short[] sine, short[] out, int at, int count, int first, int step, int[] bend, int from) {
        int mask = sine.length - 1;
        int phase = first;
        for (int i = 0; i < count; i++, phase += step) {
            out[at + i] = sine[((phase + bend[from + i]) >>> SineTable.SHIFT) & mask];
        }
    }

    private static int top(long phase) {
        return (int) ((phase + (1L << 31)) >>> Integer.SIZE);
    }

    private int room(long end) {
        return (int) Math.min(Math.min(end, limit) - position, block.length - filled);
    }

    private void advance(int count) throws IOException {
        filled += count;
        position += count;
        if (filled == block.length) {
            flush();
        }
    }

    private void flush() throws IOException {
        if (filled > 0) {
            sink.write(block, filled, position - filled);
            filled = 0;
        }
    }
}
