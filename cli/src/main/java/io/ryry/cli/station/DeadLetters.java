package io.ryry.cli.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.ryry.wire.DeadLetter;
import io.ryry.wire.Topics;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** The dead-letter topics. A consumer group's offsets mark how far the operator has dealt with them. */
public final class DeadLetters implements AutoCloseable {
    private static final int TIMEOUT_MS = 10_000;
    private static final String SUFFIX = Topics.deadLetters("");

    private final String broker;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private @Nullable KafkaProducer<byte[], byte[]> producer;

    /** One refused record. Its id is such as {@code articles.raw@7}. */
    public record Letter(
            String id,
            String time,
            String service,
            String key,
            String reason,
            String value,
            @JsonIgnore ConsumerRecord<byte[], byte[]> record) {
        static Letter of(ConsumerRecord<byte[], byte[]> record) {
            return new Letter(
                    topic(record) + "@" + record.offset(),
                    Instant.ofEpochMilli(record.timestamp())
                            .truncatedTo(ChronoUnit.SECONDS)
                            .toString(),
                    header(record, DeadLetter.SERVICE),
                    text(record.key()),
                    header(record, DeadLetter.REASON),
                    text(record.value()),
                    record);
        }

        /** Where it was refused. Taken from the dead-letter topic's name, so no header can redirect a replay. */
        private static String topic(ConsumerRecord<byte[], byte[]> record) {
            return record.topic().substring(0, record.topic().length() - SUFFIX.length());
        }

        private static String header(ConsumerRecord<byte[], byte[]> record, String name) {
            Header header = record.headers().lastHeader(name);
            return header == null ? "" : text(header.value());
        }

        private static String text(byte @Nullable [] bytes) {
            return bytes == null ? "" : new String(bytes, UTF_8);
        }
    }

    /** What to do with each letter. */
    public interface Visitor {
        void visit(Letter letter) throws IOException;
    }

    public DeadLetters(String broker) throws IOException {
        this.broker = broker;
        Map<String, Object> config = Map.of(
                "bootstrap.servers",
                broker,
                "group.id",
                "ryry-dlq",
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "fetch.max.wait.ms",
                100,
                "default.api.timeout.ms",
                TIMEOUT_MS);
        try {
            consumer = new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        } catch (KafkaException e) {
            throw away(e);
        }
    }

    /**
     * Visits the letters that are there now. One that fails again during a replay is left for the next time.
     *
     * @param all also those already dealt with
     * @param settle whether to mark the visited ones as dealt with
     */
    public void visit(boolean all, boolean settle, Visitor visitor) throws IOException {
        try {
            Set<TopicPartition> partitions = Topics.CONSUMED.stream()
                    .flatMap(topic -> consumer.partitionsFor(Topics.deadLetters(topic)).stream())
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .collect(Collectors.toSet());
            Map<TopicPartition, Long> ends = new HashMap<>(consumer.endOffsets(partitions));
            for (TopicPartition partition : partitions) {
                long end = Objects.requireNonNull(ends.get(partition));
                visit(partition, end, all, visitor);
                if (settle) {
                    consumer.commitSync(Map.of(partition, new OffsetAndMetadata(end)));
                }
            }
        } catch (KafkaException e) {
            throw away(e);
        }
    }

    /** Writes the record back to the topic that it was refused from. */
    public void replay(Letter letter) throws IOException {
        if (producer == null) {
            Map<String, Object> config = Map.of(
                    "bootstrap.servers",
                    broker,
                    "linger.ms",
                    0,
                    "max.block.ms",
                    TIMEOUT_MS,
                    "request.timeout.ms",
                    TIMEOUT_MS,
                    "delivery.timeout.ms",
                    TIMEOUT_MS);
            producer = new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
        }
        var refused = letter.record();
        try {
            producer.send(new ProducerRecord<>(Letter.topic(refused), refused.key(), refused.value()))
                    .get();
        } catch (ExecutionException e) {
            throw new IOException(letter.id() + " was not replayed: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    @Override
    public void close() {
        consumer.close();
        if (producer != null) {
            producer.close(Duration.ZERO);
        }
    }

    private void visit(TopicPartition partition, long end, boolean all, Visitor visitor) throws IOException {
        consumer.assign(List.of(partition));
        if (all) {
            consumer.seekToBeginning(List.of(partition));
        }
        for (long position = consumer.position(partition); position < end; ) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(TIMEOUT_MS))) {
                if (record.offset() < end) {
                    visitor.visit(Letter.of(record));
                }
            }
            long reached = consumer.position(partition);
            if (reached == position) {
                throw new IOException("Kafka at " + broker + " stopped answering");
            }
            position = reached;
        }
    }

    private IOException away(KafkaException failure) {
        return new IOException("Kafka at " + broker + " is away: " + failure.getMessage(), failure);
    }
}
