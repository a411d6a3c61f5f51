package io.ryry.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.wire.Topics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TopicReaderTest {
    private final MockConsumer<byte[], byte[]> consumer = new MockConsumer<>("latest");
    private final List<String> keys = new ArrayList<>();

    @BeforeEach
    void topicOfTenOffsets() {
        TopicPartition partition = new TopicPartition(Topics.SEEN, 0);
        consumer.updatePartitions(Topics.SEEN, List.of(new PartitionInfo(Topics.SEEN, 0, null, null, null)));
        consumer.updateBeginningOffsets(Map.of(partition, 0L));
        consumer.updateEndOffsets(Map.of(partition, 10L));
    }

    @Test
    void readsFromTheBeginningPastEmptyPollsAndCompactedGapsToTheEnd() {
        consumer.schedulePollTask(() -> add(2, "first"));
        consumer.scheduleNopPollTask();
        consumer.schedulePollTask(() -> add(9, "last"));

        read(Long.MAX_VALUE);

        assertThat(keys).containsExactly("first", "last");
    }

    @Test
    void halfAMemoryIsNeverTakenForAllOfIt() {
        consumer.schedulePollTask(() -> add(2, "first"));

        assertThatThrownBy(() -> read(Long.MAX_VALUE)).isInstanceOf(TimeoutException.class);
    }

    @Test
    void aReaderOfTheLatestPassesOverTheRest() {
        consumer.schedulePollTask(() -> {
            add(7, "passed over");
            add(8, "first");
            add(9, "last");
        });

        read(2);

        assertThat(keys).containsExactly("first", "last");
    }

    @Test
    void aRecordThatTheHandlerCouldNotTakeComesAgain() {
        consumer.schedulePollTask(() -> add(9, "last"));
        assertThatThrownBy(() -> TopicReader.readToEnd(consumer, Topics.SEEN, Long.MAX_VALUE, record -> {
                    throw new OutageException("S3 is away");
                }))
                .hasMessage("S3 is away");

        consumer.schedulePollTask(() -> add(9, "last"));
        read(Long.MAX_VALUE);

        assertThat(keys).containsExactly("last");
    }

    private void read(long mostBehind) {
        TopicReader.readToEnd(consumer, Topics.SEEN, mostBehind, record -> keys.add(new String(record.key(), UTF_8)));
    }

    private void add(long offset, String key) {
        consumer.addRecord(new ConsumerRecord<>(Topics.SEEN, 0, offset, key.getBytes(UTF_8), new byte[0]));
    }
}
