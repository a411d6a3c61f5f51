package io.ryry.audio;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.store.ObjectSpan;
import io.ryry.audio.story.ChangeStore;
import io.ryry.audio.upkeep.RetentionSweeper;
import io.ryry.testkit.MovableClock;
import io.ryry.wire.Chunk;
import io.ryry.wire.Frame;
import io.ryry.wire.Priority;
import io.ryry.wire.config.ChannelConfig;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One channel of one instance of the service, just started, without Quarkus and with the test in place of its timers. */
final class Instance {
    final List<Chunk> announced = new ArrayList<>();
    final MeterRegistry metrics = new SimpleMeterRegistry();
    final ChannelConfig config;
    final ObjectPins pins;
    final ChangeStore changes;
    final Channel channel;

    private final Bucket bucket;
    private final MovableClock clock;

    Instance(Bucket bucket, MovableClock clock, Map<String, ?> options, List<Chunk> onTopic) {
        this.bucket = bucket;
        this.clock = clock;
        config = Samples.channel(options);
        pins = new ObjectPins(bucket, clock);
        changes = new ChangeStore(bucket);
        channel = new Channel(config, ZoneOffset.UTC, bucket, changes, pins, clock, metrics);
        channel.tidy();
        onTopic.forEach(channel::heard);
    }

    Frame frame(String id, int lines) {
        return Samples.frame(config, Samples.heading(id, Priority.ROUTINE, clock.instant()), Samples.lines(id, lines));
    }

    Frame receive(String id, int lines) {
        clock.advance(Duration.ofMillis(10));
        return receive(frame(id, lines));
    }

    Frame receive(Frame frame) {
        changes.arrived(frame, clock.instant());
        if (frame.channel().equals(channel.id())) {
            channel.accept(frame, announced::add);
        }
        return frame;
    }

    /** A sample story of two lines, under its headline. */
    Frame receive(String id, Priority priority, String... replaces) {
        clock.advance(Duration.ofMillis(10));
        return receive(Samples.story(config, Samples.heading(id, priority, clock.instant(), replaces), 2));
    }

    void withdraw(String id) {
        receive(Samples.withdrawal(id, clock.instant()));
    }

    /** Lets time pass, and runs the timed jobs once. */
    void after(Duration wait) {
        clock.advance(wait);
        changes.refreshIfDue(clock.instant());
        changes.catchUp();
        channel.cutIfDue(false);
        channel.tidy();
        channel.savePlayed();
    }

    Edition latest() {
        return editions().get(0);
    }

    List<String> inLatest() {
        return latest().items().stream().map(item -> item.article().id()).toList();
    }

    Edition cut() {
        return channel.cutNow().orElseThrow();
    }

    /** Tidies, lets the grace pass, and tidies again. */
    void sweep() {
        channel.tidy();
        clock.advance(RetentionSweeper.GRACE);
        channel.tidy();
    }

    List<String> onOffer() {
        return channel.catalog().all().stream()
                .map(chunk -> chunk.article().id())
                .sorted()
                .toList();
    }

    List<Edition> editions() {
        return channel.editionStore().editions();
    }

    byte[] read(List<ObjectSpan> spans) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        spans.forEach(span -> file.writeBytes(
                bucket.get(span.key(), span.offset(), (int) span.length()).orElseThrow()));
        return file.toByteArray();
    }

    String text(Edition edition) {
        return new String(read(List.of(edition.text())), StandardCharsets.UTF_8);
    }
}
