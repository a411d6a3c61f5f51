package io.ryry.testkit;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;

/** What the Kafka connector hands a service, for sending into an in-memory channel. */
public final class Batches {
    private Batches() {}

    public static ConsumerRecords<byte[], byte[]> of(String topic, byte[]... values) {
        List<ConsumerRecord<byte[], byte[]>> records = IntStream.range(0, values.length)
                .mapToObj(offset -> new ConsumerRecord<byte[], byte[]>(topic, 0, offset, null, values[offset]))
                .toList();
        return new ConsumerRecords<>(Map.of(new TopicPartition(topic, 0), records), Map.of());
    }
}
