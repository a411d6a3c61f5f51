package io.ryry.audio.upkeep;

import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.edition.EditionStore;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.wire.Chunk;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;

/** Sets a channel's catalog right by listing the bucket, and finds what a crash left behind or a power cut took. */
public record BucketReconciler(
        Bucket bucket,
        ObjectKeys keys,
        ChunkCatalog catalog,
        RecordRetention records,
        EditionStore editionStore,
        RetentionSweeper sweeper,
        ChunkRepairer repairer) {
    /** An object that nothing names may be another instance's work in hand for this long. */
    public static final Duration WORK_IN_HAND = Duration.ofMinutes(15);

    private static final Comparator<Bucket.Entry> OLDEST_FIRST = Comparator.comparing(Bucket.Entry::modified);

    /** Lists the bucket once. At a start, {@code first} is true: no catalog then tells which audio should be there. */
    public void run(Instant now, boolean first) {
        editionStore.refresh();
        // Taken before the listing, which need not show what comes later.
        List<Edition> editions = editionStore.editions();
        List<Chunk> chunks = catalog.all();
        Map<String, Bucket.Entry> objects = new HashMap<>();
        for (String folder : List.of(keys.chunks(), keys.editions(), keys.manifests())) {
            bucket.list(folder, entry -> objects.put(entry.key(), entry));
        }

        for (Edition edition : editions) {
            if (!isWhole(edition, objects)) {
                repairer.discard(edition);
                objects.remove(keys.manifest(edition.number()));
            }
        }
        chunks.stream()
                .filter(chunk -> !isListed(chunk.key(), chunk.bytes(), objects) || repairer.isOutdated(chunk, now))
                .forEach(chunk -> repairer.renew(chunk, now));

        Set<String> withAudio = objects.keySet().stream()
                .flatMap(key -> keys.chunkId(key).stream())
                .collect(Collectors.toSet());
        Set<String> recorded = new HashSet<>();
        Queue<Bucket.Entry> newest = new PriorityQueue<>(OLDEST_FIRST);
        Optional<Instant> oldestKept = records.refresh(now, record -> {
            keys.recordId(record.key())
                    .filter(id -> record.bytes() > 0 && withAudio.contains(id))
                    .ifPresent(recorded::add);
            if (first && newest.add(record) && newest.size() > ChunkCatalog.MOST_CHUNKS) {
                newest.remove();
            }
        });
        for (Bucket.Entry audio : objects.values()) {
            keys.chunkId(audio.key())
                    .filter(id ->
                            recorded.contains(id) && catalog.find(id).isEmpty() && !sweeper.hasTakenOff(audio.key()))
                    .ifPresent(id -> repairer.identify(audio, now));
        }
        repairer.recover(newest.stream().sorted(OLDEST_FIRST.reversed()).toList(), now);

        // Last, so that nothing is removed from a bucket that a newer release has written to.
        oldestKept.ifPresent(records::forgetBefore);
        removeStrays(objects, now);
    }

    private boolean isWhole(Edition edition, Map<String, Bucket.Entry> objects) {
        return edition.storedBytes().entrySet().stream()
                .filter(object -> !isListed(object.getKey(), object.getValue(), objects))
                .allMatch(object -> repairer.restore(object.getKey())
                        || bucket.size(object.getKey())
                                .filter(object.getValue()::equals)
                                .isPresent());
    }

    private static boolean isListed(String key, long bytes, Map<String, Bucket.Entry> objects) {
        Bucket.Entry object = objects.get(key);
        return object != null && object.bytes() == bytes;
    }

    private void removeStrays(Map<String, Bucket.Entry> objects, Instant now) {
        Set<String> needed = sweeper.needed();
        for (Bucket.Entry object : objects.values()) {
            if (!needed.contains(object.key())) {
                Instant abandoned = object.modified().plus(WORK_IN_HAND);
                Instant soonest = now.plus(RetentionSweeper.GRACE);
                sweeper.removeAt(object.key(), abandoned.isAfter(soonest) ? abandoned : soonest);
            }
        }
    }
}
