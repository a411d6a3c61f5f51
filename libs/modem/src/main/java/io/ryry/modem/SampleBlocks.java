package io.ryry.modem;

import java.io.IOException;

/**
 * Gathers samples into blocks, as WAV files hold them. It serves one thread, and one part after another. The phase of a tone at sample n of its
 * piece is {@code origin + n * step}.
 */
final class SampleBlocks {
    /** Takes the blocks. */
    interface Sink {
        /** The first of the {@code count} bytes is number {@code position} of its piece. */
        void write(byte[] block, int count, long position) throws IOException;
    }

    /** A shorter copy is no faster than looking the samples up. */
    private static final int SHORTEST_COPY = 16;

    private static final int[] NO_BEND = new int[ToneBuffer.LONGEST_COPY];

    private final SineTable sine;
    private final int width;
    private final byte[] block;
    private final Sink sink;
    private int filled;
    private long position;
    private long limit;

    /** A block must hold the longest change of tone, which is one bit. */
    SampleBlocks(SineTable sine, int blockSamples, Sink sink) {
        this.sine = sine;
        this.sink = sink;
        width = sine.width();
        block = new byte[blockSamples * width];
    }

    void render(Modulator.Part part) throws IOException {
        position = part.start();
        limit = part.end();
        part.samples().addTo(this);
        flush();
    }

    void toneUntil(long end, long origin, long step) throws IOException {
        while (position < end && position < limit) {
            int count = reserve(end, ToneBuffer.LONGEST_COPY);
            sine.lookUp(NO_BEND, count, top(origin + position * step), top(step), block, filled);
            advance(count);
        }
    }

    /** The same, copied from the tape as far as the tape is true to the tone. */
    void toneUntil(long end, long origin, long step, ToneBuffer tape) throws IOException {
        int reach = tape.reach(step);
        if (reach < SHORTEST_COPY) {
            toneUntil(end, origin, step);
        }
        while (position < end && position < limit) {
            int count = reserve(end, reach);
            tape.copy(origin + position * step, step, block, filled, count);
            advance(count);
        }
    }

    /** A tone for the length of {@code bend}, which is added to its phase. */
    void bentTone(int[] bend, long origin, long step) throws IOException {
        int count = reserve(limit, bend.length);
        sine.lookUp(bend, count, top(origin + position * step), top(step), block, filled);
        advance(count);
    }

    void silenceUntil(long end) throws IOException {
        toneUntil(end, 0, 0);
    }

    /** Adds one sample. */
    void add(double value) throws IOException {
        if (reserve(limit, 1) == 1) {
            sine.put((int) Math.round(value), block, filled);
            advance(1);
        }
    }

    /** The sine at a 64-bit phase, at the peak level of the signal. */
    int sine(long phase) {
        return sine.at(top(phase));
    }

    private static int top(long phase) {
        return (int) ((phase + (1L << 31)) >>> Integer.SIZE);
    }

    /** Makes room for a run whose length never depends on the block, so that every sink gets the same samples. */
    private int reserve(long end, int most) throws IOException {
        int count = (int) Math.min(Math.min(end, limit) - position, most);
        if (filled + count * width > block.length) {
            flush();
        }
        return count;
    }

    private void advance(int count) {
        filled += count * width;
        position += count;
    }

    private void flush() throws IOException {
        if (filled > 0) {
            sink.write(block, filled, position * width - filled);
            filled = 0;
        }
    }
}
