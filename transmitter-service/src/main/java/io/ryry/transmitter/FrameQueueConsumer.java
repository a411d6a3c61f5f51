package io.ryry.transmitter;

import io.ryry.keying.safety.Attempts;
import io.ryry.service.Stage;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.wire.Frame;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
record FrameQueueConsumer(Stage stage, Transmitters transmitters) {
    /** Each running service needs every frame, so each has a group of its own, named for what it runs. */
    @Produces
    @Singleton
    @Identifier("frames")
    Map<String, Object> group() {
        String ids = transmitters.all().stream().map(Transmitter::id).sorted().collect(Collectors.joining("+"));
        return Map.of(ConsumerConfig.GROUP_ID_CONFIG, "ryry-transmitter-" + ids);
    }

    @Incoming("in")
    @Blocking
    public void consume(ConsumerRecords<byte[], byte[]> batch) {
        stage.processUrgentFirst(batch, Frame.class, (frame, written) -> transmitters.accept(frame));
        // One sync serves the batch. If it fails, going through the batch again waits for the disk as for any outage.
        if (!Attempts.quietly(transmitters::sync)) {
            stage.process(batch, Frame.class, (frame, written) -> transmitters.sync());
        }
    }
}
