package io.ryry.transmitter.telex;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How the calls to an i-Telex machine go.
 *
 * @param to its number or address
 * @param name what the directory calls it, once it has answered
 * @param problem why the last try failed, until one succeeds
 * @param failures the tries that have failed in a row
 * @param notBefore when routine news may next bring a call, if that is still to come
 */
public record CallStatus(
        String to,
        @Nullable String name,
        @Nullable String problem,
        int failures,
        @Nullable Instant notBefore) {

    /** The problem as a sentence that stands alone. */
    public @Nullable String failure() {
        return problem == null ? null : "the call to " + to + " failed: " + problem;
    }
}
