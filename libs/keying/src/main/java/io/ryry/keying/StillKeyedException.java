package io.ryry.keying;

import java.io.IOException;

/** rigctld has accepted the command to unkey, and yet reports the radio as keyed. */
final class StillKeyedException extends IOException {
    private static final long serialVersionUID = 1L;

    StillKeyedException() {
        super("rigctld reports the radio keyed even after T 0");
    }
}
