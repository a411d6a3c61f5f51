package io.ryry.audio.chunk;

import io.ryry.order.RunningOrder;
import io.ryry.wire.Chunk;
import io.ryry.wire.Heading;
import io.ryry.wire.config.NewsOrder;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;

/** The channel's {@link RunningOrder} as it applies to chunks. */
public record ChunkOrder(NewsOrder kind) {
    public static final Comparator<Chunk> URGENT_FIRST =
            Comparator.comparing((Chunk chunk) -> chunk.article().priority()).reversed();

    /** For reruns, among which no source waits for its turn, and for the older news of {@code order: arrival}. */
    public static final Comparator<Chunk> NEWEST_FIRST = URGENT_FIRST
            .thenComparing(chunk -> RunningOrder.dateOf(chunk.article()).orElse(Instant.MIN), Comparator.reverseOrder())
            .thenComparing(Chunk::id);

    /** A running order in which no source has had its turn yet. */
    public RunningOrder<Chunk> start() {
        return new RunningOrder<>(kind, Chunk::article, Comparator.comparing(Chunk::id));
    }

    /** Whether the chunk may be one of a row of parts, which keep their order. */
    public boolean isPart(Chunk chunk) {
        return kind == NewsOrder.FRESHEST && RunningOrder.wasPosted(chunk.article());
    }

    /** Whether the one must not overtake the other. */
    public boolean follows(Chunk later, Chunk earlier) {
        Heading one = later.article();
        Heading other = earlier.article();
        return isPart(later)
                && isPart(earlier)
                && Objects.equals(one.source(), other.source())
                && one.priority() == other.priority();
    }
}
