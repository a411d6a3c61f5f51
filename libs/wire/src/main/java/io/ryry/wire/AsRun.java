package io.ryry.wire;

import com.fasterxml.jackson.annotation.JsonValue;
import io.ryry.input.Options;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One row of a transmitter's as-run log, on {@code transmitter.log}.
 *
 * @param sequence counts a transmitter's rows from 1; a reader of the topic drops repeats by it
 * @param planned when the schedule wanted it to start
 * @param started when its first character went out, if one did
 * @param seconds the air time of what was sent
 * @param lateSeconds started minus planned
 */
public record AsRun(
        int schemaVersion,
        String transmitter,
        long sequence,
        Kind kind,
        Outcome outcome,
        String title,
        @Nullable String articleId,
        @Nullable Priority priority,
        @Nullable Instant planned,
        @Nullable Instant started,
        Instant ended,
        double seconds,
        @Nullable Double lateSeconds,
        @Nullable String reason) {
    public static final int VERSION = 1;

    public AsRun {
        Fields.requireVersion(schemaVersion, VERSION);
        Fields.requireName(transmitter, "transmitter");
        Fields.require(kind, "kind");
        Fields.require(outcome, "outcome");
        Fields.require(title, "title");
        Fields.require(ended, "ended");
        Fields.requireSeconds(seconds);
    }

    /** Where the text came from. An event, such as an emergency stop or a fault, has no text. */
    public enum Kind {
        NEWS,
        BULLETIN,
        SCHEDULE,
        IDENTIFICATION,
        TERMINAL,
        EVENT;

        @JsonValue
        @Override
        public String toString() {
            return Options.name(this);
        }
    }

    /** Events are noted; all else is sent or dropped. */
    public enum Outcome {
        SENT,
        DROPPED,
        NOTED;

        @JsonValue
        @Override
        public String toString() {
            return Options.name(this);
        }
    }
}
