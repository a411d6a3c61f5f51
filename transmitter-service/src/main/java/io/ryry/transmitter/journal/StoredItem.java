package io.ryry.transmitter.journal;

import io.ryry.wire.AsRun;
import io.ryry.wire.Heading;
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
 * @param article what orders it and ties it to other versions; absent for all but wire news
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
        List<byte[]> lines,
        @Nullable Heading article) {
    private static final int BYTES_PER_ARRAY = 24;

    /** Text that came with no heading counts as posted by the operator. */
    public Heading heading() {
        return article != null
                ? article
                : new Heading(
                        articleId == null ? id : articleId,
                        title,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        priority,
                        received);
    }

    StoredItem sharing(Map<String, Object> sameSettings) {
        return new StoredItem(
                id, kind, articleId, title, priority, received, expires, planned, com, sameSettings, lines, heading());
    }

    public StoredItem expiring(Instant at) {
        return new StoredItem(
                id, kind, articleId, title, priority, received, at, planned, com, settings, lines, article);
    }

    public StoredItem plannedFor(Instant at) {
        return new StoredItem(
                id, kind, articleId, title, priority, received, expires, at, com, settings, lines, article);
    }

    /** Roughly what its lines and ids take of the heap. */
    long bytes() {
        return lines.stream().mapToLong(line -> line.length + BYTES_PER_ARRAY).sum()
                + heading().replaces().stream()
                        .mapToLong(old -> old.length() + 2L * BYTES_PER_ARRAY)
                        .sum();
    }
}
