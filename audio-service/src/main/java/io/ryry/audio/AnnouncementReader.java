package io.ryry.audio;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.ryry.input.BadInputException;
import io.ryry.service.KafkaWatch;
import io.ryry.service.OutageException;
import io.ryry.wire.Chunk;
import io.ryry.wire.Json;
import io.ryry.wire.Topics;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Reads all of {@code audio.chunks}, which is how an instance learns of the others' chunks at once. It belongs to no
 * group and commits nothing: whatever it misses, the next listing of the bucket finds.
 */
@Singleton
final class AnnouncementReader {
    private static final Logger LOG = Logger.getLogger(AnnouncementReader.class);
    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final Duration QUIET = Duration.ofSeconds(25);
    /** In a burst, the announcements of this time come in one fetch. */
    private static final Duration GATHERING = Duration.ofMillis(200);

    private static final int FETCH_BYTES = 256 * 1024;

    private final KafkaWatch kafka;
    private final Channels channels;
    private final boolean enabled;
    private final Thread thread = new Thread(this::follow, "announcements");
    // A flag, since a consumer that is interrupted cannot close.
    private volatile boolean running = true;

    AnnouncementReader(
            KafkaWatch kafka,
            Channels channels,
            @ConfigProperty(name = "ryry.kafka.watch", defaultValue = "true") boolean enabled) {
        this.kafka = kafka;
        this.channels = channels;
        this.enabled = enabled;
    }

    void start(@Observes StartupEvent event) {
        if (enabled) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        running = false;
    }

    private void follow() {
        try {
            while (running) {
                Thread.sleep(PAUSE.toMillis());
                if (running && kafka.outage().isEmpty()) {
                    readWhileUp();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void readWhileUp() throws InterruptedException {
        try (var consumer = kafka.reader(
                Map.of("max.partition.fetch.bytes", FETCH_BYTES, "fetch.max.wait.ms", (int) QUIET.toMillis()))) {
            List<TopicPartition> partitions = consumer.partitionsFor(Topics.CHUNKS).stream()
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList();
            consumer.assign(partitions);
            while (running && !partitions.isEmpty() && kafka.outage().isEmpty()) {
                Thread.sleep(GATHERING.toMillis());
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(QUIET)) {
                    while (running && record.value() != null && !hear(record.value())) {
                        Thread.sleep(PAUSE.toMillis());
                    }
                }
            }

        } catch (KafkaException e) {
            LOG.debug("audio.chunks cannot be read now", e);
        }
    }

    /** False if it must be tried again. */
    private boolean hear(byte[] message) {
        try {
            Chunk chunk = Json.read(message, Chunk.class);
            channels.find(chunk.channel()).ifPresent(channel -> channel.heard(chunk));
            return true;
        } catch (OutageException e) {
            return false;
        } catch (BadInputException e) {
            LOG.debug("skipping a record on audio.chunks that is no chunk", e);
            return true;
        }
    }
}
