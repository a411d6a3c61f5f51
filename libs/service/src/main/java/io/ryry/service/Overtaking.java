package io.ryry.service;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Runs a {@link Lookahead} for as long as the stage is kept busy, and costs nothing at other times. Thread-safe. */
final class Overtaking {
    private static final Logger LOG = Logger.getLogger(Overtaking.class);
    /** Work that takes no longer is no backlog. */
    private static final long BUSY_MILLIS = 300;

    private static final long LINGER_NANOS = 2_000_000_000L;
    private static final long FOLLOW_NANOS = 1_000_000_000L;
    private static final Map<String, Object> READER = Map.of(
            "max.partition.fetch.bytes",
            512 * 1024,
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
    private volatile long busyUntil;

    Overtaking(KafkaWatch kafka, AssignedPartitions assigned, DeliveredRecords delivered) {
        this.kafka = kafka;
        this.assigned = assigned;
        this.delivered = delivered;
    }

    /** Does the work on a batch. If that or the next is still going on a moment later, urgent records start to overtake. */
    void during(Runnable batch, Consumer<ConsumerRecord<byte[], byte[]>> delivery) {
        busy = true;
        kafka.noteWork();
        if (running.compareAndSet(false, true)) {
            later.execute(() -> run(delivery));
        }
        try {
            batch.run();
        } finally {
            busyUntil = System.nanoTime();
            busy = false;
        }
    }

    private void run(Consumer<ConsumerRecord<byte[], byte[]>> delivery) {
        try {
            if (busy && kafka.outage().isEmpty() && !assigned.starts().isEmpty()) {
                readAhead(delivery);
            }
        } catch (RuntimeException e) {
            LOG.debug("urgent records come in their turn until the next batch", e);
        } finally {
            running.set(false);
        }
    }

    private void readAhead(Consumer<ConsumerRecord<byte[], byte[]>> delivery) {
        try (var reader = kafka.reader(READER)) {
            Lookahead lookahead = new Lookahead(reader);
            long followAt = System.nanoTime();
            while (busy || System.nanoTime() - busyUntil < LINGER_NANOS) {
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
