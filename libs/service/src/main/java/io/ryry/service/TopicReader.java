package io.ryry.service;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Follows a topic when asked to, with no thread and no consumer group. After a failure of Kafka it starts over. */
public final class TopicReader {
    private static final int TIMEOUT_MS = 10_000;
    private static final int POLL_MS = 100;
    private static final int FETCH_BYTES = 256 * 1024;

    private final KafkaWatch kafka;
    private final String topic;
    private final long mostBehind;
    private @Nullable Consumer<byte[], byte[]> consumer;

    public interface Handler {
        void handle(ConsumerRecord<byte[], byte[]> record);
    }

    /** Passes over all but the last {@code mostBehind} records of each partition. */
    public TopicReader(KafkaWatch kafka, String topic, long mostBehind) {
        this.kafka = kafka;
        this.topic = topic;
        this.mostBehind = mostBehind;
    }

    /**
     * Hands over every record up to the present end, or throws {@link OutageException}. If the handler throws, the next call
     * begins at that record or a little before.
     */
    public synchronized void readNew(Handler handler) {
        try {
            String outage = kafka.outage().orElse(null);
            if (outage != null) {
                close();
                throw new OutageException(outage);
            }
            if (consumer == null) {
                // The broker answers a connection's requests in order, so a waiting fetch would hold up the next look.
                consumer = kafka.reader(Map.of(
                        "default.api.timeout.ms",
                        TIMEOUT_MS,
                        "fetch.max.wait.ms",
                        10,
                        "max.partition.fetch.bytes",
                        FETCH_BYTES));
            }
            readToEnd(consumer, topic, mostBehind, handler);
        } catch (KafkaException e) {
            close();
            throw new OutageException(topic + " cannot be read: " + e.getMessage(), e);
        }
    }

    public synchronized void close() {
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            consumer = null;
        }
    }

    static void readToEnd(Consumer<byte[], byte[]> consumer, String topic, long mostBehind, Handler handler) {
        if (consumer.assignment().isEmpty()) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                throw new TimeoutException("the topic is not there yet");
            }
            consumer.assign(partitions);
            // Whatever offsets a group named in the connection settings may have committed.
            consumer.seekToBeginning(partitions);
        }
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        ends.forEach((partition, end) -> {
            if (end - consumer.position(partition) > mostBehind) {
                consumer.seek(partition, end - mostBehind);
            }
        });
        int idleMs = 0;
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            ConsumerRecords<byte[], byte[]> batch = consumer.poll(Duration.ofMillis(POLL_MS));
            try {
                batch.forEach(handler::handle);
            } catch (RuntimeException e) {
                batch.partitions()
                        .forEach(partition -> consumer.seek(
                                partition, batch.records(partition).get(0).offset()));
                throw e;
            }
            idleMs = batch.isEmpty() ? idleMs + POLL_MS : 0;
            if (idleMs > TIMEOUT_MS) {
                throw new TimeoutException("no answer within " + TIMEOUT_MS / 1000 + " s");
            }
        }
    }
}
