package io.ryry.service;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;

/** Lets a stage and its {@link Lookahead} both meet a record, and only the first deliver it. Thread-safe. */
final class DeliveredRecords {
    /** The time tells apart two records at one offset, of a topic that has been made anew. */
    private record Place(TopicPartition partition, long offset, long time) {}

    private final List<Lock> locks;
    private final Set<Place> delivered = ConcurrentHashMap.newKeySet();
    private final Map<TopicPartition, Long> finished = new ConcurrentHashMap<>();

    /** Each lock belongs to one of the stage's lanes, so the lanes never wait for each other. */
    DeliveredRecords(int lanes) {
        locks = Stream.<Lock>generate(() -> new ReentrantLock(true))
                .limit(16L * lanes)
                .toList();
    }

    void inTurn(ConsumerRecord<byte[], byte[]> record, Runnable delivery) {
        once(record, false, delivery);
    }

    void early(ConsumerRecord<byte[], byte[]> record, Runnable delivery) {
        once(record, true, delivery);
    }

    /** Moves on past a batch, all of which has been delivered. */
    void finish(ConsumerRecords<byte[], byte[]> batch) {
        batch.forEach(record -> finished.put(place(record).partition(), record.offset() + 1));
        delivered.removeIf(place ->
                batch.partitions().contains(place.partition()) && place.offset() < finishedUpTo(place.partition()));
    }

    long finishedUpTo(TopicPartition partition) {
        return finished.getOrDefault(partition, 0L);
    }

    /** Two copies of a message have one key, and so are never handled at once. */
    private void once(ConsumerRecord<byte[], byte[]> record, boolean early, Runnable delivery) {
        Place place = place(record);
        Lock lock = locks.get(Math.floorMod(Arrays.hashCode(record.key()), locks.size()));
        lock.lock();
        try {
            if (!delivered.contains(place) && !(early && place.offset() < finishedUpTo(place.partition()))) {
                delivery.run();
                delivered.add(place);
            }
        } finally {
            lock.unlock();
        }
    }

    private static Place place(ConsumerRecord<byte[], byte[]> record) {
        return new Place(new TopicPartition(record.topic(), record.partition()), record.offset(), record.timestamp());
    }
}
