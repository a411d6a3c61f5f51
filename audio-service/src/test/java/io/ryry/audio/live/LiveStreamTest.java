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
import io.ryry.testkit.SitorJudge;
import io.ryry.wire.Chunk;
import io.ryry.wire.Priority;
import io.ryry.wire.config.ChannelConfig;
import io.ryry.wire.config.NewsOrder;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
    private ChannelConfig channel;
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
    void sitorKeepsItsPhaseThroughPausesAndAFlashAndALateListenerLocksAtTheNextLine() throws IOException {
        open(Map.of("mode", "sitor-b"));
        Recorder first = new Recorder(StreamEncoding.WAV);
        run(8);
        add("A", Priority.ROUTINE, 3);
        run(6);
        Recorder late = new Recorder(StreamEncoding.WAV);
        add("F", Priority.FLASH, 1);
        run(36);

        String rest = "(MORE LATER)\n" + Samples.lines("F", 1) + "\n(CONTINUED: SAMPLE A)\n"
                + Samples.lines("A", 3).substring(Samples.lines("A", 1).length());
        assertThat(SitorJudge.text(wav(first))).startsWith("\nRYRY DE N0CALL\n\n" + Samples.lines("A", 1) + rest);
        assertThat(SitorJudge.text(wav(late))).startsWith(rest);
    }

    @Test
    void anAutostartStreamOpensAndClosesEachStoryOfSitor() throws IOException {
        open(Map.of("mode", "sitor-b", "live", Map.of("between", "silence")));
        Recorder heard = new Recorder(StreamEncoding.WAV);
        run(1);
        add("A", Priority.ROUTINE, 1);
        run(25);
        assertThat(SitorJudge.text(wav(heard))).isEqualTo("\n" + Samples.lines("A", 1) + SitorJudge.END);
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

    @ParameterizedTest
    @CsvSource({"45.45, 8000, 8", "50, 11025, 16", "75, 48000, 16"})
    void anAutostartStreamIsSilentButForEachNewStoryAndItsLead(double baud, int rate, int bits) throws IOException {
        open(Map.of("baud", baud, "rate", rate, "bits", bits, "live", Map.of("between", "silence", "lead", "4s")));
        add("OLD", Priority.FLASH, 1);
        clock.advance(Duration.ofMinutes(6));
        Recorder wav = new Recorder(StreamEncoding.WAV);
        run(1);
        Recorder mp3 = new Recorder(StreamEncoding.MP3);
        run(4);
        add("A", Priority.ROUTINE, 1);
        run(20);
        add("B", Priority.ROUTINE, 1);
        add("C", Priority.ROUTINE, 1);
        run(45);

        String expected = Samples.lines("A", 1) + Samples.lines("B", 1) + Samples.lines("C", 1);
        assertThat(printed(wav, baud)).isEqualTo(expected);
        Path decoded = fromMp3(mp3);
        assertThat(Samples.minimodem(decoded, baud)).isEqualTo(expected);
        byte[] fromMp3 = Files.readAllBytes(decoded);
        assertThat(Arrays.copyOfRange(fromMp3, 1000, 20 * rate)).containsOnly(0);
        assertThat(Arrays.copyOfRange(fromMp3, fromMp3.length - 10 * rate, fromMp3.length))
                .containsOnly(0);
        assertThat(sounds(wav.heard.getBytes(), 4, "A", "B", "C"))
                .matches("-{6,9}lead A mark mark -+lead B mark mark lead C mark mark -{10,}");
    }

    @Test
    void anAutostartStreamGivesWhatAShortDropMissedAndNothingTwice() throws IOException {
        open(Map.of("live", Map.of("between", "silence")));
        Recorder first = new Recorder(StreamEncoding.WAV);
        add("A", Priority.ROUTINE, 2);
        run(8);
        add("F", Priority.FLASH, 1);
        run(50);
        first.drop();
        run(30);
        add("B", Priority.URGENT, 1);
        run(60);
        Recorder second = new Recorder(StreamEncoding.WAV);
        run(90);

        assertThat(printed(first, 45.45).replace(": THE QUICK BROWN FOX", "")).isEqualTo("""
                SAMPLE A LINE 1
                (MORE LATER)
                SAMPLE F LINE 1
                (CONTINUED: SAMPLE A)
                SAMPLE A LINE 2
                """);
        assertThat(printed(second, 45.45)).isEqualTo(Samples.lines("B", 1));
        assertThat(sounds(second.heard.getBytes(), 6, "B")).matches("--lead B mark mark -+");
    }

    @Test
    void anAutostartStreamStartsNoMotorWhileS3IsAway() throws IOException {
        open(Map.of("live", Map.of("between", "silence")));
        Recorder listener = new Recorder(StreamEncoding.WAV);
        add("A", Priority.ROUTINE, 1);
        s3Away = true;
        run(45);
        assertThat(listener.heard.getBytes()).containsOnly(0x80);
        s3Away = false;
        run(20);
        assertThat(printed(listener, 45.45)).isEqualTo(Samples.lines("A", 1));
    }

    @Test
    void anEditDoesNotStopTheMotorInTheMiddleOfAStory() throws IOException {
        open(Map.of("live", Map.of("between", "silence")));
        add("A", Priority.ROUTINE, 3);
        Recorder listener = new Recorder(StreamEncoding.WAV);
        run(8);
        stream.follow(renderer, players(new PlayedStories()));
        run(30);

        assertThat(printed(listener, 45.45)).isEqualTo(Samples.lines("A", 3));
        assertThat(listener.heard.toString("ISO-8859-1").split("\\x80{100,}+", 0))
                .as("silence, and then one unbroken sound")
                .hasSize(2);
    }

    /** Names each stretch of the samples, which must be exactly one of these. A hyphen is a second of silence. */
    private String sounds(byte[] pcm, int lead, String... stories) {
        Map<String, byte[]> known = new LinkedHashMap<>();
        known.put("lead ", renderer.idle(lead));
        known.put("mark ", renderer.idle(1));
        known.put("-", new byte[renderer.bytesPerSecond()]);
        Arrays.fill(known.get("-"), (byte) (renderer.bytesPerSample() == 1 ? 0x80 : 0));
        for (String id : stories) {
            known.put(id + " ", renderer.render(scripts.get(id).lines().get(0)));
        }
        StringBuilder names = new StringBuilder();
        for (int at = 0; at + renderer.bytesPerSecond() <= pcm.length; ) {
            int from = at;
            boolean afterStory = names.toString().matches(".*[A-Z] (mark )?");
            String name = known.keySet().stream()
                    .filter(key -> !(afterStory && key.equals("lead ")))
                    .filter(key ->
                            Arrays.equals(known.get(key), Arrays.copyOfRange(pcm, from, from + known.get(key).length)))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("an unknown sound after " + names));
            names.append(name);
            at += known.get(name).length;
        }
        return names.toString();
    }

    private void open(Map<String, ?> options) {
        channel = Samples.channel(options);
        renderer = new ChannelRenderer(channel.format());
        catalog = new ChunkCatalog(renderer);
        stream = new LiveStream(renderer, players(new PlayedStories()));
    }

    private Supplier<LivePlayer> players(PlayedStories played) {
        return () -> {
            LiveOrder order = new LiveOrder(
                    catalog,
                    new ChunkOrder(NewsOrder.ARRIVAL),
                    channel.live(),
                    new KnownChanges(),
                    played,
                    clock.instant());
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
        return Samples.minimodem(wav(recorder), baud);
    }

    private Path wav(Recorder recorder) throws IOException {
        Buffer wav = Buffer.buffer(renderer.header(recorder.heard.length())).appendBuffer(recorder.heard);
        return Files.write(folder.resolve("live.wav"), wav.getBytes());
    }

    private Path fromMp3(Recorder recorder) throws IOException {
        return Samples.fromMp3(recorder.heard.getBytes(), folder);
    }
}
