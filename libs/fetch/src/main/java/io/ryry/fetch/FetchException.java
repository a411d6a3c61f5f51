package io.ryry.fetch;

import io.ryry.input.Printable;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why something could not be fetched, in plain words. It never holds a path, a query or a cause: they may hold a key. */
public final class FetchException extends IOException {
    private static final long serialVersionUID = 1L;

    private static final int TIMED_OUT = -1;

    private final int status;
    private final @Nullable Duration retryAfter;
    private final byte[] reply;

    public FetchException(String reason) {
        this(reason, 0, null, new byte[0]);
    }

    FetchException(String reason, int status, @Nullable Duration retryAfter, byte[] reply) {
        super(Printable.line(reason));
        this.status = status;
        this.retryAfter = retryAfter;
        this.reply = reply;
    }

    /** For a request that is not made, since the server has asked to be left alone for this much longer. */
    public static FetchException paused(String reason, Duration left) {
        return new FetchException(reason, 0, left, new byte[0]);
    }

    static FetchException timeout(String reason) {
        return new FetchException(reason, TIMED_OUT, null, new byte[0]);
    }

    /** The same failure in other words. */
    public FetchException saying(String reason) {
        return new FetchException(reason, status, retryAfter, reply);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** The HTTP status; 0 if there was no reply. */
    public int status() {
        return Math.max(status, 0);
    }

    public boolean timedOut() {
        return status == TIMED_OUT;
    }

    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }

    /** The start of the error reply's body. */
    public byte[] reply() {
        return reply.clone();
    }
}
