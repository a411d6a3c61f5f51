package io.ryry.audio;

import static io.ryry.wire.Priority.FLASH;
import static io.ryry.wire.Priority.ROUTINE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.audio.edition.Edition;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Json;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What flashes, replacements and withdrawals do to a channel's chunks and editions. */
class ChangingStoriesTest extends ChannelFixture {
    private static final Duration SECOND = Duration.ofSeconds(1);

    @BeforeEach
    void justAfterTheHour() {
        clock.set(clock.instant().truncatedTo(ChronoUnit.HOURS).plus(Duration.ofMinutes(61)));
    }

    @Test
    void aWithdrawalThatOneInstanceTookReachesTheOtherAndLeavesTheOldEditionAsItWas() {
        Instance audio = start();
        Instance other = start();
        audio.receive("A", ROUTINE);
        audio.receive("B", ROUTINE);
        Edition old = audio.cut();
        byte[] wav = audio.read(old.audio());

        other.withdraw("A");
        audio.after(SECOND);
        audio.sweep();

        assertThat(audio.onOffer()).containsExactly("B");
        assertThat(audio.text(audio.latest())).contains("SAMPLE B").doesNotContain("SAMPLE A");
        assertThat(audio.editions()).hasSize(2);
        assertThat(audio.read(old.audio())).isEqualTo(wav);
        assertThat(start().onOffer()).containsExactly("B");
    }

    @Test
    void withNothingLeftTheEditionIsEmptyAlsoAfterACrashAndTheNextNewsDoesNotWaitForTheHour() {
        Instance crashed = start();
        crashed.receive("A", ROUTINE);
        crashed.cut();
        crashed.withdraw("A");

        Instance audio = start();
        audio.after(SECOND);
        audio.after(Duration.ofMinutes(10));
        assertThat(audio.latest().number()).isEqualTo(2);
        assertThat(audio.latest().text().length()).isZero();
        assertThat(audio.read(audio.latest().audio())).hasSize(44 + 11 * 8000);

        audio.receive("B", ROUTINE);
        audio.after(Duration.ofSeconds(2));
        assertThat(audio.inLatest()).containsExactly("B");
    }

    @Test
    void aWithdrawalThatOvertakesItsArticleOutlastsARestartAndIsStoredOnce() {
        start().withdraw("A");
        Instance audio = start();
        audio.withdraw("A");
        audio.receive("A", FLASH);
        assertThat(audio.onOffer()).isEmpty();
        assertThat(s3.files("")).containsExactly(s3.file("changes/0000000001.json"));
    }

    @Test
    void instancesThatStoreChangesInTurnLoseNoneAndOldOnesAreRemoved() {
        List<Instance> both = List.of(start(), start());
        IntStream.range(0, 4).forEach(i -> both.get(i % 2).withdraw("A" + i));
        Instance audio = start();
        IntStream.range(0, 5).forEach(i -> audio.receive("A" + i, ROUTINE));
        assertThat(audio.onOffer()).containsExactly("A4");

        audio.after(Duration.ofDays(8));
        assertThat(s3.files("changes")).containsExactly(s3.file("changes/0000000004.json"));
    }

    @Test
    void anUpdateIsMarkedInAudioTextAndTimingOnlyWhereTheOldTextWentOut() throws IOException {
        Instance audio = start();
        audio.receive("A", ROUTINE);
        audio.cut();
        audio.receive("X", ROUTINE);
        Frame plain = audio.receive("Y", ROUTINE, "X");
        Frame update = audio.receive("B", ROUTINE, "A");
        audio.after(SECOND);

        Edition edition = audio.latest();
        JsonNode timing = Json.MAPPER.readTree(audio.read(List.of(edition.timing())));
        assertThat(audio.text(edition))
                .isEqualTo(update.text().replace("\nSAMPLE B\n", "\n(UPDATE)\nSAMPLE B\n") + plain.text())
                .isEqualTo(Samples.minimodem(wav(audio, edition), 45.45))
                .isEqualTo(timing.path("text").asText());
        Edition.Item second = edition.items().get(1);
        assertThat(timing.path("millis").get(second.textStart() - 1).asDouble() / 1000)
                .isBetween(second.start() - 0.5, second.start() + 0.001);
    }

    @Test
    void aCancellationGoesOutOnlyWhereItsWarningDidEvenDaysAgo() {
        Map<String, ?> options = Map.of("editions", Map.of("keep", 1));
        Instance before = start(options);
        before.receive("HEARD", FLASH);
        before.cut();
        before.after(Duration.ofDays(2));
        before.receive("NEWS", ROUTINE);
        before.cut();
        before.sweep();

        Instance audio = start(options);
        audio.receive("UNHEARD", FLASH);
        for (String id : List.of("HEARD", "UNHEARD")) {
            var cancellation = Samples.article("NO-" + id)
                    .priority(FLASH)
                    .replaces(List.of(id))
                    .cancellation(true);
            audio.receive(Samples.story(audio.config, Heading.of(cancellation.build(), clock.instant()), 1));
        }
        audio.after(SECOND);

        assertThat(audio.inLatest()).containsExactly("NO-HEARD", "NEWS");
    }

    @Test
    void aFlashCutsAtOnceAndWhatItPushesOutComesOnTheHour() {
        Instance audio = start(Map.of("editions", Map.of("budget", "100s")));
        List.of("A", "B", "C").forEach(id -> audio.receive(id, ROUTINE));
        audio.cut();
        assertThat(audio.inLatest()).containsExactly("C", "B", "A");
        audio.after(Duration.ofMinutes(10));
        audio.receive("LATER", ROUTINE);

        audio.receive("F", FLASH);
        audio.after(Duration.ZERO);
        assertThat(audio.inLatest()).containsExactly("F", "C", "B");

        audio.after(Duration.ofMinutes(50));
        assertThat(audio.inLatest()).containsExactly("F", "LATER", "A");
        assertThat(audio.text(audio.latest())).contains("\007").doesNotContain("REPEAT");
    }

    @Test
    void theRerunOfAFlashRingsNoBells() throws IOException {
        Instance audio = start();
        Frame flash = audio.receive("F", FLASH);
        audio.cut();
        Frame news = audio.receive("A", ROUTINE);
        Edition edition = audio.cut();

        assertThat(audio.text(edition))
                .isEqualTo(flash.text().replace("\007", "").replace("\nSAMPLE F\n", "\n(REPEAT)\nSAMPLE F\n")
                        + news.text())
                .isEqualTo(Samples.minimodem(wav(audio, edition), 45.45));
    }

    @Test
    void aStormOfFlashesSharesEditionsAndSweepsNoneFromUnderAListener() {
        Map<String, ?> options = Map.of("editions", Map.of("keep", 2));
        Instance audio = start(options);
        audio.receive("A", ROUTINE);
        audio.cut();
        audio.receive("B", ROUTINE);
        audio.cut();
        for (int i = 0; i < 16; i++) {
            audio.receive("F" + i, FLASH);
            audio.after(SECOND);
        }
        audio.sweep();
        assertThat(audio.inLatest()).hasSize(18);
        assertThat(start(options).editions()).extracting(Edition::number).containsExactly(6L, 5L, 4L, 3L, 2L, 1L);

        audio.after(Duration.ofHours(1));
        assertThat(audio.editions()).extracting(Edition::number).containsExactly(7L, 6L, 2L);
    }

    @Test
    void theFirstEditionIsCutAgainWhileTheFirstPollsArriveAndThenTheHourRules() {
        Instance audio = start();
        audio.receive("A", ROUTINE);
        audio.after(Duration.ofSeconds(2));
        for (int i = 0; i < 15; i++) {
            audio.receive("B" + i, 1);
            audio.after(SECOND);
        }
        audio.after(SECOND);
        assertThat(audio.inLatest()).hasSize(16);
        assertThat(audio.latest().number()).isEqualTo(3);

        Frame slow = audio.frame("SLOW", 1);
        audio.after(Duration.ofMinutes(6));
        audio.receive(slow);
        audio.after(Duration.ofSeconds(2));
        assertThat(audio.inLatest()).contains("SLOW");
        assertThat(audio.channel.cutNow()).as("all of it counts as aired").isEmpty();

        audio.receive("LATE", ROUTINE);
        audio.after(Duration.ofMinutes(1));
        assertThat(audio.inLatest()).doesNotContain("LATE");
    }

    @Test
    void aSerialsInstalmentsAreMarkedAndAnExtraEditionSkipsNone() {
        Instance audio = start(Map.of("editions", Map.of("budget", "2m")));
        audio.receive("LONG", 20);
        String first = audio.text(audio.cut());
        assertThat(first).endsWith("FOX\n(MORE LATER)\n");
        audio.receive("F", FLASH);
        audio.after(SECOND);
        audio.withdraw("F");
        audio.after(SECOND);

        StringBuilder rest = new StringBuilder();
        audio.channel.cutNow().ifPresent(edition -> rest.append(audio.text(edition)));
        audio.channel.cutNow().ifPresent(edition -> rest.append(audio.text(edition)));
        assertThat(rest.toString().replace("(MORE LATER)\n(CONTINUED: SAMPLE LONG)\n", ""))
                .isEqualTo(Samples.lines("LONG", 20));
    }

    @Test
    void whatTheLiveStreamsHavePlayedOutlastsARestart() {
        Instance one = start();
        Instance two = start();
        one.channel.played().add("A");
        two.channel.played().add("B");
        one.after(SECOND);
        two.after(SECOND);
        assertThat(start().channel.played().ids()).containsExactlyInAnyOrder("A", "B");
    }
}
