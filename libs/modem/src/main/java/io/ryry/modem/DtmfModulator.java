package io.ryry.modem;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import java.io.IOException;

/** Telephone keypad tones. A comma is a pause; the spaces and signs that people put in numbers take no time. */
final class DtmfModulator extends KeyedModulator {
    private static final String KEYPAD = "123A456B789C*0#D";
    private static final String SEPARATORS = " \t\r\n-.()/+";
    private static final int[] ROW_HZ = {697, 770, 852, 941};
    private static final int[] COLUMN_HZ = {1209, 1336, 1477, 1633};
    private static final double PAUSE_SECONDS = 2;
    private static final double EDGE_SECONDS = 0.003;

    private final DtmfSettings settings;
    private final int rate;

    DtmfModulator(DtmfSettings settings, int rate) {
        this.settings = settings;
        this.rate = rate;
    }

    static double seconds(byte[] codes, DtmfSettings settings) {
        double seconds = 0;
        for (byte code : codes) {
            seconds += seconds(code, settings);
        }
        return seconds;
    }

    private static double seconds(byte code, DtmfSettings settings) {
        if (button(code) >= 0) {
            return settings.digit() + settings.gap();
        }
        if (code == ',') {
            return PAUSE_SECONDS;
        }
        if (SEPARATORS.indexOf(code) >= 0) {
            return 0;
        }
        throw new BadInputException("DTMF has no key " + Printable.quote(Character.toString(code & 0xFF))
                + "; it has 0 to 9, A to D, * and #, and a comma is a pause");
    }

    private static int button(byte code) {
        return KEYPAD.indexOf(Character.toUpperCase(code & 0xFF));
    }

    @Override
    void key(byte[] codes, SampleBlocks out) throws IOException {
        double seconds = 0;
        for (byte code : codes) {
            if (button(code) >= 0) {
                out.silenceUntil(Math.round(seconds * rate));
                digit(button(code), out);
            }
            seconds += seconds(code, settings);
        }
    }

    private void digit(int button, SampleBlocks out) throws IOException {
        long row = SineTable.phase((double) ROW_HZ[button / COLUMN_HZ.length] / rate);
        long column = SineTable.phase((double) COLUMN_HZ[button % COLUMN_HZ.length] / rate);
        double length = settings.digit() * rate;
        double edge = EDGE_SECONDS * rate;
        for (int n = 0; n < length + edge; n++) {
            out.add(gain(n, length, edge) * (out.sine(n * row) + out.sine(n * column)) / 2);
        }
    }
}
