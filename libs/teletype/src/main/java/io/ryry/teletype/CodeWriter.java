package io.ryry.teletype;

import java.io.ByteArrayOutputStream;

/** Turns characters that the alphabet has into codes, keeping track of the receiver's shift. */
final class CodeWriter {
    private static final byte UNKNOWN = -1;
    private static final byte ASCII_RUBOUT = 0x7F;
    private static final int TDD_CODES_PER_SHIFT = 72;

    private final PageSettings settings;
    private final Alphabet alphabet;
    private final ByteArrayOutputStream codes = new ByteArrayOutputStream();
    private byte shift = UNKNOWN;
    private int sinceShift;
    private boolean lineStarted;

    CodeWriter(PageSettings settings) {
        this.settings = settings;
        this.alphabet = settings.alphabet();
    }

    void print(char c) {
        if (!alphabet.isBaudot()) {
            codes.write(c);
            return;
        }
        startLine();
        int code = settings.type().bits(c);
        if (c == ' ') {
            write(code);
            if (shift == Baudot.FIGS) {
                shift = switch (settings.shiftPolicy()) {
                    case SAFE -> UNKNOWN;
                    // With two cases of letters, there is no telling to which a machine falls back.
                    case UNSHIFT_ON_SPACE -> alphabet == Alphabet.MTK2 ? UNKNOWN : Baudot.LTRS;
                    case NO_UNSHIFT -> Baudot.FIGS;
                };
            }
            return;
        }
        byte needed = settings.type().shift(c);
        if (shift != needed || shiftIsDue()) {
            state(needed);
        }
        write(code);
    }

    /** One carriage return, and fill that gives the carriage as long to get back as a line end does. */
    void overstrike() {
        step("cr");
        for (int i = 1; i < settings.lineEnd().steps().size(); i++) {
            step("ltrs");
        }
        shift = UNKNOWN;
    }

    void loseShift() {
        shift = UNKNOWN;
    }

    void endLine() {
        if (alphabet == Alphabet.MORSE) {
            codes.write('\n');
            return;
        }
        settings.lineEnd().steps().forEach(this::step);
        shift = UNKNOWN;
        lineStarted = false;
    }

    /** The codes written since the last call. */
    byte[] take() {
        byte[] taken = codes.toByteArray();
        codes.reset();
        return taken;
    }

    private void step(String name) {
        startLine();
        boolean baudot = alphabet.isBaudot();
        switch (name) {
            case "cr" -> write(baudot ? Baudot.CR : '\r');
            case "lf" -> write(baudot ? Baudot.LF : '\n');
            default -> write(baudot ? Baudot.LTRS : ASCII_RUBOUT);
        }
    }

    /** A TDD expects LTRS first, and sending can start at any line. */
    private void startLine() {
        if (!lineStarted && alphabet == Alphabet.TDD) {
            state(Baudot.LTRS);
        }
        lineStarted = true;
    }

    private boolean shiftIsDue() {
        return alphabet == Alphabet.TDD && sinceShift >= TDD_CODES_PER_SHIFT;
    }

    private void state(byte needed) {
        codes.write(needed);
        shift = needed;
        sinceShift = 0;
    }

    private void write(int code) {
        if (shiftIsDue()) {
            state(Baudot.LTRS);
        }
        codes.write(code);
        sinceShift++;
    }
}
