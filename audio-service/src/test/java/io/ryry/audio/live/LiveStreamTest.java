package io.ryry.audio.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.audio.Samples;
import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.chunk.ChunkOrder;
import io.ryry.audio.chunk.CodedPage;
import io.ryry.audio.story.KnownChanges;
import io.ryry.audio.story.PlayedStories;
import io.ryry.service.OutageException;
import io.ryry.testkit.MovableClock;
import io.ryry.wire.Chunk;
import io.ryry.wire.Priority;
import io.ryry.wire.config.NewsOrder;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveStreamTest {
    private static final Duration TICK = Duration.ofMillis(100);

    private final MovableClock clock = new MovableClock(Instant.EPOCH);
    private final Map<String, CodedPage> scripts = new HashMap<>();
    private ChannelRenderer renderer;
    private ChunkCatalog catalog;
    private LiveStream stream;
    private boolean s3Away;
    private int reads;

    @TempDir
    Path folder;

    private final class Recorder implements StreamBuffer.Reader {
        final Buffer heard = Buffer.buffer();
        final StreamBuffer buffer;
        long next;

        Recorder(StreamEncoding encoding) {
            buffer = stream.buffer(encoding);
            next = buffer.join(this);
        }

        @Override
        public void wake() {
            for (; buffer.block(next) != null; next++) {
                heard.appendBuffer(buffer.block(next));
            }
        }

        @Override
        public void drop() {
            buffer.leave(this);
        }
    }

    @ParameterizedTest
    @CsvSource({"45.45, 8000, 8", "75, 8000, 8", "75, 11025, 16", "75, 10000, 16", "75, 48000, 16"})
    void minimodemReadsBothStreamsAcrossAJoin(double baud, int rate, int bits) throws IOException {
        open(Map.of("baud", baud, "rate", rate, "bits", bits));
        add("A", Priority.ROUTINE, 2);
        add("B", Priority.ROUTINE, 3);
        Recorder wav = new Recorder(StreamEncoding.WAV);
        Recorder mp3 = new Recorder(StreamEncoding.MP3);
        run(22);

        String expected = Samples.lines("A", 2) + "SAMPLE B LINE 1";
        assertThat(printed(wav, baud)).startsWith(expected);
        assertThat(Samples.minimodem(fromMp3(mp3), baud)).startsWith(expected);
        assertThat((double) wav.heard.length() / renderer.bytesPerSecond())
                .as("real time and the head start")
                .isBetween(23.9, 24.3);
    }

    @Test
    void aLateListenerHearsTheSameAndFfmpegTakesItsMp3WithoutComplaint() throws IOException {
        open(Map.of());
        add("A", Priority.ROUTINE, 5);
        Recorder first = new Recorder(StreamEncoding.WAV);
        Recorder firstMp3 = new Recorder(StreamEncoding.MP3);
        run(5);
        Recorder late = new Recorder(StreamEncoding.WAV);
        Recorder lateMp3 = new Recorder(StreamEncoding.MP3);
        run(25);

        assertThat(first.heard.getBytes()).endsWith(late.heard.getBytes());
        assertThat(firstMp3.heard.getBytes()).endsWith(lateMp3.heard.getBytes());
        assertThat(Samples.minimodem(fromMp3(lateMp3), 45.45))
                .contains(Samples.lines("A", 3).substring(Samples.lines("A", 1).length()));
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 1", "true, 30"})
    void anMp3ListenerGetsEnoughForABrowserAtOnceAndThePageStaysNearLive(boolean pageFirst, int seconds)
            throws IOException {
        open(Map.of());
        add("A", Priority.ROUTINE, 9);
        if (pageFirst) {
            new Recorder(StreamEncoding.WAV).wake();
            run(seconds);
        }
        Recorder mp3 = new Recorder(StreamEncoding.MP3);
        run(1);
        assertThat(mp3.heard.length()).isBetween(40_000, 48_000);

        Recorder page = new Recorder(StreamEncoding.WAV);
        page.wake();
        assertThat(page.heard.length()).isEqualTo(2 * renderer.bytesPerSecond());
        run(15);
        assertThat(Samples.minimodem(fromMp3(mp3), 45.45))
                .contains(Samples.lines("A", 1).substring("SAMPLE A LINE 1".length()));
    }

    @Test
    void aFlashBreaksInAtALineEndAndOtherNewsWaitsItsTurn() throws IOException {
        open(Map.of());
        add("A", Priority.ROUTINE, 3);
        Recorder listener = new Recorder(StreamEncoding.WAV);
        run(3);
        add("ROUTINE", Priority.ROUTINE, 1);
        add("URGENT", Priority.URGENT, 1);
        add("FLASH", Priority.FLASH, 1);
        run(70);

        String firstLine = Samples.lines("A", 1);
        assertThat(printed(listener, 45.45))
                .startsWith(firstLine + "(MORE LATER)\n" + Samples.lines("FLASH", 1) + "(CONTINUED: SAMPLE A)\n"
                        + Samples.lines("A", 3).substring(firstLine.length()) + Samples.lines("URGENT", 1)
                        + Samples.lines("ROUTINE", 1) + "SAMPLE A");
    }

    @Test
    void whileS3IsAwayTheStationIdentifiesAndThenLosesNothing() throws IOException {
        open(Map.of());
        add("A", Priority.ROUTINE, 1);
        s3Away = true;
        Recorder listener = new Recorder(StreamEncoding.WAV);
        run(45);
        s3Away = false;
        run(12);
        assertThat(printed(listener, 45.45)).startsWith("RYRY DE N0CALL\nRYRY DE N0CALL\n" + Samples.lines("A", 1));
    }

    @Test
    void nothingIsMadeWhileNobodyListens() {
        open(Map.of());
        add("A", Priority.ROUTINE, 1);
        run(30);
        assertThat(reads).isZero();
        Recorder listener = new Recorder(StreamEncoding.WAV);
        run(3);
        listener.drop();
        run(60);

        assertThat(reads).isEqualTo(1);
        assertThat(stream.buffer(StreamEncoding.MP3).block(0)).isNull();
        assertThat(new Recorder(StreamEncoding.WAV).next).isLessThan(10 * LiveStream.BLOCKS_PER_SECOND);
    }

    @Test
    void anEditedChannelTakesOverAtALineEndAndFinishesTheStory() throws IOException {
        open(Map.of());
        add("A", Priority.ROUTINE, 3);
        Recorder listener = new Recorder(StreamEncoding.WAV);
        run(3);
        renderer = new ChannelRenderer(Samples.channel(Map.of("width", 68)).format());
        stream.follow(renderer, players(new PlayedStories()));
        run(40);

        assertThat(printed(listener, 45.45)).startsWith(Samples.lines("A", 3));
        assertThat(stream.listeners()).isEqualTo(1);
    }

    private void open(Map<String, ?> options) {
        renderer = new ChannelRenderer(Samples.channel(options).format());
        catalog = new ChunkCatalog(renderer);
        stream = new LiveStream(renderer, players(new PlayedStories()));
    }

    private Supplier<LivePlayer> players(PlayedStories played) {
        return () -> {
            LiveOrder order = new LiveOrder(
                    catalog, new ChunkOrder(NewsOrder.ARRIVAL), new KnownChanges(), played, clock.instant());
            return new LivePlayer(
                    renderer, new LiveLines(renderer, renderer.typeset("RYRY DE N0CALL"), order, this::read, clock));
        };
    }

    private CompletableFuture<Optional<CodedPage>> read(Chunk chunk) {
        reads++;
        return s3Away
                ? CompletableFuture.failedFuture(new OutageException("S3 is away"))
                : CompletableFuture.completedFuture(Optional.of(scripts.get(chunk.id())));
    }

    private void add(String id, Priority priority, int lines) {
        clock.advance(Duration.ofMillis(1));
        scripts.put(id, renderer.typeset(Samples.lines(id, lines)));
        catalog.add(new Chunk(
                Chunk.VERSION,
                id,
                "test",
                Samples.heading(id, priority, clock.instant()),
                renderer.settings(),
                id,
                id,
                0,
                0,
                clock.instant()));
    }

    private void run(int seconds) {
        for (long i = 0; i < Duration.ofSeconds(seconds).dividedBy(TICK); i++) {
            clock.advance(TICK);
            stream.tick(Duration.ofMillis(clock.millis()).toNanos());
        }
    }

    private String printed(Recorder recorder, double baud) throws IOException {
        Buffer wav = Buffer.buffer(renderer.header(recorder.heard.length())).appendBuffer(recorder.heard);
        return Samples.minimodem(Files.write(folder.resolve("live.wav"), wav.getBytes()), baud);
    }

    private Path fromMp3(Recorder recorder) throws IOException {
        return Samples.fromMp3(recorder.heard.getBytes(), folder);
    }
}
