package io.ryry.service;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** How far each of the consumer's partitions is finished without a gap, and so may be committed. Thread-safe. */
final class FinishedOffsets {
    /** The last offset of each batch that is out, and whether that batch is done. */
    private final Map<TopicPartition, NavigableMap<Long, Boolean>> batches = new HashMap<>();

    private final Map<TopicPartition, OffsetAndMetadata> finished = new HashMap<>();

    synchronized void assigned(Collection<TopicPartition> partitions) {
        partitions.forEach(partition -> batches.putIfAbsent(partition, new TreeMap<>()));
    }

    synchronized void revoked(Collection<TopicPartition> partitions) {
        partitions.forEach(batches::remove);
        partitions.forEach(finished::remove);
    }

    synchronized void received(TopicPartition partition, long offset) {
        NavigableMap<Long, Boolean> out = batches.get(partition);
        if (out != null) {
            out.put(offset, false);
        }
    }

    synchronized void done(TopicPartition partition, long offset) {
        NavigableMap<Long, Boolean> out = batches.get(partition);
        if (out != null) {
            out.replace(offset, true);
            while (!out.isEmpty() && out.firstEntry().getValue()) {
                finished.put(
                        partition, new OffsetAndMetadata(out.pollFirstEntry().getKey() + 1));
            }
        }
    }

    synchronized Map<TopicPartition, OffsetAndMetadata> uncommitted() {
        return Map.copyOf(finished);
    }

    synchronized void committed(Map<TopicPartition, OffsetAndMetadata> offsets) {
        offsets.forEach(finished::remove);
    }

    synchronized boolean allDone() {
        return batches.values().stream().allMatch(Map::isEmpty);
    }
}
