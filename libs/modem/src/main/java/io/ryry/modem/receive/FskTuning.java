package io.ryry.modem.receive;

/**
 * What the receiver takes a start-stop signal to be.
 *
 * @param period the seconds from one start bit to the next when a machine is sending; 0 when there is no rhythm
 */
record FskTuning(double markHz, double spaceHz, double baud, int dataBits, double period) {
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

    /** The share of one tone's power that the filter of the other hears. */
    double leakage() {
        double halfTurn = Math.PI * (markHz - spaceHz) / baud;
        return Math.pow(Math.sin(halfTurn) / halfTurn, 2);
    }

    /** 0 when there is no rhythm. */
    double stopBits() {
        return Math.max(0, period * baud - 1 - dataBits);
    }

    boolean isAscii() {
        return dataBits >= 7;
    }

    /** Whether characters that start at these times follow each other as a machine sends them. */
    boolean isInRhythm(double start, double next) {
        return Math.abs(next - start - period) < bit() / 4;
    }

    boolean hasUsualStop() {
        return stopBits() > 0.8 && stopBits() < 2.2;
    }

    /** Whether the tones are far enough apart to be two. */
    boolean isKeyable() {
        return Math.abs(markHz - spaceHz) > 0.4 * baud;
    }

    FskTuning withTones(double mark, double space) {
        return new FskTuning(mark, space, baud, dataBits, period);
    }

    FskTuning withTiming(double newBaud, double newPeriod) {
        return new FskTuning(markHz, spaceHz, newBaud, dataBits, newPeriod);
    }

    /** Whether the two could be the same sender. */
    boolean resembles(FskTuning other) {
        return isAscii() == other.isAscii()
                && Math.abs(baud / other.baud - 1) < 0.03
                && Math.abs(markHz - other.markHz) < baud / 2
                && Math.abs(spaceHz - other.spaceHz) < baud / 2;
    }
}
