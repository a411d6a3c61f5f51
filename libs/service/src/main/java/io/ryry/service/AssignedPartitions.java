package io.ryry.service;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** The partitions that this instance has, known without waiting for the thread that polls. Thread-safe. */
@Singleton
@Default
@Identifier("assignment")
final class AssignedPartitions implements KafkaConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(AssignedPartitions.class);

    private final Map<TopicPartition, Long> starts = new ConcurrentHashMap<>();

    /** Each with the offset at which this instance took it over. */
    Map<TopicPartition, Long> starts() {
        return Map.copyOf(starts);
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        try {
            consumer.committed(Set.copyOf(partitions))
                    .forEach((partition, done) -> starts.put(partition, done == null ? 0 : done.offset()));
            // A first fetch for only some of them would hold up the rest for as long as it waits.
            partitions.forEach(consumer::position);
        } catch (KafkaException e) {
            LOG.debug("these partitions go without a lookahead", e);
        }
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        partitions.forEach(starts::remove);
    }
}
