package io.ryry.modem;

/** One cycle of a sine, looked up by phase. A phase is an integer whose whole range is one cycle. */
final class SineTable {
    /** Cutting the phase to this many bits leaves noise at -85 dB, in a table that stays in the processor's cache. */
    static final int BITS = 15;

    static final int SIZE = 1 << BITS;
    private static final int SHIFT = Integer.SIZE - BITS;

    private static final int UNSIGNED_ZERO = 128;
    private static final int QUARTER = SIZE / 4;
    private static final double[] FIRST_QUARTER = new double[QUARTER + 1];

    static {
        for (int i = 0; i <= QUARTER; i++) {
            FIRST_QUARTER[i] = Math.sin(2 * Math.PI * i / SIZE);
        }
    }

    private final short[] table = new short[SIZE];
    private final int width;

    SineTable(double level, int bits) {
        width = bits / Byte.SIZE;
        double peak = level * (width == 1 ? Byte.MAX_VALUE : Short.MAX_VALUE);
        for (int i = 0; i <= QUARTER; i++) {
            short value = (short) (peak * FIRST_QUARTER[i] + 0.5);
            table[i] = value;
            table[2 * QUARTER - i] = value;
            table[2 * QUARTER + i] = (short) -value;
            table[(SIZE - i) % SIZE] = (short) -value;
        }
    }

    /** The bytes of a sample. */
    int width() {
        return width;
    }

    /** The sample at a 32-bit phase. */
    int at(int phase) {
        return table[phase >>> SHIFT];
    }

    /** Writes a sample as WAV files hold it: an unsigned byte, or a signed little-endian pair of bytes. */
    void put(int sample, byte[] out, int at) {
        if (width == 1) {
            out[at] = (byte) (sample + UNSIGNED_ZERO);
        } else {
            out[at + 1] = (byte) (sample >> Byte.SIZE);
            out[at] = (byte) sample;
        }
    }

    /** Writes a tone, with {@code bend} added to its phase. The loops do the work of {@link #put} faster. */
    void lookUp(int[] bend, int count, int first, int step, byte[] out, int at) {
        short[] sine = table;
        int phase = first;
        if (width == 1) {
            for (int i = 0; i < count; i++, phase += step) {
                out[at + i] = (byte) (sine[(phase + bend[i]) >>> SHIFT] + UNSIGNED_ZERO);
            }
        } else {
            for (int i = 0, to = at; i < count; i++, to += 2, phase += step) {
                short sample = sine[(phase + bend[i]) >>> SHIFT];
                out[to + 1] = (byte) (sample >> Byte.SIZE);
                out[to] = (byte) sample;
            }
        }
    }

    /** A number of cycles as a 64-bit phase; whole cycles drop out. */
    static long phase(double cycles) {
        return (long) ((cycles - Math.rint(cycles)) * 0x1p64);
    }
}
