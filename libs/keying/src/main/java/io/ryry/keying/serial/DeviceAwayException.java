package io.ryry.keying.serial;

import java.io.IOException;

/** A device could not be reached at all. Nothing was keyed by trying, so it can be tried again soon. */
public final class DeviceAwayException extends IOException {
    private static final long serialVersionUID = 1L;

    public DeviceAwayException(String problem) {
        super(problem);
    }
}
