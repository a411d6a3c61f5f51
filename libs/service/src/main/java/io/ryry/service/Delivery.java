package io.ryry.service;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The fate of one record: done, tried again for as long as an outage lasts, or dead-lettered with the reason. */
final class Delivery {
    private static final Logger LOG = Logger.getLogger(Delivery.class);
    /** A fault that is neither bad input nor an outage is ours. It gets a few tries, but must not block the rest. */
    private static final int TRIES_AFTER_FAULT = 3;

    private static final int LONGEST_PAUSE_FACTOR = 20;

    private final Clock clock;
    private final BiConsumer<ConsumerRecord<byte[], byte[]>, String> deadLetters;
    private final Duration firstPause;
    private final Counter done;
    private final Counter dead;
    private final Counter retries;
    private final Timer latency;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Map<Thread, Long> busySince = new ConcurrentHashMap<>();
    private final Map<Thread, String> outages = new ConcurrentHashMap<>();
    private final MeterRegistry metrics;

    Delivery(
            Clock clock,
            MeterRegistry metrics,
            BiConsumer<ConsumerRecord<byte[], byte[]>, String> deadLetters,
            Duration firstPause) {
        this.clock = clock;
        this.metrics = metrics;
        this.deadLetters = deadLetters;
        this.firstPause = firstPause;
        done = metrics.counter("ryry.stage.records");
        dead = metrics.counter("ryry.stage.dead.letters");
        retries = metrics.counter("ryry.stage.retries");
        latency = Timer.builder("ryry.stage.latency")
                .description("From a record's arrival in its topic to its durable output")
                .serviceLevelObjectives(
                        Duration.ofMillis(10),
                        Duration.ofMillis(50),
                        Duration.ofMillis(250),
                        Duration.ofSeconds(1),
                        Duration.ofSeconds(10),
                        Duration.ofMinutes(1))
                .register(metrics);
    }

    <T> void deliver(ConsumerRecord<byte[], byte[]> record, Class<T> type, Stage.Handler<T> handler) {
        // Records that were written together share a millisecond, so the offset gives their order within it.
        Instant written = record.timestamp() < 0
                ? clock.instant()
                : Instant.ofEpochMilli(record.timestamp()).plusNanos(record.offset() % 1_000_000);
        String refusal = handle(() ->
                handler.handle(Json.read(Objects.requireNonNullElse(record.value(), new byte[0]), type), written));
        if (refusal == null) {
            done.increment();
            latency.record(Math.max(0, clock.millis() - written.toEpochMilli()), TimeUnit.MILLISECONDS);
            return;
        }
        String key = record.key() == null
                ? ""
                : " with key " + Printable.quote(new String(record.key(), StandardCharsets.UTF_8));
        LOG.warnf(
                "dead letter %s-%d@%d%s: %s",
                record.topic(), record.partition(), record.offset(), key, Printable.line(refusal));
        try {
            throughOutages(() -> deadLetters.accept(record, refusal));
        } catch (BadInputException tooLarge) {
            // Only a topic whose limit was raised can hold such a record. The headers say where to find it.
            throughOutages(() -> deadLetters.accept(
                    new ConsumerRecord<>(record.topic(), record.partition(), record.offset(), null, null), refusal));
        }
        dead.increment();
    }

    /** What the work is waiting for, if anything. */
    Optional<String> outage() {
        return outages.values().stream().findFirst();
    }

    /** How long the oldest running attempt has taken. Waiting out an outage does not count. */
    Duration longestAttempt() {
        long now = monotonicNanos();
        return Duration.ofNanos(busySince.values().stream()
                .mapToLong(start -> now - start)
                .max()
                .orElse(0));
    }

    /** Ends all waiting with an exception, which leaves the batch unacknowledged. */
    void stop() {
        stopping.countDown();
    }

    /** Returns the reason why the work can never succeed, or null once it has. */
    private @Nullable String handle(Work work) {
        for (int tries = 1; ; tries++) {
            try {
                throughOutages(work);
                return null;
            } catch (BadInputException e) {
                return e.reason();
            } catch (RuntimeException | StackOverflowError e) {
                pause(firstPause);
                if (tries == TRIES_AFTER_FAULT) {
                    LOG.error("a record failed " + tries + " times", e);
                    return "failed " + tries + " times: " + e;
                }
            }
        }
    }

    private void throughOutages(Work work) {
        Thread thread = Thread.currentThread();
        try {
            for (int factor = 1; ; factor = Math.min(2 * factor, LONGEST_PAUSE_FACTOR)) {
                busySince.put(thread, monotonicNanos());
                try {
                    work.run();
                    return;
                } catch (OutageException | IOException | UncheckedIOException e) {
                    String reason = Printable.line(
                            e instanceof OutageException ? String.valueOf(e.getMessage()) : Failures.plain(e));
                    if (outages.put(thread, reason) == null) {
                        LOG.warnf("waiting to try again: %s", reason);
                    }
                    retries.increment();
                } finally {
                    busySince.remove(thread);
                }
                pause(firstPause.multipliedBy(factor));
            }
        } finally {
            outages.remove(thread);
        }
    }

    private void pause(Duration time) {
        try {
            if (!stopping.await(time.toNanos(), TimeUnit.NANOSECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new CancellationException("the service is stopping; the record will be delivered again");
    }

    private long monotonicNanos() {
        return metrics.config().clock().monotonicTime();
    }

    private interface Work {
        void run() throws IOException;
    }
}
