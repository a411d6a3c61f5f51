package io.ryry.transmitter.journal;

import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Text to be sent, as the journal stores it.
 *
 * @param planned when the schedule wants it to start
 * @param com the port that $COM chose, or 0
 * @param settings the options of its line format
 */
public record StoredItem(
        String id,
        AsRun.Kind kind,
        @Nullable String articleId,
        String title,
        Priority priority,
        Instant received,
        @Nullable Instant expires,
        @Nullable Instant planned,
        int com,
        Map<String, Object> settings,
        List<byte[]> lines) {
    private static final int BYTES_PER_ARRAY = 24;

    StoredItem sharing(Map<String, Object> sameSettings) {
        return new StoredItem(
                id, kind, articleId, title, priority, received, expires, planned, com, sameSettings, lines);
    }

    public StoredItem expiring(Instant at) {
        return new StoredItem(id, kind, articleId, title, priority, received, at, planned, com, settings, lines);
    }

    public StoredItem plannedFor(Instant at) {
        return new StoredItem(id, kind, articleId, title, priority, received, expires, at, com, settings, lines);
    }

    /** Roughly what its lines take of the heap. */
    long bytes() {
        return lines.stream().mapToLong(line -> line.length + BYTES_PER_ARRAY).sum();
    }
}
