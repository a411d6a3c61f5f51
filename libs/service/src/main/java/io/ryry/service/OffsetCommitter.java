package io.ryry.service;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.IncomingKafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.commit.KafkaCommitHandler;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.jboss.logging.Logger;

/**
 * Commits finished batches a moment later, several at a time, since a commit is a forced write at the broker. The
 * connector's own strategies need a consumer that polls every second. This one wakes it, and at other times costs nothing.
 */
final class OffsetCommitter implements KafkaCommitHandler {
    private static final Logger LOG = Logger.getLogger(OffsetCommitter.class);
    private static final Duration DELAY = Duration.ofSeconds(2);
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration STEP = Duration.ofMillis(20);

    private final KafkaConsumer<?, ?> consumer;
    private final Vertx vertx;
    private final FinishedOffsets offsets = new FinishedOffsets();
    private final AtomicBoolean planned = new AtomicBoolean();

    @Singleton
    @Identifier("when-finished")
    static final class Provider implements Factory {
        @Override
        public KafkaCommitHandler create(
                KafkaConnectorIncomingConfiguration config,
                Vertx vertx,
                KafkaConsumer<?, ?> consumer,
                BiConsumer<Throwable, Boolean> reportFailure) {
            return new OffsetCommitter(consumer, vertx);
        }
    }

    private OffsetCommitter(KafkaConsumer<?, ?> consumer, Vertx vertx) {
        this.consumer = consumer;
        this.vertx = vertx;
    }

    @Override
    public void partitionsAssigned(Collection<TopicPartition> partitions) {
        offsets.assigned(partitions);
    }

    @Override
    public void partitionsRevoked(Collection<TopicPartition> partitions) {
        commitNow(consumer.unwrap());
        offsets.revoked(partitions);
    }

    @Override
    public <K, V> Uni<IncomingKafkaRecord<K, V>> received(IncomingKafkaRecord<K, V> record) {
        offsets.received(new TopicPartition(record.getTopic(), record.getPartition()), record.getOffset());
        return Uni.createFrom().item(record);
    }

    @Override
    public <K, V> Uni<Void> handle(IncomingKafkaRecord<K, V> record) {
        offsets.done(new TopicPartition(record.getTopic(), record.getPartition()), record.getOffset());
        plan();
        return Uni.createFrom().voidItem();
    }

    /** What is still at work after a short wait will be delivered again. */
    @Override
    public void terminate(boolean graceful) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!offsets.allDone() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(STEP.toNanos());
        }
        if (!offsets.uncommitted().isEmpty()) {
            var committed = consumer.runOnPollingThread(this::commitNow).subscribeAsCompletionStage();
            consumer.unwrap().wakeup();
            Uni.createFrom().completionStage(committed).await().atMost(PATIENCE.multipliedBy(2));
        }
    }

    private void plan() {
        if (planned.compareAndSet(false, true)) {
            vertx.setTimer(DELAY.toMillis(), timer -> {
                consumer.runOnPollingThread(this::commitLater).subscribe().with(sent -> {}, this::note);
                consumer.unwrap().wakeup();
            });
        }
    }

    private void commitLater(Consumer<?, ?> client) {
        planned.set(false);
        Map<TopicPartition, OffsetAndMetadata> due = offsets.uncommitted();
        if (!due.isEmpty()) {
            client.commitAsync(due, (sent, failure) -> {
                if (failure == null) {
                    offsets.committed(due);
                } else {
                    note(failure);
                    plan();
                }
            });
        }
    }

    private void commitNow(Consumer<?, ?> client) {
        Map<TopicPartition, OffsetAndMetadata> due = offsets.uncommitted();
        try {
            if (!due.isEmpty()) {
                client.commitSync(due, PATIENCE);
                offsets.committed(due);
            }
        } catch (WakeupException meantForThePoll) {
            commitNow(client);
        } catch (KafkaException e) {
            note(e);
        }
    }

    private void note(Throwable failure) {
        LOG.debug("finished records are not committed yet, and may be delivered again", failure);
    }
}
