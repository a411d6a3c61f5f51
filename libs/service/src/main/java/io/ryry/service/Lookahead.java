package io.ryry.service;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Reads ahead of a stage that has a backlog, and picks out what must not wait its turn. Skimming a record costs a small
 * part of working on it. It commits nothing, so whatever it misses comes in its turn. Not thread-safe.
 */
final class Lookahead {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final int MOST_BYTES = 4 << 20;

    /** The fields that make an article urgent, at the top of an article and within a page or a frame. */
    private record Urgency(
            @Nullable String priority,
            @Nullable JsonNode replaces,
            @Nullable Urgency article) {}

    private record Found(ConsumerRecord<byte[], byte[]> record, Priority rank) {}

    private final Consumer<byte[], byte[]> reader;
    private final Queue<Found> found = new PriorityQueue<>(Comparator.comparing(Found::rank)
            .reversed()
            .thenComparingLong(one -> one.record().timestamp())
            .thenComparingLong(one -> one.record().offset()));
    private long bytes;

    Lookahead(Consumer<byte[], byte[]> reader) {
        this.reader = reader;
    }

    /** Names the partitions to read, each with the offset up to which the stage has finished. */
    void follow(Map<TopicPartition, Long> finished) {
        Set<TopicPartition> known = Set.copyOf(reader.assignment());
        reader.assign(finished.keySet());
        finished.forEach((partition, offset) -> {
            if (!known.contains(partition) || reader.position(partition) < offset) {
                reader.seek(partition, offset);
            }
        });
    }

    /** The most urgent record that has been seen so far. It waits a moment if there is none. */
    Optional<ConsumerRecord<byte[], byte[]>> next() {
        if (bytes < MOST_BYTES) {
            for (ConsumerRecord<byte[], byte[]> record : reader.poll(found.isEmpty() ? POLL : Duration.ZERO)) {
                Priority rank = rank(record.value());
                if (rank != Priority.ROUTINE) {
                    found.add(new Found(record, rank));
                    bytes += record.value().length;
                }
            }
        }
        Optional<ConsumerRecord<byte[], byte[]>> first =
                Optional.ofNullable(found.poll()).map(Found::record);
        bytes -= first.map(record -> record.value().length).orElse(0);
        return first;
    }

    /** What ends another story ranks with the bulletins, so that it gets there before that story is on the air. */
    static Priority rank(byte @Nullable [] message) {
        try {
            Urgency outer = message == null ? null : Json.MAPPER.readValue(message, Urgency.class);
            if (outer == null) {
                return Priority.ROUTINE;
            }
            Urgency article = Objects.requireNonNullElse(outer.article(), outer);
            Priority stated = Options.of(Map.of("priority", Objects.requireNonNullElse(article.priority(), "routine")))
                    .choice("priority", Priority.ROUTINE);
            boolean replaces = article.replaces() != null
                    && (!article.replaces().isEmpty() || article.replaces().isTextual());
            return replaces && stated != Priority.FLASH ? Priority.BULLETIN : stated;
        } catch (IOException | BadInputException refusedInItsTurn) {
            return Priority.ROUTINE;
        }
    }
}
