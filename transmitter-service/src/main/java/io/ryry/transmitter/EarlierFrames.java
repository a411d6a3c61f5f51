package io.ryry.transmitter;

import io.quarkus.runtime.StartupEvent;
import io.ryry.input.BadInputException;
import io.ryry.service.KafkaWatch;
import io.ryry.service.OutageException;
import io.ryry.service.TopicReader;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.wire.Frame;
import io.ryry.wire.Json;
import io.ryry.wire.Topics;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jboss.logging.Logger;

/**
 * Gives a transmitter that an edit has added the frames that the service had already read, so that it begins as it would
 * after a restart. It has a reader of its own, so that the others wait for nothing.
 */
@Singleton
record EarlierFrames(Transmitters transmitters, KafkaWatch kafka) {
    private static final Logger LOG = Logger.getLogger(EarlierFrames.class);

    void follow(@Observes StartupEvent event) {
        Set<String> known = new HashSet<>(ids(transmitters.all()));
        transmitters.onChange(running -> {
            Set<String> added = new HashSet<>(ids(running));
            added.removeAll(known);
            known.clear();
            known.addAll(ids(running));
            if (!added.isEmpty() && kafka.outage().isEmpty()) {
                Thread thread = new Thread(() -> read(added), "earlier-frames");
                thread.setDaemon(true);
                thread.start();
            }
        });
    }

    private void read(Set<String> added) {
        TopicReader reader = new TopicReader(kafka, Topics.FRAMES, Long.MAX_VALUE);
        try {
            reader.readNew(record -> offer(Objects.requireNonNullElse(record.value(), new byte[0]), added));
        } catch (OutageException | UncheckedIOException e) {
            LOG.warnf("%s will get only the news from now on: %s", String.join(", ", added), e.getMessage());
        } finally {
            reader.close();
        }
    }

    private void offer(byte[] message, Set<String> added) {
        try {
            transmitters.accept(Json.read(message, Frame.class), added);
        } catch (BadInputException e) {
            LOG.debug("skipping a record that is no frame", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> ids(List<Transmitter> transmitters) {
        return transmitters.stream().map(Transmitter::id).toList();
    }
}
