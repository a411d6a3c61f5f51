package io.ryry.service;

import org.jspecify.annotations.Nullable;

/** Something that the work needs is away. The work is tried again, and is never dead-lettered for this. */
public final class OutageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message names what is away, such as "S3 is away: connection refused". */
    public OutageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public OutageException(String message) {
        super(message);
    }
}
