package io.ryry.transmitter.house;

import com.fasterxml.jackson.annotation.JsonValue;
import io.ryry.input.Options;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Why ordinary news has to wait. It is never a fault.
 *
 * @param until when the next story may start; null under a daily limit of 0
 */
public record Quiet(Reason reason, @Nullable Instant until) {
    /** Outside the hours, the day's stories all printed, or the next one not yet due. */
    public enum Reason {
        HOURS,
        DAILY_LIMIT,
        SPREADING;

        @JsonValue
        @Override
        public String toString() {
            return Options.name(this);
        }
    }
}
