package io.ryry.keying.safety;

import java.io.IOException;

/** Tells the sending thread that another has unkeyed the transmitter. */
public final class UnkeyedException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean fault;

    UnkeyedException(String reason, boolean fault) {
        super(reason);
        this.fault = fault;
    }

    /** True for the watchdog, false for an emergency stop or a shutdown. */
    public boolean fault() {
        return fault;
    }
}
