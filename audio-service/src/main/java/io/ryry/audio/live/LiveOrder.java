package io.ryry.audio.live;

import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.chunk.ChunkOrder;
import io.ryry.audio.story.KnownChanges;
import io.ryry.audio.story.PlayedStories;
import io.ryry.order.RunningOrder;
import io.ryry.order.StoryVersions;
import io.ryry.wire.Chunk;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import io.ryry.wire.config.LiveConfig;
import io.ryry.wire.config.NewsOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses what one broadcast plays: news in the running order, and else reruns, if it has those. Not thread-safe. */
final class LiveOrder {
    /** Only news that is younger breaks in. With {@code order: arrival} it also goes before older news. */
    private static final Duration FRESH = Duration.ofMinutes(30);
    /** What came longer before a broadcast began is not breaking news to those who tune in. */
    private static final Duration BREAKING = Duration.ofMinutes(5);

    private final ChunkCatalog catalog;
    private final ChunkOrder order;
    private final LiveConfig config;
    private final RunningOrder<Chunk> running;
    private final PlayedStories played;
    private final StoryVersions versions;
    private final Instant breakingSince;

    LiveOrder(
            ChunkCatalog catalog,
            ChunkOrder order,
            LiveConfig config,
            KnownChanges changes,
            PlayedStories played,
            Instant began) {
        this.config = config;
        this.catalog = catalog;
        this.order = order;
        this.running = order.start();
        this.played = played;
        this.versions = changes.at(played.ids());
        this.breakingSince = began.minus(BREAKING);
    }

    LiveConfig config() {
        return config;
    }

    StoryVersions versions() {
        return versions;
    }

    /** The first of the wanted news that may break into this chunk. */
    Optional<Chunk> breaking(Chunk onAir, Predicate<Chunk> wanted, Instant now) {
        Instant since = now.minus(FRESH);
        return running.first(onOffer(now, chunk -> chunk.rendered().isAfter(since) && wanted.test(chunk))
                .filter(chunk -> isUnplayed(chunk) && !isRepeat(chunk) && !order.follows(chunk, onAir))
                .toList());
    }

    /** News that has not gone out, else the rerun that has rested longest. */
    Optional<Chunk> next(Instant now) {
        Instant since = now.minus(FRESH);
        List<Chunk> news = onOffer(now, chunk -> isUnplayed(chunk) && !isPast(chunk, since))
                .toList();
        Optional<Chunk> first = order.kind() == NewsOrder.FRESHEST
                ? running.first(news)
                : running.first(news.stream()
                                .filter(chunk -> chunk.rendered().isAfter(since))
                                .toList())
                        .or(() -> news.stream().min(ChunkOrder.NEWEST_FIRST));
        return first.or(() -> onOffer(now, any -> true)
                .min(Comparator.comparingLong(
                                (Chunk chunk) -> played.turn(chunk.article().id()))
                        .thenComparing(ChunkOrder.NEWEST_FIRST)));
    }

    boolean isUnplayed(Chunk chunk) {
        return played.turn(chunk.article().id()) == 0;
    }

    /** Whether the chunk would ring bells that are not for new news. */
    boolean isRepeat(Chunk chunk) {
        Heading article = chunk.article();
        return article.priority() != Priority.ROUTINE
                && (!isUnplayed(chunk) || article.received().isBefore(breakingSince));
    }

    void began(Chunk chunk) {
        running.began(chunk);
        played.add(chunk.article().id());
    }

    /** An old alarm is left to the reruns, unless it is a warning that is still in force. */
    private boolean isPast(Chunk chunk, Instant since) {
        return isRepeat(chunk)
                && chunk.article().expires() == null
                && chunk.article().received().isBefore(since);
    }

    /** Whoever switches a machine on to a silent stream does not want the day's news so far. */
    private boolean isNew(Chunk chunk) {
        return isUnplayed(chunk) && !chunk.article().received().isBefore(breakingSince);
    }

    private Stream<Chunk> onOffer(Instant now, Predicate<Chunk> wanted) {
        return catalog.stream()
                .filter(chunk -> !config.fallsSilent() || isNew(chunk))
                .filter(wanted)
                .filter(chunk -> !chunk.article().expiredAt(now)
                        && versions.refusal(chunk.article()).isEmpty());
    }
}
