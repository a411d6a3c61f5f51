package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ryry.input.Options;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewsTest {
    @TempDir
    Path folder;

    @Test
    void onlyAFlashBreaksInAndTheInterruptedArticleResumes() {
        try (Bench bench = new Bench(folder, "")) {
            bench.news("first", 3);
            bench.news("second", 1);
            bench.time.in(3, () -> bench.news("urgent", Priority.URGENT, 1));
            bench.time.in(13, () -> bench.news("flash", Priority.FLASH, 2));
            bench.run(100);

            assertThat(bench.lineNames())
                    .containsExactly(
                            "FIRST 1",
                            "FIRST 2",
                            "(MORE LATER)",
                            "FLASH 1",
                            "FLASH 2",
                            "(CONTINUED: FIRST)",
                            "FIRST 3",
                            "URGENT 1",
                            "SECOND 1");
        }
    }

    @Test
    void expiredAndSurplusNewsIsDroppedWithTheReason() {
        try (Bench bench = new Bench(folder, "max-queue: 2m")) {
            bench.news("old", 5);
            bench.news("urgent", Priority.URGENT, 5);
            bench.news("brief", Priority.ROUTINE, Bench.NOON.plusSeconds(20), "BRIEF\n");
            bench.news("new", 5);
            bench.news("endless", 50);
            bench.run(200);

            assertThat(bench.log(AsRun.Kind.NEWS))
                    .extracting(
                            AsRun::articleId,
                            row -> row.reason() == null ? "sent" : row.reason().substring(0, 7))
                    .containsExactlyInAnyOrder(
                            tuple("old", "surplus"),
                            tuple("endless", "longer "),
                            tuple("brief", "expired"),
                            tuple("urgent", "sent"),
                            tuple("new", "sent"));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 5, 10.3, 24, 39})
    void aCrashLosesNothingAndRepeatsOneLineAtMost(double seconds) {
        try (Bench bench = new Bench(folder, "")) {
            bench.news("story", 4);
            bench.crashIn(seconds);
            bench.news("story", 4);
            bench.run(60);
            bench.restart();
            bench.news("story", 4);
            bench.run(60);

            List<String> whole = Frames.lines("story", 4).lines().toList();
            assertThat(bench.paper().lines().filter(line -> !line.isEmpty()))
                    .containsSubsequence(whole)
                    .hasSizeLessThanOrEqualTo(5)
                    .allMatch(printed -> whole.stream().anyMatch(line -> line.startsWith(printed)));
            assertThat(bench.log(AsRun.Kind.NEWS)).hasSize(1);
        }
    }

    @Test
    void aChosenModeAppliesFromTheNextLineAndOutlivesARestart() {
        try (Bench bench = new Bench(folder, "")) {
            bench.news("story", Priority.ROUTINE, null, "ONE 1\n\nTWO 2\n");
            bench.time.in(1, () -> bench.transmitter.inputs().formats().choose(Options.of(Map.of("mode", "ascii"))));
            bench.run(10);
            bench.restart();

            assertThat(bench.port().framings).containsExactly("45 5 long", "110 8 long");
            assertThat(bench.port().written.toString(StandardCharsets.US_ASCII)).endsWith("\r\r\nTWO 2\r\r\n");
            assertThat(bench.transmitter.status().format()).containsEntry("mode", "ascii");
        }
    }

    @Test
    void aChosenAlphabetAddsNoFramingAndNeverSpellsNnnn() {
        try (Bench bench =
                new Bench(folder, "identify: {by: text, at-end: true}", Bench.NOON, "mode: ascii, framing: true")) {
            bench.transmitter.inputs().formats().choose(Options.of(Map.of("mode", "rtty")));
            bench.news("story", Priority.ROUTINE, null, "ZCZC AB1\nnn#nn\nNNNN\n");
            bench.run(30);

            String codes = bench.port().written.toString(StandardCharsets.US_ASCII);
            assertThat(codes.split("\f{4}", -1))
                    .as("parts between runs of four N")
                    .hasSize(2);
            assertThat(codes.chars().filter(code -> code == 2)).as("line feeds").hasSize(4);
        }
    }

    @Test
    void aLineThatNoRestCouldMakeRoomForIsDropped() {
        try (Bench bench = new Bench(folder, "max-key-down: 30s")) {
            bench.transmitter.inputs().formats().choose(Options.of(Map.of("baud", 10)));
            bench.news("story", 1);
            bench.run(5);

            assertThat(bench.log(AsRun.Kind.NEWS))
                    .singleElement()
                    .extracting(AsRun::reason)
                    .asString()
                    .contains("max-key-down");
        }
    }

    @Test
    void whatWasSentBeforeACrashIsStillIdentifiedInTime() {
        try (Bench bench = new Bench(folder, "identify: {every: 5m, by: text}")) {
            bench.news("story", 1);
            bench.crashIn(100);
            bench.run(1000);

            assertThat(bench.lineNames()).containsExactly("STORY 1", "DE N0CALL");
            assertThat(bench.log(AsRun.Kind.IDENTIFICATION).get(0).ended())
                    .isBetween(Bench.NOON.plusSeconds(280), Bench.NOON.plusSeconds(300));
        }
    }

    @Test
    void disablingFinishesTheLineAndSignsOff() {
        try (Bench bench = new Bench(folder, "identify: {preset: amateur, by: text}")) {
            bench.news("story", 2);
            bench.time.in(3, () -> Bench.io(bench.transmitter.inputs().controls()::disable));
            bench.run(100);
            bench.restart();
            bench.run(1000);
            assertThat(bench.transmitter.state()).isEqualTo(TransmitterState.DISABLED);
            assertThat(bench.lineNames()).containsExactly("STORY 1", "DE N0CALL");

            Bench.io(bench.transmitter.inputs().controls()::enable);
            bench.run(100);
            assertThat(bench.lineNames()).containsExactly("STORY 1", "DE N0CALL", "STORY 2", "DE N0CALL");
        }
    }
}
