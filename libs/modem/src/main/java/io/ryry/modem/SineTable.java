package io.ryry.modem;

/** One cycle of a sine, looked up by phase. A phase is an integer whose whole range is one cycle. */
final class SineTable {
    /** Cutting the phase to this many bits leaves noise at -85 dB, in a table that stays in the processor's cache. */
    static final int BITS = 15;

    static final int SIZE = 1 << BITS;
    static final int SHIFT = Integer.SIZE - BITS;

    private static final int QUARTER = SIZE / 4;
    private static final double[] FIRST_QUARTER = new double[QUARTER + 1];

    static {
        for (int i = 0; i <= QUARTER; i++) {
            FIRST_QUARTER[i] = Math.sin(2 * Math.PI * i / SIZE);
        }
    }

    private SineTable() {}

    static short[] withPeak(double peak) {
        short[] table = new short[SIZE];
        for (int i = 0; i <= QUARTER; i++) {
            short value = (short) (peak * FIRST_QUARTER[i] + 0.5);
            table[i] = value;
            table[2 * QUARTER - i] = value;
            table[2 * QUARTER + i] = (short) -value;
            table[(SIZE - i) % SIZE] = (short) -value;
        }
        return table;
    }

    /** A number of cycles as a 64-bit phase; whole cycles drop out. */
    static long phase(double cycles) {
        return (long) ((cycles - Math.rint(cycles)) * 0x1p64);
    }
}
