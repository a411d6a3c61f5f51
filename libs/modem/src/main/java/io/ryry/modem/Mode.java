package io.ryry.modem;

/** A way of putting line codes on the air. */
public enum Mode {
    RTTY,
    ASCII,
    TDD,
    BELL103,
    V21,
    CW,
    DTMF;

    /** Whether characters are start-stop bits on a mark and a space tone. */
    public boolean isFsk() {
        return this != CW && this != DTMF;
    }
}
