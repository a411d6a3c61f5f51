package io.ryry.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.wire.Priority;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookaheadTest {
    private static final TopicPartition PARTITION = new TopicPartition("in", 0);
    private static final String FLASH = "{\"priority\": \"flash\"}";

    private final List<Long> handled = new ArrayList<>();
    private final DeliveredRecords delivered = new DeliveredRecords(2);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {"title": "A flash of lightning"}                 | ROUTINE
        {"priority": "FLASH"}                             | FLASH
        {"article": {"priority": "urgent"}, "lines": []}  | URGENT
        {"article": {"replaces": []}}                     | ROUTINE
        {"article": {"replaces": ["a"]}}                  | BULLETIN
        {"replaces": ["a"], "priority": "flash"}          | FLASH
        {"priority": "soon"}                              | ROUTINE
        {"priority": ["flash"]}                           | ROUTINE
        null                                              | ROUTINE
        not JSON                                          | ROUTINE
        """)
    void ranksArticlesPagesAndFrames(String message, Priority rank) {
        assertThat(Lookahead.rank(message.getBytes(UTF_8))).isEqualTo(rank);
    }

    @Test
    void aFlashOvertakesBulletinsAndNothingFinishedOrRoutineIsOffered() {
        MockConsumer<byte[], byte[]> reader = new MockConsumer<>("earliest");
        Lookahead lookahead = new Lookahead(reader);
        lookahead.follow(Map.of(PARTITION, 1L));
        List<String> messages =
                List.of(FLASH, "{}", "{\"priority\": \"bulletin\"}", "{\"replaces\": [\"a\"]}", "{}", FLASH);
        IntStream.range(0, messages.size()).forEach(offset -> reader.addRecord(record(offset, messages.get(offset))));

        assertThat(Stream.generate(lookahead::next)
                        .takeWhile(Optional::isPresent)
                        .map(next -> next.get().offset()))
                .containsExactly(5L, 2L, 3L);
    }

    @Test
    void aRecordIsDeliveredByWhicheverMeetsItFirst() {
        early(2);
        batch(0, 1);
        early(1);
        batch(2, 3);
        early(2);

        assertThat(handled).containsExactly(2L, 0L, 1L, 3L);
    }

    @Test
    void aRecordWhoseEarlyDeliveryBrokeOffComesInItsTurn() {
        assertThatThrownBy(() -> delivered.early(record(0, FLASH), () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        batch(0);

        assertThat(handled).containsExactly(0L);
    }

    @Test
    void aBatchThatKafkaBringsAgainIsDeliveredAgain() {
        batch(0, 1);
        batch(0, 1);

        assertThat(handled).containsExactly(0L, 1L, 0L, 1L);
    }

    private void early(long offset) {
        delivered.early(record(offset, FLASH), () -> handled.add(offset));
    }

    private void batch(long... offsets) {
        var records =
                Arrays.stream(offsets).mapToObj(offset -> record(offset, FLASH)).toList();
        records.forEach(record -> delivered.inTurn(record, () -> handled.add(record.offset())));
        delivered.finish(new ConsumerRecords<>(Map.of(PARTITION, records), Map.of()));
    }

    private static ConsumerRecord<byte[], byte[]> record(long offset, String message) {
        return new ConsumerRecord<>(PARTITION.topic(), 0, offset, null, message.getBytes(UTF_8));
    }
}
