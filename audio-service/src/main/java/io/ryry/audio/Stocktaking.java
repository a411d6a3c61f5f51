package io.ryry.audio;

import io.ryry.audio.chunk.Catalog;
import io.ryry.audio.chunk.ChunkRecord;
import io.ryry.audio.chunk.ChunkStore;
import io.ryry.audio.chunk.Hints;
import io.ryry.audio.chunk.Voice;
import io.ryry.audio.edition.Shelf;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.Keys;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.wire.Chunk;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jboss.logging.Logger;

/** Sets a channel's catalog right by listing the bucket, and finds the objects that a crash left behind. */
final class Stocktaking {
    /** An object that nothing names may be another instance's work in hand for this long. */
    static final Duration WORK_IN_HAND = Duration.ofMinutes(15);

    private static final Logger LOG = Logger.getLogger(Stocktaking.class);

    private final Bucket bucket;
    private final Keys keys;
    private final Voice voice;
    private final Catalog catalog;
    private final ChunkStore store;
    private final Shelf shelf;
    private final Sweeper sweeper;

    Stocktaking(
            Bucket bucket, Keys keys, Voice voice, Catalog catalog, ChunkStore store, Shelf shelf, Sweeper sweeper) {
        this.bucket = bucket;
        this.keys = keys;
        this.voice = voice;
        this.catalog = catalog;
        this.store = store;
        this.shelf = shelf;
        this.sweeper = sweeper;
    }

    void run(Instant now, Hints hints) {
        shelf.refresh();
        List<Chunk> before = catalog.all();
        Map<String, Bucket.Entry> objects = new HashMap<>();
        for (String folder : List.of(keys.chunks(), keys.editions(), keys.manifests())) {
            bucket.list(folder, entry -> objects.put(entry.key(), entry));
        }
        before.stream().filter(chunk -> !objects.containsKey(chunk.key())).forEach(catalog::remove);
        for (Bucket.Entry object : objects.values()) {
            keys.chunkId(object.key())
                    .filter(id -> catalog.find(id).isEmpty() && !sweeper.hasWithdrawn(object.key()))
                    .ifPresent(id -> identify(id, object, hints, now));
        }
        Set<String> needed = sweeper.needed();
        for (Bucket.Entry object : objects.values()) {
            if (!needed.contains(object.key())) {
                Instant abandoned = object.modified().plus(WORK_IN_HAND);
                Instant soonest = now.plus(Sweeper.GRACE);
                sweeper.condemn(object.key(), abandoned.isAfter(soonest) ? abandoned : soonest);
            }
        }
    }

    private void identify(String id, Bucket.Entry audio, Hints hints, Instant now) {
        hints.find(id)
                .filter(chunk -> chunk.key().equals(audio.key())
                        && chunk.bytes() == audio.bytes()
                        && voice.has(chunk.settings()))
                .ifPresentOrElse(
                        catalog::add,
                        () -> store.record(id)
                                .filter(record -> record.chunk().key().equals(audio.key()))
                                .ifPresent(record -> offer(record, audio, now)));
    }

    private void offer(ChunkRecord record, Bucket.Entry audio, Instant now) {
        Chunk chunk = record.chunk();
        boolean damaged = audio.bytes() != chunk.bytes();
        boolean outdated = !voice.has(chunk.settings())
                && !shelf.aired().has(chunk)
                && !chunk.article().expiredAt(now);
        if (!damaged && !outdated) {
            catalog.add(chunk);
            return;
        }
        try {
            catalog.add(store.remake(record));
            LOG.infof(
                    "article %s made again for %s: %s",
                    chunk.article().id(),
                    keys.channel(),
                    damaged ? "its audio was damaged" : "the settings have changed");
        } catch (BadInputException e) {
            LOG.warnf(
                    "article %s leaves %s, since it cannot be made again: %s",
                    chunk.article().id(), keys.channel(), Printable.line(e.reason()));
        }
    }
}
