package io.ryry.modem;

/** A way of putting line codes on the air. */
public enum Mode {
    RTTY,
    ASCII,
    TDD,
    BELL103,
    V21,
    CW,
    DTMF,
    /** Five-bit codes with forward error correction; see {@link Sitor}. */
    SITOR_B;

    /** Whether characters are bits on a mark and a space tone: between a start and a stop bit, except in SITOR-B. */
    public boolean isFsk() {
        return this != CW && this != DTMF;
    }
}
