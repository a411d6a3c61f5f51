package io.ryry.audio;

import io.ryry.audio.story.ChangeStore;
import io.ryry.input.BadInputException;
import io.ryry.service.Publisher;
import io.ryry.service.Stage;
import io.ryry.wire.Frame;
import io.ryry.wire.Routed;
import io.ryry.wire.Topics;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
record FrameRenderConsumer(Stage stage, Publisher publisher, Channels channels, ChangeStore changes, Clock clock) {
    @Incoming("in")
    @Blocking
    public void consume(ConsumerRecords<byte[], byte[]> batch) {
        stage.processUrgentFirst(batch, Frame.class, (frame, written) -> accept(frame));
    }

    private void accept(Frame frame) {
        changes.arrived(frame, clock.instant());
        if (!frame.channel().equals(Routed.NO_CHANNEL)) {
            channels.find(frame.channel())
                    .orElseThrow(() ->
                            new BadInputException("the audio service's station.yaml has no channel " + frame.channel()))
                    .accept(
                            frame,
                            chunk -> publisher.publish(
                                    Topics.CHUNKS, chunk.article().id(), chunk));
        }
    }
}
