package io.ryry.service;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Runs a {@link Lookahead} for as long as the stage is kept busy, and costs nothing at other times. Thread-safe. */
final class Overtaking {
    private static final Logger LOG = Logger.getLogger(Overtaking.class);
    /** A batch that takes no longer, and is smaller than these, has left nothing waiting. */
    private static final long BUSY_MILLIS = 300;

    private static final int FULL_RECORDS = 100;
    private static final int FULL_BYTES = 100_000;

    private static final long LINGER_NANOS = 2_000_000_000L;
    private static final long FOLLOW_NANOS = 1_000_000_000L;
    private static final Map<String, Object> READER = Map.of(
            "max.partition.fetch.bytes",
            512 * 1024,
            // Records that trickle in are fetched several at a time, which takes far less work.
            "fetch.min.bytes",
            256 * 1024,
            "fetch.max.wait.ms",
            250,
            "max.poll.records",
            2000,
            "isolation.level",
            "read_committed",
            "default.api.timeout.ms",
            5000);

    private final KafkaWatch kafka;
    private final AssignedPartitions assigned;
    private final DeliveredRecords delivered;
    private final AtomicBoolean running = new AtomicBoolean();
    private final Executor later = CompletableFuture.delayedExecutor(BUSY_MILLIS, TimeUnit.MILLISECONDS, work -> {
        Thread thread = new Thread(work, "lookahead");
        thread.setDaemon(true);
        thread.start();
    });
    private volatile boolean busy;
    /** From when the batch that is at work counts as a backlog. */
    private volatile long backlogFrom;

    Overtaking(KafkaWatch kafka, AssignedPartitions assigned, DeliveredRecords delivered) {
        this.kafka = kafka;
        this.assigned = assigned;
        this.delivered = delivered;
    }

    /** Does the work on a batch. If there is a backlog a moment later, urgent records start to overtake. */
    void during(
            ConsumerRecords<byte[], byte[]> batch, Runnable work, Consumer<ConsumerRecord<byte[], byte[]>> delivery) {
        int bytes = StreamSupport.stream(batch.spliterator(), false)
                .mapToInt(ConsumerRecord::serializedValueSize)
                .sum();
        boolean full = batch.count() >= FULL_RECORDS || bytes >= FULL_BYTES;
        backlogFrom = System.nanoTime() + (full ? 0 : TimeUnit.MILLISECONDS.toNanos(BUSY_MILLIS));
        busy = true;
        kafka.noteWork();
        if (running.compareAndSet(false, true)) {
            later.execute(() -> run(delivery));
        }
        try {
            work.run();
        } finally {
            busy = false;
        }
    }

    private void run(Consumer<ConsumerRecord<byte[], byte[]>> delivery) {
        try {
            while (busy && !hasBacklog()) {
                LockSupport.parkNanos(backlogFrom - System.nanoTime());
            }
            if (busy && kafka.outage().isEmpty() && !assigned.starts().isEmpty()) {
                readAhead(delivery);
            }
        } catch (RuntimeException e) {
            LOG.debug("urgent records come in their turn until the next batch", e);
        } finally {
            running.set(false);
        }
    }

    private boolean hasBacklog() {
        return busy && System.nanoTime() - backlogFrom >= 0;
    }

    private void readAhead(Consumer<ConsumerRecord<byte[], byte[]>> delivery) {
        try (var reader = kafka.reader(READER)) {
            Lookahead lookahead = new Lookahead(reader);
            long followAt = System.nanoTime();
            // It never ends in the middle of a batch, which might yet turn out to be slow.
            for (long seen = followAt; busy || System.nanoTime() - seen < LINGER_NANOS; ) {
                if (hasBacklog()) {
                    seen = System.nanoTime();
                }
                if (System.nanoTime() - followAt >= 0) {
                    followAt = System.nanoTime() + FOLLOW_NANOS;
                    Map<TopicPartition, Long> finished = new HashMap<>(assigned.starts());
                    finished.replaceAll((partition, offset) -> Math.max(offset, delivered.finishedUpTo(partition)));
                    lookahead.follow(finished);
                }
                lookahead.next().ifPresent(record -> delivered.early(record, () -> delivery.accept(record)));
            }
        }
    }
}
