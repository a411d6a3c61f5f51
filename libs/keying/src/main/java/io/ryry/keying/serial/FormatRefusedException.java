package io.ryry.keying.serial;

import java.io.IOException;

/** The hardware is well, but cannot send a format. Trying again would not help. */
public final class FormatRefusedException extends IOException {
    private static final long serialVersionUID = 1L;

    public FormatRefusedException(String problem) {
        super(problem);
    }
}
