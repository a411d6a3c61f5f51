package io.ryry.fetcher;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import io.ryry.input.Options;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One entry of {@code GET /api/sources}. The counts start with the service; docs/reference/sources.md explains each. */
@JsonInclude(JsonInclude.Include.ALWAYS)
public record SourceStatus(
        String id,
        String type,
        State state,
        @Schema(nullable = true) @Nullable Instant lastSuccess,
        @Schema(nullable = true) @Nullable String lastError,
        @Schema(nullable = true) @Nullable Instant lastErrorAt,
        @Schema(nullable = true) @Nullable Instant nextPoll,
        long intervalSeconds,
        long polls,
        long failures,
        long unchanged,
        long listed,
        long filtered,
        long known,
        long published,
        long fullTexts,
        long fullTextFallbacks,
        @Schema(nullable = true) @Nullable String lastFallbackReason) {
    @Schema(name = "SourceState")
    public enum State {
        WAITING,
        OK,
        FAILING,
        OFF;

        @JsonValue
        @Override
        public String toString() {
            return Options.name(this);
        }
    }
}
