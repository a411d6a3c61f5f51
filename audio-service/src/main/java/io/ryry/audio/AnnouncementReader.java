package io.ryry.audio;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.scheduler.Scheduled;
import io.ryry.input.BadInputException;
import io.ryry.service.KafkaWatch;
import io.ryry.service.OutageException;
import io.ryry.service.TopicReader;
import io.ryry.wire.Chunk;
import io.ryry.wire.Json;
import io.ryry.wire.Topics;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.jboss.logging.Logger;

/**
 * Reads all of {@code audio.chunks}, which is how an instance learns of the others' chunks within a second. It belongs to no
 * group and commits nothing: whatever it misses, the next listing of the bucket finds.
 */
@Singleton
final class AnnouncementReader {
    private static final Logger LOG = Logger.getLogger(AnnouncementReader.class);

    private static final int TURNS_BETWEEN_READS_ALONE = 10;

    private final KafkaWatch kafka;
    private final TopicReader reader;
    private final Channels channels;
    private int turns;

    AnnouncementReader(KafkaWatch kafka, Channels channels) {
        this.reader = new TopicReader(kafka, Topics.CHUNKS, Long.MAX_VALUE);
        this.kafka = kafka;
        this.channels = channels;
    }

    @Scheduled(every = "${ryry.announcements.every:1s}", concurrentExecution = SKIP)
    void read() {
        try {
            if (!kafka.isOnlyInstance() || ++turns % TURNS_BETWEEN_READS_ALONE == 0) {
                reader.readNew(record -> hear(Objects.requireNonNullElse(record.value(), new byte[0])));
            }
        } catch (OutageException e) {
            LOG.debug("the announcements wait for Kafka or S3", e);
        }
    }

    private void hear(byte[] message) {
        try {
            Chunk chunk = Json.read(message, Chunk.class);
            channels.find(chunk.channel()).ifPresent(channel -> channel.heard(chunk));
        } catch (BadInputException e) {
            LOG.debug("skipping a record on audio.chunks that is no chunk", e);
        }
    }
}
