package io.ryry.audio.story;

import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.StoredJson;
import io.ryry.wire.Json;
import io.ryry.wire.Routed;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The station's replacements and withdrawals in the bucket. They are numbered, so that an instance finds out with one
 * read whether another has added any.
 */
public final class ChangeStore {
    /** Longer than {@code frames.baudot} keeps a frame, and than any chunk is on offer. */
    private static final Duration KEPT = Duration.ofDays(7);
    /** Bounds the memory, and the reads at a start. */
    private static final int MOST_IDS = 20_000;

    private static final Duration BETWEEN_LISTINGS = Duration.ofMinutes(10);

    private final Bucket bucket;
    private final KnownChanges known = new KnownChanges();
    private final NavigableMap<Long, StoryChange> changes = new TreeMap<>();
    /** After a power cut a number may be used again, and then its entry differs. */
    private Map<Long, Bucket.Entry> lastListing = Map.of();

    private Instant listed = Instant.EPOCH;

    public ChangeStore(Bucket bucket) {
        this.bucket = bucket;
    }

    public KnownChanges known() {
        return known;
    }

    /** Takes note of a frame of any channel, and returns once what it replaces is stored. */
    public void arrived(Routed message, Instant now) {
        StoryChange change = StoryChange.of(message);
        if (!change.replaces().isEmpty() && !known.has(change)) {
            store(change, now);
        }
    }

    /** Picks up what other instances have stored since. */
    public synchronized void catchUp() {
        boolean found = true;
        while (found) {
            found = read(nextNumber());
        }
    }

    /** Lists the bucket if that is due, which finds the way past a gap in the numbers, and removes what is too old. */
    public synchronized void refreshIfDue(Instant now) {
        if (Duration.between(listed, now).abs().compareTo(BETWEEN_LISTINGS) < 0) {
            return;
        }
        NavigableMap<Long, Bucket.Entry> listing = new TreeMap<>();
        bucket.list(
                ObjectKeys.CHANGES,
                entry -> ObjectKeys.changeNumber(entry.key()).ifPresent(number -> listing.put(number, entry)));
        int ids = 0;
        Map<Long, Bucket.Entry> kept = new HashMap<>();
        for (Map.Entry<Long, Bucket.Entry> object : listing.descendingMap().entrySet()) {
            long number = object.getKey();
            Bucket.Entry entry = object.getValue();
            // The last one stays, or the numbers would start again.
            if (!kept.isEmpty() && (ids >= MOST_IDS || entry.modified().isBefore(now.minus(KEPT)))) {
                bucket.delete(entry.key());
            } else if (entry.equals(lastListing.get(number)) || read(number)) {
                kept.put(number, entry);
                ids += Optional.ofNullable(changes.get(number))
                        .map(change -> change.replaces().size())
                        .orElse(0);
            }
        }
        changes.keySet().retainAll(kept.keySet());
        known.keepOnly(changes.values());
        lastListing = kept;
        listed = now;
    }

    private synchronized void store(StoryChange change, Instant now) {
        refreshIfDue(now);
        while (!known.has(change)) {
            long number = nextNumber();
            if (bucket.create(ObjectKeys.change(number), Json.bytes(change))) {
                keep(number, change);
            } else {
                catchUp();
            }
        }
    }

    private long nextNumber() {
        return changes.isEmpty() ? 1 : changes.lastKey() + 1;
    }

    private boolean read(long number) {
        Optional<StoryChange> change = StoredJson.read(bucket, ObjectKeys.change(number), StoryChange.class);
        change.ifPresent(found -> keep(number, found));
        return change.isPresent();
    }

    private void keep(long number, StoryChange change) {
        changes.put(number, change);
        known.add(change);
    }
}
