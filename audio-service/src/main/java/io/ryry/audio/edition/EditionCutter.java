package io.ryry.audio.edition;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.chunk.ChunkRecord;
import io.ryry.audio.chunk.ChunkStore;
import io.ryry.audio.store.ObjectPins;
import io.ryry.wire.Chunk;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Cuts a channel's editions. */
public record EditionCutter(
        ChannelRenderer renderer,
        ChunkCatalog catalog,
        ChunkStore store,
        EditionStore editionStore,
        EditionWriter writer,
        EditionTimer timer,
        ObjectPins pins,
        Clock clock) {
    private static final Logger LOG = Logger.getLogger(EditionCutter.class);

    /** A chunk on offer has lost its record, or another instance has replaced it. */
    private static final class Vanished extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public synchronized void cutIfDue() {
        editionStore.catchUp();
        long next = editionStore.nextNumber();
        if (isDue()) {
            editionStore.refresh();
            cut(next);
        }
    }

    /** The new edition, which may be that of an instance that was quicker; empty if there is no fresh news. */
    public synchronized Optional<Edition> cutNow() {
        editionStore.refresh();
        long next = editionStore.nextNumber();
        cut(next);
        return editionStore.latest().filter(edition -> edition.number() >= next);
    }

    private boolean isDue() {
        Instant now = clock.instant();
        AiredChunks aired = editionStore.aired();
        List<Chunk> unaired =
                onOffer(now).stream().filter(chunk -> !aired.has(chunk)).toList();
        // Receivers that are set for new settings cannot read an edition with the old ones, so it counts as none.
        return editionStore
                .latest()
                .filter(edition -> renderer.has(edition.settings()))
                .map(edition -> timer.isDue(edition.cut(), unaired, now))
                .orElseGet(() -> EditionTimer.hasSettled(unaired, now));
    }

    private void cut(long number) {
        boolean settled = false;
        while (!settled) {
            try {
                EditionStore.Position position = editionStore.position();
                if (position.nextNumber() == number) {
                    cut(number, position.aired());
                }
                settled = true;
            } catch (Vanished e) {
                LOG.debug("choosing again without a chunk that has gone");
            }
        }
    }

    private void cut(long number, AiredChunks aired) {
        Instant now = clock.instant();
        Map<String, ChunkRecord> records = new HashMap<>();
        List<ChunkExcerpt> excerpts = new EditionPlanner(
                        writer.room(), aired, chunk -> record(chunk, records).pieces())
                .choose(onOffer(now));
        if (excerpts.isEmpty()) {
            return;
        }
        try (ObjectPins.Pin pin =
                pins.pin(excerpts.stream().map(excerpt -> excerpt.chunk().key()).toList())) {
            Edition edition =
                    writer.print(number, now.truncatedTo(ChronoUnit.MILLIS), excerpts, chunk -> record(chunk, records));
            if (editionStore.publish(edition, aired.after(excerpts, catalog.all(), editionStore.chunkIds()))) {
                LOG.infof(
                        "edition %s cut for %s: %d articles, %d s",
                        edition.name(),
                        excerpts.get(0).chunk().channel(),
                        excerpts.size(),
                        Math.round(edition.seconds()));
            }
        }
    }

    private ChunkRecord record(Chunk chunk, Map<String, ChunkRecord> read) {
        return read.computeIfAbsent(
                chunk.id(),
                id -> store.recordOf(chunk.key()).filter(store::ensureAudio).orElseThrow(() -> {
                    LOG.warnf(
                            "article %s is left out of an edition of %s: its chunk is gone or replaced",
                            chunk.article().id(), chunk.channel());
                    catalog.remove(chunk);
                    return new Vanished();
                }));
    }

    private List<Chunk> onOffer(Instant now) {
        return catalog.all().stream()
                .filter(chunk ->
                        renderer.has(chunk.settings()) && !chunk.article().expiredAt(now))
                .toList();
    }
}
