package io.ryry.audio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.store.ObjectPins;
import io.ryry.modem.Wav;
import io.ryry.testkit.Tools;
import io.ryry.wire.Frame;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class EditionsTest extends ChannelFixture {
    @Test
    void theFirstIsCutOnceNewsHasSettledAndTheRestOnTheHourIfThereIsFreshNews() {
        clock.set(clock.instant().truncatedTo(ChronoUnit.HOURS).plus(Duration.ofMinutes(70)));
        Instance audio = start();
        assertThat(editionsAfter(audio, Duration.ofMinutes(1))).isZero();
        audio.receive("A", 1);
        assertThat(editionsAfter(audio, Duration.ofSeconds(1))).isZero();
        assertThat(editionsAfter(audio, Duration.ofSeconds(1))).isEqualTo(1);
        clock.advance(Duration.ofMinutes(5));
        audio.receive("B", 1);
        assertThat(editionsAfter(audio, Duration.ofMinutes(43))).isEqualTo(1);
        assertThat(editionsAfter(audio, Duration.ofMinutes(1))).isEqualTo(2);
        assertThat(audio.text(audio.editions().get(0))).isEqualTo(Samples.lines("B", 1) + Samples.lines("A", 1));

        assertThat(editionsAfter(audio, Duration.ofMinutes(80)))
                .as("no fresh news")
                .isEqualTo(2);
        audio.receive("C", 1);
        assertThat(editionsAfter(audio, Duration.ofMinutes(5)))
                .as("not yet the hour")
                .isEqualTo(2);
        clock.advance(Duration.ofHours(3));
        assertThat(editionsAfter(start(), Duration.ZERO))
                .as("a cut missed while down")
                .isEqualTo(3);
    }

    @Test
    void theLastEditionStaysWholeWhenAllElseHasAgedAway() {
        Instance audio = start();
        audio.receive("A", 1);
        Edition edition = audio.cut();
        byte[] wav = audio.read(edition.audio());
        clock.advance(Duration.ofDays(30));
        audio.sweep();
        Instance restarted = start();
        restarted.sweep();

        assertThat(restarted.onOffer()).isEmpty();
        assertThat(restarted.channel.cutNow()).isEmpty();
        assertThat(restarted.read(restarted.editions().get(0).audio())).isEqualTo(wav);
    }

    @Test
    void instancesThatCutAtOnceWithDifferentNewsAgreeAndLoseNothing() {
        Instance one = start();
        Instance two = start();
        for (int round = 0; round < 5; round++) {
            one.receive("A" + round, 1);
            two.receive("B" + round, 1);
            CompletableFuture.allOf(
                            CompletableFuture.supplyAsync(one.channel::cutNow),
                            CompletableFuture.supplyAsync(two.channel::cutNow))
                    .join();
        }
        two.announced.forEach(one.channel::heard);
        one.announced.forEach(two.channel::heard);
        one.channel.cutNow();

        assertThat(two.channel.cutNow()).isEmpty();
        assertThat(two.editions())
                .extracting(Edition::name)
                .isEqualTo(one.editions().stream().map(Edition::name).toList());
        assertThat(two.channel.editionStore().aired().ids()).hasSize(10);
    }

    @Test
    void oldEditionsAreRemovedButNotUnderAnotherInstancesListener() {
        Map<String, ?> options = Map.of("editions", Map.of("keep", 2, "every", "5s", "max-age", "10s"));
        Instance sweeping = start(options);
        sweeping.receive("OLD", 2);
        Edition old = sweeping.cut();
        byte[] wav = sweeping.read(old.audio());
        Instance serving = start(options);
        try (ObjectPins.Pin download = serving.pins.pin(old.keys())) {
            serving.pins.lease();
            for (int i = 0; i < 3; i++) {
                clock.advance(Duration.ofSeconds(30));
                sweeping.sweep();
                sweeping.receive("NEW" + i, 1);
                sweeping.cut();
            }
            sweeping.sweep();
            assertThat(sweeping.editions()).extracting(Edition::number).containsExactly(4L, 3L);
            assertThat(s3.files("channels/test/manifests")).hasSize(2);
            assertThat(serving.read(old.audio())).isEqualTo(wav);
        }
        serving.pins.lease();
        sweeping.sweep();
        assertThat(old.keys()).allSatisfy(key -> assertThat(s3.file(key)).doesNotExist());
        assertThat(s3.files(CHUNKS)).hasSize(2);
    }

    @Test
    void theLeaseOfADeadInstanceRunsOut() {
        Instance dead = start();
        dead.pins.pin(List.of("held"));
        dead.pins.lease();
        Instance other = start();
        assertThat(other.pins.everywhere()).containsExactly("held");
        clock.advance(Duration.ofMinutes(11));
        assertThat(other.pins.everywhere()).isEmpty();
        assertThat(s3.files("leases")).isEmpty();
    }

    @Test
    void aCutRendersLostAudioAgainAndLeavesOutAChunkThatHasNoRecord() throws IOException {
        Instance audio = start();
        audio.receive("A", 1);
        audio.receive("B", 1);
        Files.delete(s3.file(audio.announced.get(0).key()));
        Files.delete(s3.file("channels/test/records/" + audio.announced.get(1).id() + ".json"));
        assertThat(audio.text(audio.cut())).isEqualTo(Samples.lines("A", 1));
    }

    @Test
    void afterAChangeOfSettingsUnairedNewsGoesOutWithTheNewOnesAndTheOldEditionStays() throws IOException {
        Instance before = start();
        before.receive("AIRED", 1);
        Edition old = before.cut();
        byte[] oldWav = before.read(old.audio());
        before.receive("WAITING", 1);
        Frame underWay = before.frame("COMING", 1);

        Instance after = start(Map.of("baud", 75, "rate", 11_025, "bits", 16, "width", 30));
        after.receive(underWay);
        assertThat(editionsAfter(after, Duration.ofSeconds(2))).isEqualTo(2);
        after.sweep();
        Edition edition = after.editions().get(0);
        assertThat(after.text(edition)).contains("WAITING", "COMING", "FOX").doesNotContain("AIRED");
        assertThat(after.text(edition).lines()).allMatch(line -> line.length() <= 30);
        assertThat(Samples.minimodem(wav(after, edition), 75)).isEqualTo(after.text(edition));
        assertThat(after.read(old.audio())).isEqualTo(oldWav);
    }

    @Test
    void anArticleLongerThanTheBudgetGoesOutWholeOverSeveralEditions() throws IOException {
        Map<String, ?> options = Map.of("editions", Map.of("budget", "50s"));
        start(options).receive("LONG", 9);
        StringBuilder serial = new StringBuilder();
        for (int hour = 0;
                hour < 9 && serial.length() < Samples.lines("LONG", 9).length();
                hour++) {
            Instance audio = start(options);
            audio.receive("A" + hour, 1);
            audio.receive("B" + hour, 1);
            Edition edition = audio.cut();
            assertThat(edition.seconds()).isLessThanOrEqualTo(50);
            assertThat(Samples.minimodem(wav(audio, edition), 45.45))
                    .isEqualTo(audio.text(edition))
                    .contains("B" + hour);
            audio.text(edition)
                    .lines()
                    .filter(line -> line.contains("LONG LINE"))
                    .forEach(line -> serial.append(line).append('\n'));
        }
        assertThat(serial).hasToString(Samples.lines("LONG", 9));
    }

    @Test
    void theAudioUpToACharactersTimePrintsTheTextUpToThatCharacter() throws IOException {
        Instance audio = start();
        audio.receive("A", 2);
        audio.receive("B", 2);
        Edition edition = audio.cut();
        JsonNode timing = Json.MAPPER.readTree(audio.read(List.of(edition.timing())));
        String text = timing.path("text").asText();
        byte[] wav = audio.read(edition.audio());
        for (int last : new int[] {5, text.indexOf(':'), edition.items().get(1).textStart() + 3, text.length() - 2}) {
            // The receiver looks up to a character ahead, so steady mark follows the cut.
            int end = Wav.HEADER_BYTES + 8 * timing.path("millis").get(last).asInt();
            byte[] part = Arrays.copyOf(wav, end + 8000);
            System.arraycopy(wav, Wav.HEADER_BYTES, part, end, 8000);
            assertThat(Samples.minimodem(Files.write(folder.resolve("part.wav"), part), 45.45))
                    .isEqualTo(text.substring(0, last + 1));
        }
    }

    @Test
    void aMorseChannelHasEditionsToo() throws IOException {
        Instance audio = start(Map.of("mode", "cw", "rate", 22_050, "bits", 16, "editions", Map.of("lead", "1s")));
        String text = "SAMPLE OF A LINE THAT IS SO SLOW THAT IT IS SPLIT IN PIECES <AR>\n";
        audio.receive(Samples.frame(audio.config, Samples.heading("cw", Priority.ROUTINE, clock.instant()), text));
        Edition edition = audio.cut();
        Path raw = Files.write(
                folder.resolve("cw.raw"),
                Arrays.copyOfRange(audio.read(edition.audio()), Wav.HEADER_BYTES, (int) edition.bytes()));

        assertThat(audio.text(edition)).startsWith("SAMPLE OF A LINE");
        assertThat(Tools.output("multimon-ng", "-q", "-a", "MORSE_CW", "-t", "raw", raw))
                .contains("OF A LINE THAT IS SO SLOW THAT IT IS SPLIT IN PIECES");
    }

    @Test
    void newsThatAnInstanceWithTheOldSettingsRenderedStillGetsIntoAnEdition() {
        Instance changed = start(Map.of("baud", 75));
        Instance old = start();
        old.receive("A", 1);
        old.announced.forEach(changed.channel::heard);

        clock.advance(Duration.ofMinutes(10));
        changed.sweep();

        assertThat(changed.channel.cutNow().map(changed::text)).contains(Samples.lines("A", 1));
    }

    @Test
    void editionsGoOnAfterAClockThatWasAheadIsSetRight() {
        Instant right = clock.instant();
        clock.advance(Duration.ofDays(3));
        Instance audio = start();
        audio.receive("A", 1);
        clock.set(right);
        assertThat(editionsAfter(audio, Duration.ofSeconds(2))).isEqualTo(1);

        clock.advance(Duration.ofDays(3));
        audio.receive("B", 1);
        audio.cut();
        clock.set(right);
        audio.receive("C", 1);

        assertThat(editionsAfter(audio, Duration.ofHours(1))).isEqualTo(3);
    }

    @Test
    void anInstanceThatMissedSeveralEditionsRemovesNothingThatTheLatestPlays() {
        Map<String, ?> options = Map.of("editions", Map.of("keep", 1));
        Instance behind = start(options);
        behind.receive("A", 1);
        behind.cut();
        Instance ahead = start(Map.of("editions", Map.of("keep", 1, "max-age", "2d")));
        Frame shared = behind.receive("B", 1);
        ahead.receive(shared);
        clock.advance(Duration.ofDays(1).minusSeconds(5));
        behind.channel.tidy();
        ahead.cut();
        ahead.receive("C", 1);
        Edition latest = ahead.cut();
        ahead.sweep();

        behind.sweep();

        assertThat(latest.keys()).allSatisfy(key -> assertThat(s3.file(key)).exists());
    }

    private int editionsAfter(Instance audio, Duration wait) {
        clock.advance(wait);
        audio.channel.cutIfDue(false);
        return audio.editions().size();
    }
}
