package io.ryry.audio.chunk;

import io.ryry.input.Options;
import io.ryry.order.StoryVersions;
import io.ryry.order.StoryVersions.Fact;
import io.ryry.wire.Chunk;
import io.ryry.wire.Frame;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Turns each frame into a chunk once, however often the frame arrives and wherever an earlier try broke off. */
public record ChunkIntake(ChunkStore store, ChunkCatalog catalog, StoryVersions versions, Clock clock) {
    private static final Logger LOG = Logger.getLogger(ChunkIntake.class);

    /** Returns once the chunk is stored and {@code announce} has returned. */
    public void accept(Frame frame, Consumer<Chunk> announce) {
        Optional<Fact> ending = versions.ending(frame.article().id());
        if (ending.isPresent()) {
            LOG.infof(
                    "article %s is not rendered for %s: it has been %s",
                    frame.article().id(), frame.channel(), Options.name(ending.get()));
        } else if (!catalog.isAnnounced(frame.id())) {
            catalog.find(frame.id()).or(() -> obtain(frame)).ifPresent(chunk -> {
                announce.accept(chunk);
                catalog.markAnnounced(chunk.id());
            });
        }
    }

    /**
     * Takes note of an announcement, which may be another instance's. The message only says where to look.
     *
     * @param recent false if the chunk is older than the last listing of the bucket, which then has the last word
     */
    public void heard(Chunk chunk, boolean recent) {
        if (recent
                && catalog.find(chunk.id()).isEmpty()
                && versions.ending(chunk.article().id()).isEmpty()) {
            store.record(chunk.id()).ifPresent(this::adopt);
        }
        catalog.markAnnounced(chunk.id());
    }

    private Optional<Chunk> obtain(Frame frame) {
        Optional<ChunkRecord> known = store.record(frame.id());
        if (known.isPresent()) {
            return adopt(known.get());
        }
        if (frame.article().expiredAt(clock.instant())) {
            LOG.infof(
                    "article %s is not rendered for %s: it has expired",
                    frame.article().id(), frame.channel());
            return Optional.empty();
        }

        Chunk chunk = store.create(frame, clock.instant()).orElse(null);
        if (chunk == null) {
            return store.record(frame.id()).flatMap(this::adopt);
        }
        catalog.add(chunk);
        LOG.infof(
                "article %s rendered for %s: %d s, %s",
                frame.article().id(), frame.channel(), Math.round(chunk.seconds()), chunk.key());
        return Optional.of(chunk);
    }

    private Optional<Chunk> adopt(ChunkRecord record) {
        if (!store.hasAudio(record.chunk())) {
            return Optional.empty();
        }
        catalog.add(record.chunk());
        return Optional.of(record.chunk());
    }
}
