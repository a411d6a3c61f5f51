package io.ryry.audio;

import io.micrometer.core.instrument.Counter;
import io.ryry.audio.chunk.Catalog;
import io.ryry.audio.chunk.IdMemory;
import io.ryry.audio.edition.Aired;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.edition.Shelf;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.Keys;
import io.ryry.audio.store.Pins;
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
final class Sweeper {
    static final Duration GRACE = Duration.ofSeconds(10);

    private static final Duration LONGEST_SERIAL = IdMemory.KEPT.minusDays(1);
    private static final Logger LOG = Logger.getLogger(Sweeper.class);

    private final Bucket bucket;
    private final Keys keys;
    private final EditionConfig config;
    private final Catalog catalog;
    private final Shelf shelf;
    private final Pins pins;
    private final Counter unaired;
    private final Map<String, Instant> condemned = new HashMap<>();
    private final Set<String> withdrawn = new HashSet<>();

    Sweeper(Bucket bucket, Keys keys, EditionConfig config, Catalog catalog, Shelf shelf, Pins pins, Counter unaired) {
        this.bucket = bucket;
        this.keys = keys;
        this.config = config;
        this.catalog = catalog;
        this.shelf = shelf;
        this.pins = pins;
        this.unaired = unaired;
    }

    /** Has the object removed at that time, unless something needs it then. */
    void condemn(String key, Instant due) {
        condemned.putIfAbsent(key, due);
    }

    /** Whether the chunk went off offer here, though its audio may stay for an edition or a download. */
    boolean hasWithdrawn(String key) {
        return withdrawn.contains(key);
    }

    void sweep(Instant now) {
        for (Optional<Edition> old = shelf.takeRetired(); old.isPresent(); old = shelf.takeRetired()) {
            old.get().keys().forEach(key -> condemned.put(key, now.plus(GRACE)));
            condemned.put(keys.manifest(old.get().number()), now.plus(GRACE));
        }
        trim(now);
        List<String> due = condemned.keySet().stream()
                .filter(key -> !now.isBefore(condemned.get(key)))
                .toList();
        if (due.isEmpty()) {
            return;
        }
        // In this order: a cut pins its chunks until its edition is on the shelf.
        Set<String> pinned = pins.everywhere();
        shelf.refresh();
        Set<String> needed = needed();
        for (String key : due) {
            if (needed.contains(key)) {
                condemned.remove(key);
            } else if (pinned.contains(key)) {
                condemned.put(key, now.plus(GRACE));
            } else {
                bucket.delete(key);
                withdrawn.remove(key);
                condemned.remove(key);
            }
        }
    }

    Set<String> needed() {
        Set<String> needed = new HashSet<>(shelf.storedBytes().keySet());
        catalog.all().forEach(chunk -> needed.add(chunk.key()));
        return needed;
    }

    private void trim(Instant now) {
        Aired aired = shelf.aired();
        Map<String, Long> shelved = shelf.storedBytes();
        long room = config.storageBytes()
                - shelved.values().stream().mapToLong(Long::longValue).sum();
        int places = Catalog.MOST_CHUNKS;
        Comparator<Chunk> worthiestFirst = Comparator.comparing(aired::has)
                .thenComparing(Catalog.URGENT_FIRST)
                .thenComparing(Catalog.NEWEST_FIRST);
        for (Chunk chunk : catalog.all().stream().sorted(worthiestFirst).toList()) {
            long bytes = shelved.containsKey(chunk.key()) ? 0 : chunk.bytes();
            boolean serial = !aired.has(chunk)
                    && (aired.progress(chunk) > 0
                            || chunk.seconds() > (double) config.budget().toSeconds());
            boolean unheard = !aired.has(chunk) && !shelved.containsKey(chunk.key());
            if (chunk.article().expiredAt(now)) {
                withdraw(chunk, unheard, "it has expired", now);
            } else if (chunk.rendered()
                    .plus(serial ? LONGEST_SERIAL : config.maxAge())
                    .isBefore(now)) {
                withdraw(chunk, unheard, "it is too old", now);
            } else if (places == 0 || (bytes > 0 && bytes > room)) {
                withdraw(chunk, unheard, "the channel's storage is full", now);
            } else {
                room -= bytes;
                places--;
            }
        }
    }

    private void withdraw(Chunk chunk, boolean unheard, String reason, Instant now) {
        catalog.remove(chunk);
        withdrawn.add(chunk.key());
        condemned.put(chunk.key(), now.plus(GRACE));
        if (unheard) {
            unaired.increment();
            LOG.warnf(
                    "article %s leaves %s before an edition had room for it: %s",
                    chunk.article().id(), keys.channel(), reason);
        }
    }
}
