package io.ryry.transmitter.telex;

import java.io.ByteArrayOutputStream;

/** A printer and keyboard in i-Telex's bit order, with a table of their own, so that they check the station's. */
public final class TelexPaper {
    private static final String LETTERS = "~T\rO HNM\nLRGIPCVEZDBSYFXAWJ~UQK~";
    private static final String FIGURES = "~5\r9 ~,.\n)4~80:=3+@?'6~/-2%~71(~";
    private static final int LTRS = 0x1F;
    private static final int FIGS = 0x1B;

    private final StringBuilder text = new StringBuilder();
    private boolean figures;

    /** WRU prints as @, and the bell as %. */
    public void print(int code) {
        figures = code == FIGS || (figures && code != LTRS);
        char printed = (figures ? FIGURES : LETTERS).charAt(code);
        if (printed != '~' && printed != '\r') {
            text.append(printed);
        }
    }

    /** A Baudot packet, with a shift only where the machine needs one. It is printed here too. */
    public byte[] type(String typed) {
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        packet.writeBytes(new byte[] {2, 0});
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            if ((figures ? FIGURES : LETTERS).indexOf(c) < 0) {
                packet.write(figures ? LTRS : FIGS);
                print(figures ? LTRS : FIGS);
            }
            int code = (figures ? FIGURES : LETTERS).indexOf(c);
            packet.write(code);
            print(code);
        }
        byte[] bytes = packet.toByteArray();
        bytes[1] = (byte) (bytes.length - 2);
        return bytes;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
