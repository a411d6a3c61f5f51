package io.ryry.transmitter.line;

import java.io.IOException;

/** Tells the sending thread that another has unkeyed the transmitter. */
public final class CutException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean fault;

    CutException(String reason, boolean fault) {
        super(reason);
        this.fault = fault;
    }

    /** True for the watchdog, false for an emergency stop or a shutdown. */
    boolean fault() {
        return fault;
    }
}
