package io.ryry.modem.receive;

/**
 * What the receiver takes a start-stop signal to be.
 *
 * @param period the seconds from one start bit to the next when a machine is sending; 0 when there is no rhythm
 */
record Tuning(double markHz, double spaceHz, double baud, int dataBits, double period) {
    double bit() {
        return 1 / baud;
    }

    /** With the start bit and one stop bit. */
    int bits() {
        return dataBits + 2;
    }

    double characterSeconds() {
        return bits() / baud;
    }

    Tuning withTones(double mark, double space) {
        return new Tuning(mark, space, baud, dataBits, period);
    }

    Tuning withTiming(double newBaud, double newPeriod) {
        return new Tuning(markHz, spaceHz, newBaud, dataBits, newPeriod);
    }

    /** Whether the two could be the same sender. */
    boolean resembles(Tuning other) {
        return dataBits == other.dataBits
                && Math.abs(baud / other.baud - 1) < 0.03
                && Math.abs(markHz - other.markHz) < baud / 2
                && Math.abs(spaceHz - other.spaceHz) < baud / 2;
    }
}
