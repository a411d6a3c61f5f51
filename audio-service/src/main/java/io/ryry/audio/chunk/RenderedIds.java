package io.ryry.audio.chunk;

import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Which ids a channel has rendered. The truth is the records in the bucket; a Bloom filter of them spares a new article
 * the look-up.
 */
public final class RenderedIds {
    /** Longer than {@code frames.baudot} keeps a frame, and than any chunk is on offer. */
    public static final Duration KEPT = Duration.ofDays(7);
    /** More than the records of all the frames that the topic can hold. */
    private static final long MOST_BYTES = 1L << 30;

    private static final int FILTER_BITS = 1 << 21;

    private final Bucket bucket;
    private final ObjectKeys keys;
    private final BitSet filter = new BitSet(FILTER_BITS);
    private volatile boolean loaded;

    public RenderedIds(Bucket bucket, ObjectKeys keys) {
        this.bucket = bucket;
        this.keys = keys;
    }

    public synchronized boolean mayHave(String id) {
        return !loaded || filter.get(bit(keys.record(id)));
    }

    public void add(String id) {
        note(keys.record(id));
    }

    /**
     * Reads the ids from the bucket, and shows the visitor each record.
     *
     * @return the time before which records are beyond the bounds of age and size, if any are
     */
    public Optional<Instant> refresh(Instant now, Consumer<Bucket.Entry> visitor) {
        NavigableMap<Instant, Long> bytesByMinute = new TreeMap<>();
        bucket.list(keys.records(), entry -> {
            note(entry.key());
            visitor.accept(entry);
            bytesByMinute.merge(entry.modified().truncatedTo(ChronoUnit.MINUTES), entry.bytes(), Long::sum);
        });
        loaded = true;
        Instant oldest = oldestKept(bytesByMinute, now);
        return bytesByMinute.headMap(oldest).isEmpty() ? Optional.empty() : Optional.of(oldest);
    }

    public void forgetBefore(Instant oldest) {
        bucket.list(keys.records(), entry -> {
            if (entry.modified().isBefore(oldest)) {
                bucket.delete(entry.key());
            }
        });
    }

    private static Instant oldestKept(NavigableMap<Instant, Long> bytesByMinute, Instant now) {
        Instant byAge = now.minus(KEPT);
        long total = 0;
        for (Map.Entry<Instant, Long> minute :
                bytesByMinute.tailMap(byAge, true).descendingMap().entrySet()) {
            total += minute.getValue();
            if (total > MOST_BYTES) {
                return minute.getKey();
            }
        }
        return byAge;
    }

    private synchronized void note(String key) {
        filter.set(bit(key));
    }

    private static int bit(String key) {
        return key.hashCode() & (FILTER_BITS - 1);
    }
}
