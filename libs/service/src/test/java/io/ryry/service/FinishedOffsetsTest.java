package io.ryry.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FinishedOffsetsTest {
    private static final TopicPartition FIRST = new TopicPartition("t", 0);
    private static final TopicPartition SECOND = new TopicPartition("t", 1);

    private final FinishedOffsets offsets = new FinishedOffsets();

    @BeforeEach
    void assign() {
        offsets.assigned(List.of(FIRST, SECOND));
    }

    @Test
    void nothingIsCommittedPastABatchThatIsNotDone() {
        offsets.received(FIRST, 4);
        offsets.received(FIRST, 9);
        offsets.received(SECOND, 2);
        offsets.done(FIRST, 9);
        offsets.done(SECOND, 2);
        assertThat(offsets.uncommitted()).isEqualTo(Map.of(SECOND, new OffsetAndMetadata(3)));
        assertThat(offsets.allDone()).isFalse();

        offsets.done(FIRST, 4);
        assertThat(offsets.uncommitted()).containsEntry(FIRST, new OffsetAndMetadata(10));
        assertThat(offsets.allDone()).isTrue();
    }

    @Test
    void whatFinishesDuringACommitWaitsForTheNext() {
        offsets.received(FIRST, 4);
        offsets.received(FIRST, 9);
        offsets.done(FIRST, 4);
        var sent = offsets.uncommitted();
        offsets.done(FIRST, 9);
        offsets.committed(sent);
        assertThat(offsets.uncommitted()).isEqualTo(Map.of(FIRST, new OffsetAndMetadata(10)));

        offsets.committed(offsets.uncommitted());
        assertThat(offsets.uncommitted()).isEmpty();
    }

    @Test
    void aPartitionThatHasMovedAwayIsLeftToItsNewOwner() {
        offsets.received(FIRST, 4);
        offsets.revoked(List.of(FIRST));
        offsets.received(FIRST, 9);
        offsets.done(FIRST, 4);
        offsets.done(FIRST, 9);
        assertThat(offsets.uncommitted()).isEmpty();
    }

    @Test
    void aBatchFromBeforeARebalanceDoesNotFinishThoseThatFollowIt() {
        offsets.received(FIRST, 9);
        offsets.revoked(List.of(FIRST));
        offsets.assigned(List.of(FIRST));
        offsets.received(FIRST, 4);
        offsets.done(FIRST, 9);
        assertThat(offsets.uncommitted()).isEmpty();
    }
}
