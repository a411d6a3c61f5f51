package io.ryry.transmitter;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.scheduler.Scheduled;
import io.ryry.service.OutageException;
import io.ryry.service.Publisher;
import io.ryry.transmitter.journal.Note;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.wire.AsRun;
import io.ryry.wire.Topics;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;

/** Copies the as-run log to Kafka, at least once. While Kafka is away the rows wait in the journal. */
@Singleton
record LogPublisher(Transmitters transmitters, Publisher publisher) {
    private static final Logger LOG = Logger.getLogger(LogPublisher.class);
    private static final int BATCH = 1000;

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void publish() {
        try {
            transmitters.all().forEach(this::publish);
        } catch (OutageException e) {
            LOG.debug("The as-run log waits for Kafka", e);
        }
    }

    private void publish(Transmitter transmitter) {
        Note<Long> published = transmitter.journal().notes().of("published", Long::valueOf, String::valueOf);
        List<AsRun> rows = transmitter.journal().log().rowsAfter(published.get().orElse(0L));
        if (!rows.isEmpty()) {
            List<AsRun> batch = rows.subList(0, Math.min(BATCH, rows.size()));
            publisher.await(batch.stream()
                    .map(row -> publisher.send(Topics.AS_RUN, transmitter.id(), row))
                    .toList());
            published.set(batch.get(batch.size() - 1).sequence());
        }
    }
}
