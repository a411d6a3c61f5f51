package io.ryry.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.quarkus.runtime.ShutdownEvent;
import io.ryry.input.Printable;
import io.ryry.wire.DeadLetter;
import io.ryry.wire.Topics;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Runs a service's work on each record of a batch, and returns only when every record is done or dead-lettered. The
 * batch is acknowledged on return, so the handler must have made its output durable.
 */
@Singleton
public final class Stage {
    private static final int REASON_CHARS = 1_000;
    private static final long IDLE_SECONDS = 20;

    private final Publisher publisher;
    private final StationBeans station;
    private final String service;
    private final Delivery delivery;
    private final DeliveredRecords delivered;
    private final Overtaking overtaking;
    private final int workers;
    private final ThreadPoolExecutor pool;

    /** One service's work on one message. It may run again for the same message, and on several threads. */
    @FunctionalInterface
    public interface Handler<T> {
        /**
         * Throws {@link io.ryry.input.BadInputException} for a message that can never succeed, and {@link
         * OutageException} or an I/O exception to have it tried again.
         *
         * @param written when the record was written to its topic
         */
        void handle(T message, Instant written) throws IOException;
    }

    Stage(
            Publisher publisher,
            StationBeans station,
            KafkaWatch kafka,
            AssignedPartitions assigned,
            ServiceSettings service,
            Clock clock,
            MeterRegistry metrics,
            @ConfigProperty(name = "ryry.stage.workers", defaultValue = "1") int workers) {
        this.publisher = publisher;
        this.station = station;
        this.service = service.name();
        this.delivery = new Delivery(clock, metrics, this::deadLetter, Duration.ofMillis(100));
        this.delivered = new DeliveredRecords(workers);
        this.overtaking = new Overtaking(kafka, assigned, delivered);
        this.workers = workers;
        this.pool = new ThreadPoolExecutor(
                workers,
                workers,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                new DefaultThreadFactory("stage", true));
        pool.allowCoreThreadTimeOut(true);
    }

    public <T> void process(ConsumerRecords<byte[], byte[]> batch, Class<T> type, Handler<T> handler) {
        inLanes(batch, record -> delivery.deliver(record, type, handler));
    }

    /**
     * As {@link #process}, but flashes, bulletins and withdrawals overtake a backlog. So the handler also gets records of
     * later batches, which are then left out of their own.
     */
    public <T> void processUrgentFirst(ConsumerRecords<byte[], byte[]> batch, Class<T> type, Handler<T> handler) {
        Consumer<ConsumerRecord<byte[], byte[]>> deliver = record -> delivery.deliver(record, type, handler);
        Runnable inTurn = () -> inLanes(batch, record -> delivered.inTurn(record, () -> deliver.accept(record)));
        overtaking.during(batch, inTurn, urgent -> {
            // It is newer than the batch, and may be for a channel that has been added since.
            station.look();
            deliver.accept(urgent);
        });
        delivered.finish(batch);
    }

    private void inLanes(ConsumerRecords<byte[], byte[]> batch, Consumer<ConsumerRecord<byte[], byte[]>> deliver) {
        // The stage before may have acted on an edit that this service has not seen yet.
        station.look();
        // Records with one key share a lane, so two copies of a message are never handled at once.
        var lanes = StreamSupport.stream(batch.spliterator(), false)
                .collect(Collectors.groupingBy(record -> Math.floorMod(Arrays.hashCode(record.key()), workers)));
        CompletableFuture.allOf(lanes.values().stream()
                        .map(lane -> CompletableFuture.runAsync(() -> lane.forEach(deliver), pool))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }

    Delivery delivery() {
        return delivery;
    }

    void stop(@Observes ShutdownEvent event) {
        delivery.stop();
    }

    private void deadLetter(ConsumerRecord<byte[], byte[]> record, String reason) {
        List<Header> headers = List.of(
                header(DeadLetter.REASON, Printable.shorten(reason, REASON_CHARS)),
                header(DeadLetter.TOPIC, record.topic()),
                header(DeadLetter.PARTITION, record.partition()),
                header(DeadLetter.OFFSET, record.offset()),
                header(DeadLetter.SERVICE, service));
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        publisher.await(List.of(publisher.send(Topics.deadLetters(record.topic()), record.key(), value, headers)));
    }

    private static Header header(String name, Object value) {
        return new RecordHeader(name, value.toString().getBytes(UTF_8));
    }
}
