package io.ryry.transmitter.line;

import java.io.IOException;

/** The hardware is well, but cannot send a format. Trying again would not help. */
public final class RefusedException extends IOException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String problem) {
        super(problem);
    }
}
