package io.ryry.audio.upkeep;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.chunk.ChunkRecord;
import io.ryry.audio.chunk.ChunkStore;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.edition.EditionStore;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.wire.Chunk;
import io.ryry.wire.config.EditionConfig;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;

/** Puts stored chunks on offer, rendering again those whose audio is lost or has other settings than today's. */
public record ChunkRepairer(
        ObjectKeys keys,
        EditionConfig config,
        ChannelRenderer renderer,
        ChunkCatalog catalog,
        ChunkStore store,
        EditionStore editionStore) {
    /** A server that does not force its writes to disk has written them out within this time. */
    private static final Duration WRITTEN_OUT = Duration.ofMinutes(5);

    private static final Logger LOG = Logger.getLogger(ChunkRepairer.class);

    /** Whether the chunk waits for an edition that could not take it. */
    boolean isOutdated(Chunk chunk, Instant now) {
        return !renderer.has(chunk.settings())
                && !editionStore.aired().has(chunk)
                && !chunk.article().expiredAt(now);
    }

    /** Offers audio that a listing found.  */
    void identify(Bucket.Entry audio, Instant now) {
        store.recordOf(audio.key())
                .ifPresent(record -> offer(record, record.chunk().bytes() == audio.bytes(), now));
    }

    /** Mends a chunk that is on offer, or else takes it off. */
    void renew(Chunk chunk, Instant now) {
        if (!store.recordOf(chunk.key())
                .map(record -> offer(record, false, now))
                .orElse(false)) {
            catalog.remove(chunk);
        }
    }

    /** Whether the object is a chunk, and whole now. */
    boolean restore(String key) {
        return store.recordOf(key).map(store::ensureAudio).orElse(false);
    }

    void discard(Edition broken) {
        LOG.warnf("edition %s of %s is withdrawn: a part of it is lost", broken.name(), keys.channel());
        editionStore.discard(broken);
    }

    /**
     * Offers those of the records, given newest first, whose audio a power cut took. A record also outlives audio that
     * was swept, so one counts only if it is among the last writes and the sweeper would keep its chunk.
     */
    void recover(List<Bucket.Entry> records, Instant now) {
        Instant onDisk =
                editionStore.latest().map(last -> last.cut().minus(WRITTEN_OUT)).orElse(Instant.EPOCH);
        Instant tooOld = now.minus(config.maxAge());
        List<String> absent = records.stream()
                .filter(entry ->
                        entry.modified().isAfter(onDisk) && entry.modified().isAfter(tooOld))
                .flatMap(entry -> keys.recordId(entry.key()).stream())
                .filter(id -> catalog.find(id).isEmpty())
                .toList();
        Map<String, Long> inEditions = editionStore.storedBytes();
        long room = config.storageBytes()
                - inEditions.values().stream().mapToLong(Long::longValue).sum()
                - catalog.all().stream()
                        .filter(chunk -> !inEditions.containsKey(chunk.key())
                                && !editionStore.aired().has(chunk))
                        .mapToLong(Chunk::bytes)
                        .sum();
        for (String id : absent) {
            ChunkRecord record = store.record(id).orElse(null);
            if (record == null || record.chunk().article().expiredAt(now)) {
                continue;
            }
            if (inEditions.containsKey(record.chunk().key())) {
                offer(record, false, now);
            } else if (!editionStore.aired().has(record.chunk())) {
                room -= record.chunk().bytes();
                if (room < 0 || catalog.size() >= ChunkCatalog.MOST_CHUNKS) {
                    return;
                }
                offer(record, false, now);
            }
        }
    }

    private boolean offer(ChunkRecord record, boolean knownWhole, Instant now) {
        Chunk chunk = record.chunk();
        if (isOutdated(chunk, now)) {
            return remake(record);
        }
        boolean whole = knownWhole || store.ensureAudio(record);
        if (whole) {
            catalog.add(chunk);
        }
        return whole;
    }

    private boolean remake(ChunkRecord record) {
        String article = record.chunk().article().id();
        try {
            catalog.add(store.remake(record));
            LOG.infof("article %s made again for %s: the settings have changed", article, keys.channel());
            return true;
        } catch (BadInputException e) {
            LOG.warnf(
                    "article %s leaves %s, since it cannot be made again: %s",
                    article, keys.channel(), Printable.line(e.reason()));
            return false;
        }
    }
}
