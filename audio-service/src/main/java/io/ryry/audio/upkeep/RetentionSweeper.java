package io.ryry.audio.upkeep;

import io.micrometer.core.instrument.Counter;
import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.chunk.ChunkOrder;
import io.ryry.audio.edition.AiredChunks;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.edition.EditionStore;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.story.KnownChanges;
import io.ryry.order.StoryVersions;
import io.ryry.wire.Chunk;
import io.ryry.wire.config.EditionConfig;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;

/**
 * Keeps a channel within its bounds of age and size. An object first goes off offer, and is removed only after a grace
 * in which every instance learns of that and says which objects it is still reading. Not thread-safe.
 */
public final class RetentionSweeper {
    public static final Duration GRACE = Duration.ofSeconds(10);

    private static final Duration LONGEST_SERIAL = RecordRetention.KEPT.minusDays(1);
    private static final Logger LOG = Logger.getLogger(RetentionSweeper.class);

    private final Bucket bucket;
    private final ObjectKeys keys;
    private final EditionConfig config;
    private final ChunkCatalog catalog;
    private final ChunkOrder order;
    private final KnownChanges changes;
    private final EditionStore editionStore;
    private final ObjectPins pins;
    private final Counter unaired;
    private final Map<String, Instant> toRemove = new HashMap<>();
    private final Set<String> takenOff = new HashSet<>();

    public RetentionSweeper(
            Bucket bucket,
            ObjectKeys keys,
            EditionConfig config,
            ChunkCatalog catalog,
            ChunkOrder order,
            KnownChanges changes,
            EditionStore editionStore,
            ObjectPins pins,
            Counter unaired) {
        this.bucket = bucket;
        this.keys = keys;
        this.config = config;
        this.catalog = catalog;
        this.order = order;
        this.changes = changes;
        this.editionStore = editionStore;
        this.pins = pins;
        this.unaired = unaired;
    }

    /** Has the object removed at that time, unless something needs it then. */
    void removeAt(String key, Instant due) {
        toRemove.putIfAbsent(key, due);
    }

    /** Whether the chunk went off offer here, though its audio may stay for an edition or a download. */
    boolean hasTakenOff(String key) {
        return takenOff.contains(key);
    }

    public void sweep(Instant now) {
        for (Optional<Edition> old = editionStore.takeRetired(); old.isPresent(); old = editionStore.takeRetired()) {
            old.get().keys().forEach(key -> toRemove.put(key, now.plus(GRACE)));
            toRemove.put(keys.manifest(old.get().number()), now.plus(GRACE));
        }
        trim(now);
        List<String> due = toRemove.keySet().stream()
                .filter(key -> !now.isBefore(toRemove.get(key)))
                .toList();
        if (due.isEmpty()) {
            return;
        }
        // In this order: a cut pins its chunks until its edition is stored.
        Set<String> pinned = pins.everywhere();
        editionStore.refresh();
        Set<String> needed = needed();
        for (String key : due) {
            if (needed.contains(key)) {
                toRemove.remove(key);
            } else if (pinned.contains(key)) {
                toRemove.put(key, now.plus(GRACE));
            } else {
                bucket.delete(key);
                takenOff.remove(key);
                toRemove.remove(key);
            }
        }
    }

    Set<String> needed() {
        Set<String> needed = new HashSet<>(editionStore.storedBytes().keySet());
        catalog.all().forEach(chunk -> needed.add(chunk.key()));
        return needed;
    }

    private void trim(Instant now) {
        AiredChunks aired = editionStore.aired();
        Map<String, Long> inEditions = editionStore.storedBytes();
        long room = config.storageBytes()
                - inEditions.values().stream().mapToLong(Long::longValue).sum();
        int places = ChunkCatalog.MOST_CHUNKS;
        StoryVersions versions = changes.at(editionStore.wentOut());
        List<Chunk> chunks = catalog.all();
        Comparator<Chunk> worthiestFirst = Comparator.comparing(aired::has)
                .thenComparing(order.start()
                        .droppedFirst(chunks.stream()
                                .filter(chunk -> !aired.has(chunk))
                                .toList())
                        .reversed());
        for (Chunk chunk : chunks.stream().sorted(worthiestFirst).toList()) {
            long bytes = inEditions.containsKey(chunk.key()) ? 0 : chunk.bytes();
            boolean serial = !aired.has(chunk)
                    && (aired.progress(chunk) > 0
                            || chunk.seconds() > (double) config.budget().toSeconds());
            boolean unheard = !aired.has(chunk) && !inEditions.containsKey(chunk.key());
            if (versions.ending(chunk.article().id()).isPresent()) {
                takeOff(chunk, unheard, "it has ended", now);
            } else if (chunk.article().expiredAt(now)) {
                takeOff(chunk, unheard, "it has expired", now);
            } else if (chunk.rendered()
                    .plus(serial ? LONGEST_SERIAL : config.maxAge())
                    .isBefore(now)) {
                takeOff(chunk, unheard, "it is too old", now);
            } else if (places == 0 || (bytes > 0 && bytes > room)) {
                takeOff(chunk, unheard, "the channel's storage is full", now);
            } else {
                room -= bytes;
                places--;
            }
        }
    }

    private void takeOff(Chunk chunk, boolean unheard, String reason, Instant now) {
        catalog.remove(chunk);
        takenOff.add(chunk.key());
        toRemove.put(chunk.key(), now.plus(GRACE));
        Optional<String> refusal = changes.at(editionStore.wentOut()).refusal(chunk.article());
        if (refusal.isPresent()) {
            LOG.infof("article %s leaves %s: %s", chunk.article().id(), keys.channel(), refusal.get());
        } else if (unheard) {
            unaired.increment();
            LOG.warnf(
                    "article %s leaves %s before an edition had room for it: %s",
                    chunk.article().id(), keys.channel(), reason);
        }
    }
}
