package io.ryry.modem.receive;

import static io.ryry.input.Options.plain;

import io.ryry.input.Options;
import io.ryry.modem.Mode;

/**
 * A signal as measured. What its mode lacks is 0.
 *
 * @param seconds when its first character starts, from the start of the recording
 * @param stopBits 0 when the characters keep no rhythm, as when typed by hand
 * @param toneHz the tone of Morse
 * @param wpm the speed within a Morse character
 */
public record Signal(
        Mode mode,
        double seconds,
        double markHz,
        double spaceHz,
        double baud,
        double stopBits,
        double toneHz,
        double wpm) {

    static Signal of(Mode mode, double seconds, FskTuning tuning) {
        double baud = FskHints.STANDARD_BAUDS.stream()
                .filter(standard -> Math.abs(tuning.baud() / standard - 1) < 0.001)
                .findFirst()
                .orElse(round(tuning.baud(), 100));

        return new Signal(
                mode,
                time(seconds),
                Math.rint(tuning.markHz()),
                Math.rint(tuning.spaceHz()),
                baud,
                round(tuning.stopBits(), 100),
                0,
                0);
    }

    static Signal morse(double seconds, double toneHz, double wpm) {
        return new Signal(Mode.CW, time(seconds), 0, 0, 0, 0, Math.rint(toneHz), Math.rint(wpm));
    }

    static Signal dtmf(double seconds) {
        return new Signal(Mode.DTMF, time(seconds), 0, 0, 0, 0, 0, 0);
    }

    /** Such as "rtty, 45.45 baud, mark 2125 Hz, space 2295 Hz (shift 170), 1.5 stop bits". */
    public String describe() {
        String name = Options.name(mode);
        if (!mode.isFsk()) {
            return mode == Mode.CW ? name + ", " + plain(wpm) + " wpm, tone " + plain(toneHz) + " Hz" : name;
        }
        boolean reversed = (markHz > spaceHz) != (mode == Mode.BELL103 || mode == Mode.SITOR_B);
        return name + ", " + plain(baud) + " baud, mark " + plain(markHz) + " Hz, space " + plain(spaceHz)
                + " Hz (shift " + plain(Math.abs(markHz - spaceHz)) + (reversed ? ", reversed)" : ")")
                + (stopBits == 0 ? "" : ", " + plain(stopBits) + (stopBits == 1 ? " stop bit" : " stop bits"));
    }

    private static double time(double seconds) {
        return round(Math.max(0, seconds), 10);
    }

    private static double round(double value, int parts) {
        return Math.rint(value * parts) / parts;
    }
}
