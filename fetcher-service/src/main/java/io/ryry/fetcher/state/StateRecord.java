package io.ryry.fetcher.state;

import io.ryry.wire.Fields;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One record of {@code articles.seen}. It holds one of its four optional parts.
 *
 * @param account stands for the API key with which a call was made
 * @param pausedUntil the end of a server's Retry-After
 */
public record StateRecord(
        int schemaVersion,
        Instant at,
        @Nullable SentArticle sighting,
        @Nullable Bookmark bookmark,
        @Nullable String account,
        @Nullable Instant pausedUntil) {
    static final int VERSION = 1;

    public StateRecord {
        Fields.require(at, "at");
    }
}
