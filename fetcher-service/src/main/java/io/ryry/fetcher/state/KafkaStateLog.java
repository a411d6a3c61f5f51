package io.ryry.fetcher.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.service.KafkaWatch;
import io.ryry.service.OutageException;
import io.ryry.service.Publisher;
import io.ryry.wire.Topics;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Notes in the compacted topic {@code articles.seen}. Every fetcher reads all of it, so there is no consumer group. */
@Singleton
final class KafkaStateLog implements StateLog {
    private static final int TIMEOUT_MS = 10_000;
    private static final int POLL_MS = 100;

    private final KafkaWatch kafka;
    private final Publisher publisher;
    private @Nullable Consumer<byte[], byte[]> consumer;

    KafkaStateLog(KafkaWatch kafka, Publisher publisher) {
        this.kafka = kafka;
        this.publisher = publisher;
    }

    @Override
    public synchronized void readNew(BiConsumer<String, byte[]> notes) {
        try {
            String outage = kafka.outage().orElse(null);
            if (outage != null) {
                close();
                throw new OutageException(outage);
            }
            if (consumer == null) {
                // The broker answers a connection's requests in order, so a waiting fetch would hold up the next look.
                consumer = kafka.reader(Map.of("default.api.timeout.ms", TIMEOUT_MS, "fetch.max.wait.ms", 10));
            }
            readToEnd(consumer, notes);
        } catch (KafkaException e) {
            close();
            throw new OutageException(Topics.SEEN + " cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    public void append(String key, StateRecord note) {
        publisher.publish(Topics.SEEN, key, note);
    }

    @PreDestroy
    synchronized void close() {
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            consumer = null;
        }
    }

    static void readToEnd(Consumer<byte[], byte[]> consumer, BiConsumer<String, byte[]> notes) {
        if (consumer.assignment().isEmpty()) {
            List<TopicPartition> partitions = consumer.partitionsFor(Topics.SEEN).stream()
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
        int idleMs = 0;
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            ConsumerRecords<byte[], byte[]> batch = consumer.poll(Duration.ofMillis(POLL_MS));
            for (ConsumerRecord<byte[], byte[]> note : batch) {
                if (note.key() != null && note.value() != null) {
                    notes.accept(new String(note.key(), UTF_8), note.value());
                }
            }
            idleMs = batch.isEmpty() ? idleMs + POLL_MS : 0;
            if (idleMs > TIMEOUT_MS) {
                throw new TimeoutException("no answer within " + TIMEOUT_MS / 1000 + " s");
            }
        }
    }
}
