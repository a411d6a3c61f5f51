package io.ryry.modem;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Gathers the samples of one piece into blocks, and writes them as PCM. */
final class Samples {
    private static final int BLOCK = 16_384;

    private final short[] sine;
    private final int bits;
    private final OutputStream pcm;
    private final short[] block;
    private final byte[] bytes;
    private final long total;
    private int filled;
    private long position;

    /** Whatever is added beyond {@code total} samples is dropped. */
    Samples(short[] sine, int bits, long total, OutputStream pcm) {
        this.sine = sine;
        this.bits = bits;
        this.total = total;
        this.pcm = pcm;
        block = new short[(int) Math.min(BLOCK, total)];
        bytes = new byte[block.length * bits / 8];
    }

    long total() {
        return total;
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
        if (position < total) {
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
        return (int) Math.min(Math.min(end, total) - position, block.length - filled);
    }

    private void advance(int count) throws IOException {
        filled += count;
        position += count;
        if (filled == block.length || position == total) {
            write();
        }
    }

    private void write() throws IOException {
        if (bits == 16) {
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer()
                    .put(block, 0, filled);
        } else {
            for (int i = 0; i < filled; i++) {
                bytes[i] = (byte) (block[i] + 128);
            }
        }
        pcm.write(bytes, 0, filled * bits / 8);
        filled = 0;
    }
}
