package io.ryry.audio.upkeep;

import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Bounds the age and size of a channel's records, which outlive their audio as the memory of what was rendered. */
public record RecordRetention(Bucket bucket, ObjectKeys keys) {
    /** Longer than {@code frames.baudot} keeps a frame, and than any chunk is on offer. */
    public static final Duration KEPT = Duration.ofDays(7);
    /** More than the records of all the frames that the topic can hold. */
    private static final long MOST_BYTES = 1L << 30;

    /**
     * Shows the visitor each record.
     *
     * @return the time before which records are beyond the bounds of age and size, if any are
     */
    public Optional<Instant> refresh(Instant now, Consumer<Bucket.Entry> visitor) {
        NavigableMap<Instant, Long> bytesByMinute = new TreeMap<>();
        bucket.list(keys.records(), entry -> {
            visitor.accept(entry);
            bytesByMinute.merge(entry.modified().truncatedTo(ChronoUnit.MINUTES), entry.bytes(), Long::sum);
        });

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
}
