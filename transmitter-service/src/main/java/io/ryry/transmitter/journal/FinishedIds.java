package io.ryry.transmitter.journal;

import io.ryry.wire.Ids;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The ids of what has been sent or dropped, at eight bytes each. They are kept for longer, and in greater number, than
 * the frames topic keeps frames, so that no redelivery can repeat one. Not thread-safe.
 */
final class FinishedIds {
    private static final Duration KEPT = Duration.ofDays(7);
    private static final Duration BATCH_SPAN = Duration.ofDays(1);
    private static final int BATCH_IDS = 4096;
    private static final int MAX_IDS = 600_000;
    private static final int MOST_LATELY = 64;

    private static final class Batch {
        private final Instant newest;
        private final long[] hashes;

        Batch(Instant newest, long[] sortedHashes) {
            this.newest = newest;
            this.hashes = sortedHashes;
        }

        JournalRecord entry() {
            ByteBuffer packed = ByteBuffer.allocate(hashes.length * Long.BYTES);
            packed.asLongBuffer().put(hashes);
            return JournalRecord.finished(newest, Base64.getEncoder().encodeToString(packed.array()));
        }
    }

    private final Deque<Batch> sealed = new ArrayDeque<>();
    private final Set<Long> recent = new HashSet<>();
    /** The sender asks about the same few ids at every line. */
    private final Map<String, Long> lately = new HashMap<>();

    private Instant oldestRecent = Instant.EPOCH;
    private Instant newestRecent = Instant.EPOCH;
    private int sealedIds;

    void add(String id, Instant at) {
        if (recent.size() >= BATCH_IDS || at.isAfter(oldestRecent.plus(BATCH_SPAN))) {
            seal();
            oldestRecent = at;
        }
        recent.add(hash(id));
        newestRecent = at.isAfter(newestRecent) || recent.size() == 1 ? at : newestRecent;
    }

    boolean contains(String id) {
        long hash = hash(id);
        return recent.contains(hash) || sealed.stream().anyMatch(batch -> Arrays.binarySearch(batch.hashes, hash) >= 0);
    }

    void forgetOld(Instant now) {
        Instant limit = now.minus(KEPT);
        if (newestRecent.isBefore(limit)) {
            recent.clear();
        }
        while (!sealed.isEmpty()
                && (sealedIds > MAX_IDS || sealed.getFirst().newest.isBefore(limit))) {
            sealedIds -= sealed.removeFirst().hashes.length;
        }
    }

    /** The ids as they are now. The stream can be read later, without the lock. */
    Stream<JournalRecord> snapshot() {
        seal();
        return List.copyOf(sealed).stream().map(Batch::entry);
    }

    void restore(JournalRecord.Finished batch) {
        byte[] packed = Base64.getDecoder().decode(batch.hashes());
        long[] hashes = new long[packed.length / Long.BYTES];
        ByteBuffer.wrap(packed).asLongBuffer().get(hashes);
        add(new Batch(batch.newest(), hashes));
    }

    private void seal() {
        if (!recent.isEmpty()) {
            add(new Batch(
                    newestRecent,
                    recent.stream().mapToLong(Long::longValue).sorted().toArray()));
            recent.clear();
        }
    }

    private void add(Batch batch) {
        sealed.addLast(batch);
        sealedIds += batch.hashes.length;
    }

    private long hash(String id) {
        if (lately.size() > MOST_LATELY) {
            lately.clear();
        }
        return lately.computeIfAbsent(id, key -> Long.parseUnsignedLong(Ids.of(key), 0, 16, 16));
    }
}
