package io.ryry.audio.live;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.chunk.ChunkOrder;
import io.ryry.audio.chunk.CodedPage;
import io.ryry.audio.story.KnownChanges;
import io.ryry.audio.story.PlayedStories;
import io.ryry.audio.story.StoryChange;
import io.ryry.testkit.MovableClock;
import io.ryry.wire.Chunk;
import io.ryry.wire.Frame;
import io.ryry.wire.config.ChannelConfig;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A channel's live stream on simulated time, as line codes with no sound and no bucket. */
public final class LiveDay {
    final MovableClock clock;
    /** When each article first began, in that order. */
    final Map<String, Instant> began = new LinkedHashMap<>();

    private final ChannelConfig channel;
    private final ChannelRenderer renderer;
    private final ChunkCatalog catalog;
    private final KnownChanges changes = new KnownChanges();
    private final PlayedStories played = new PlayedStories();
    private final Map<String, CodedPage> scripts = new HashMap<>();
    private String lastFetched = "";
    private LiveLines lines;

    LiveDay(ChannelConfig channel, Instant start) {
        this.channel = channel;
        clock = new MovableClock(start);
        renderer = new ChannelRenderer(channel.format());
        catalog = new ChunkCatalog(renderer);
        restart();
    }

    /** When each article first began, with a listener from the first frame on. A frame arrives at its {@code received}. */
    public static Map<String, Instant> airTimes(ChannelConfig channel, List<Frame> frames, Instant until) {
        Deque<Frame> coming = new ArrayDeque<>(frames.stream()
                .sorted(Comparator.comparing(frame -> frame.article().received()))
                .toList());
        LiveDay day = new LiveDay(
                channel, coming.isEmpty() ? until : coming.element().article().received());
        while (day.clock.instant().isBefore(until)) {
            while (!coming.isEmpty() && !coming.element().article().received().isAfter(day.clock.instant())) {
                day.arrive(coming.remove());
            }
            day.line();
        }
        return day.began;
    }

    /** Begins a new broadcast, which knows what the last one played. */
    void restart() {
        lines = new LiveLines(
                renderer,
                renderer.typeset("RYRY"),
                new LiveOrder(
                        catalog, new ChunkOrder(channel.order()), channel.live(), changes, played, clock.instant()),
                chunk -> {
                    lastFetched = chunk.article().id();
                    return CompletableFuture.completedFuture(Optional.ofNullable(scripts.get(chunk.id())));
                },
                clock);
    }

    void arrive(Frame frame) {
        if (!frame.article().replaces().isEmpty()) {
            changes.add(StoryChange.of(frame));
        }
        if (frame.channel().equals(channel.id())
                && scripts.putIfAbsent(frame.id(), new CodedPage(frame.text(), frame.lines())) == null) {
            catalog.add(new Chunk(
                    Chunk.VERSION,
                    frame.id(),
                    frame.channel(),
                    frame.article(),
                    renderer.settings(),
                    frame.id(),
                    frame.id(),
                    0,
                    frame.seconds(),
                    frame.article().received()));
        }
    }

    /** Plays one line, and gives what it prints; nothing for a pause. */
    String line() {
        Optional<byte[]> codes = lines.next();
        if (played.turn(lastFetched) > 0) {
            began.putIfAbsent(lastFetched, clock.instant());
        }
        double seconds = codes.map(renderer.signal()::seconds).orElse((double) LivePlayer.PAUSE_SECONDS);
        clock.advance(Duration.ofNanos(Math.round(seconds * 1e9)));
        return codes.map(line ->
                        String.join("", renderer.receiver().decodeEach(line)).replace("\r", ""))
                .orElse("");
    }
}
