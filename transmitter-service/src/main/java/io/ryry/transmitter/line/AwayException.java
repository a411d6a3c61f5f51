package io.ryry.transmitter.line;

import java.io.IOException;

/** A device could not be reached at all. Nothing was keyed by trying, so it can be tried again soon. */
public final class AwayException extends IOException {
    private static final long serialVersionUID = 1L;

    public AwayException(String problem) {
        super(problem);
    }
}
