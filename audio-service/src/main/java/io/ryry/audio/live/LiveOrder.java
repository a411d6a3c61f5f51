package io.ryry.audio.live;

import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.wire.Chunk;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The order of a channel's live stream. It remembers what was played from one broadcast to the next. */
final class LiveOrder {
    /** With more news than air time, the stream skips ahead instead of falling ever further behind. */
    private static final Duration FRESH = Duration.ofMinutes(30);

    private static final Comparator<Chunk> AS_THEY_CAME = ChunkCatalog.URGENT_FIRST
            .thenComparing(chunk -> chunk.article().received())
            .thenComparing(Chunk::id);

    private final ChunkCatalog catalog;
    private final Map<String, Long> lastPlayed = new HashMap<>();
    private long plays;

    LiveOrder(ChunkCatalog catalog) {
        this.catalog = catalog;
    }

    /** What has lately come, is wanted and has not gone out, by priority and then in order of arrival. */
    Optional<Chunk> fresh(Instant now, Predicate<Chunk> wanted) {
        Instant since = now.minus(FRESH);
        return onOffer(now).stream()
                .filter(chunk ->
                        !lastPlayed.containsKey(chunk.id()) && chunk.rendered().isAfter(since))
                .filter(wanted)
                .min(AS_THEY_CAME);
    }

    /** Fresh news, else older news that has not gone out, else the rerun that has rested longest. */
    Optional<Chunk> next(Instant now) {
        return fresh(now, any -> true)
                .or(() -> onOffer(now).stream()
                        .min(Comparator.comparing((Chunk chunk) -> lastPlayed.getOrDefault(chunk.id(), 0L))
                                .thenComparing(ChunkCatalog.URGENT_FIRST)
                                .thenComparing(ChunkCatalog.NEWEST_FIRST)));
    }

    void played(Chunk chunk) {
        lastPlayed.keySet().removeIf(id -> catalog.find(id).isEmpty());
        lastPlayed.put(chunk.id(), ++plays);
    }

    private List<Chunk> onOffer(Instant now) {
        return catalog.all().stream()
                .filter(chunk -> !chunk.article().expiredAt(now))
                .toList();
    }
}
