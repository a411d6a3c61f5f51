package io.ryry.audio.edition;

import io.ryry.audio.chunk.Catalog;
import io.ryry.audio.chunk.ChunkRecord;
import io.ryry.audio.chunk.ChunkStore;
import io.ryry.audio.chunk.Voice;
import io.ryry.audio.store.Pins;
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
public final class Desk {
    private static final Logger LOG = Logger.getLogger(Desk.class);

    private final Voice voice;
    private final Catalog catalog;
    private final ChunkStore store;
    private final Shelf shelf;
    private final Press press;
    private final Timetable timetable;
    private final Pins pins;
    private final Clock clock;

    /** A chunk on offer has lost its record, or another instance has replaced it. */
    private static final class Vanished extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public Desk(
            Voice voice,
            Catalog catalog,
            ChunkStore store,
            Shelf shelf,
            Press press,
            Timetable timetable,
            Pins pins,
            Clock clock) {
        this.voice = voice;
        this.catalog = catalog;
        this.store = store;
        this.shelf = shelf;
        this.press = press;
        this.timetable = timetable;
        this.pins = pins;
        this.clock = clock;
    }

    public synchronized void cutIfDue() {
        shelf.catchUp();
        long next = shelf.nextNumber();
        if (isDue()) {
            shelf.refresh();
            cut(next);
        }
    }

    /** The new edition, which may be that of an instance that was quicker; empty if there is no fresh news. */
    public synchronized Optional<Edition> cutNow() {
        shelf.refresh();
        long next = shelf.nextNumber();
        cut(next);
        return shelf.latest().filter(edition -> edition.number() >= next);
    }

    private boolean isDue() {
        Instant now = clock.instant();
        Aired aired = shelf.aired();
        List<Chunk> unaired =
                onOffer(now).stream().filter(chunk -> !aired.has(chunk)).toList();
        // Receivers that are set for new settings cannot read an edition with the old ones, so it counts as none.
        return shelf.latest()
                .filter(edition -> voice.has(edition.settings()))
                .map(edition -> timetable.isDue(edition.cut(), unaired, now))
                .orElseGet(() -> Timetable.hasSettled(unaired, now));
    }

    private void cut(long number) {
        boolean settled = false;
        while (!settled) {
            try {
                Shelf.Position position = shelf.position();
                if (position.nextNumber() == number) {
                    cut(number, position.aired());
                }
                settled = true;
            } catch (Vanished e) {
                LOG.debug("choosing again without a chunk that has gone");
            }
        }
    }

    private void cut(long number, Aired aired) {
        Instant now = clock.instant();
        Map<String, ChunkRecord> records = new HashMap<>();
        List<Excerpt> excerpts =
                new Editor(press.room(), aired, chunk -> record(chunk, records).pieces()).choose(onOffer(now));
        if (excerpts.isEmpty()) {
            return;
        }
        try (Pins.Pin pin =
                pins.pin(excerpts.stream().map(excerpt -> excerpt.chunk().key()).toList())) {
            Edition edition =
                    press.print(number, now.truncatedTo(ChronoUnit.MILLIS), excerpts, chunk -> record(chunk, records));
            if (shelf.publish(edition, aired.after(excerpts, catalog.all(), shelf.chunkIds()))) {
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
                .filter(chunk -> voice.has(chunk.settings()) && !chunk.article().expiredAt(now))
                .toList();
    }
}
