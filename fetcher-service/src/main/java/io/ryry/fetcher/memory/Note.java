package io.ryry.fetcher.memory;

import io.ryry.wire.Fields;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One record of {@code articles.seen}. It holds one of its three optional parts.
 *
 * @param account stands for the API key with which a call was made
 */
public record Note(
        int schemaVersion,
        Instant at,
        @Nullable Sighting sighting,
        @Nullable Bookmark bookmark,
        @Nullable String account) {
    static final int VERSION = 1;

    public Note {
        Fields.require(at, "at");
    }
}
