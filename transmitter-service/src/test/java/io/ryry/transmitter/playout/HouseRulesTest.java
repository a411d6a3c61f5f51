package io.ryry.transmitter.playout;

import static io.ryry.transmitter.playout.Bench.story;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.house.Quiet;
import io.ryry.transmitter.house.Quiet.Reason;
import io.ryry.transmitter.schedule.ScheduleRow;
import io.ryry.wire.Article;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HouseRulesTest {
    private static final String DEN = "machine: printer, motor: rts, hours: 08:00-21:00";

    @TempDir
    Path folder;

    private Bench bench;

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void aPrinterGetsNeitherPttNorMorseAndMayStallForAWhile() {
        open("machine: printer", "10T12:00");
        bench.news("a", 70);
        bench.time.in(30, () -> {
            // The sender is held up, while the watchdog goes on.
            IntStream.range(0, 100).forEach(tick -> bench.time.pause(0.1));
        });
        bench.run(2 * 3600);

        assertThat(bench.paper()).isEqualTo(Frames.lines("a", 70));
        assertThat(bench.port().spans(Wire.DTR)).isEmpty();
        assertThat(bench.log(AsRun.Kind.IDENTIFICATION)).isEmpty();
        assertThat(bench.transmitter.status().watchdogTrips()).isZero();
    }

    @Test
    void theStoryOnTheMachineEndsAndTheNextWaitsWithNoFault() {
        open(DEN, "10T20:59:30");
        bench.news("a", 60);
        bench.news("b", 1);
        bench.run(1200);

        assertThat(bench.paper()).isEqualTo(Frames.lines("a", 60));
        assertThat(bench.transmitter.status().quiet()).isEqualTo(new Quiet(Reason.HOURS, at("11T08:00")));
        assertThat(bench.transmitter.status().problem()).isNull();
        assertThat(bench.transmitter.outage()).isNull();
        skipTo("11T07:59");
        bench.run(59);
        assertThat(bench.port().spans(Wire.RTS)).hasSize(1);
        bench.run(30);
        assertThat(bench.fates()).containsExactly("a sent", "b sent");
        assertThat(bench.transmitter.status().quiet()).isNull();
    }

    @Test
    void powerThatComesBackAtNightDoesNotStartTheMachineForHalfAStory() {
        open(DEN + ", daily-limit: 5", "10T20:58");
        bench.news("a", 4);
        bench.crashIn(25);
        String evening = bench.paper();
        skipTo("11T03:00");
        bench.run(600);
        assertThat(bench.paper()).isEqualTo(evening);

        bench.news("f", Priority.FLASH, 1);
        bench.run(600);
        skipTo("11T08:00");
        bench.run(60);
        assertThat(bench.lineNames()).endsWith("(MORE LATER)", "F 1", "(CONTINUED: A)", "A 3", "A 4");
        assertThat(bench.transmitter.status().storiesToday()).isZero();
    }

    @Test
    void aWarningWakesTheMachineAndSoDoItsUpdateAndItsEnd() {
        open(DEN + ", wake-for: bulletin, daily-limit: 0", "10T20:00");
        bench.receive(story("evening").priority(Priority.BULLETIN), 1);
        bench.run(60);
        skipTo("11T02:00");
        bench.receive(story("over").replaces(List.of("evening")).cancellation(true), 1);
        bench.receive(story("urgent").priority(Priority.URGENT), 1);
        bench.receive(story("storm").priority(Priority.BULLETIN), 1);
        bench.run(600);
        bench.restart();
        bench.receive(story("moved").replaces(List.of("storm")), 1);
        bench.run(600);
        bench.receive(story("clear").replaces(List.of("moved")).cancellation(true), 1);
        bench.run(600);
        assertThat(bench.lineNames())
                .containsExactly("EVENING 1", "STORM 1", "(UPDATE)", "MOVED 1", "(UPDATE)", "CLEAR 1");

        skipTo("11T08:00");
        bench.run(600);
        assertThat(bench.fates()).endsWith("clear sent", "over sent");
        assertThat(bench.transmitter.status().quiet()).isEqualTo(new Quiet(Reason.DAILY_LIMIT, null));
    }

    @Test
    void withWakeForOffEvenAFlashWaits() {
        open(DEN + ", wake-for: off", "11T07:30");
        bench.news("f", Priority.FLASH, 1);
        bench.run(1790);
        assertThat(bench.paper()).isEmpty();
        bench.run(30);
        assertThat(bench.lineNames()).containsExactly("F 1");
    }

    @Test
    void theLimitIsSpreadAndWhatWasNotUsedIsStillToBeHad() {
        open("machine: printer, hours: [08:00-10:00, 18:00-20:00], daily-limit: 4", "10T08:00");
        List.of("a", "b").forEach(id -> bench.news(id, 1));
        bench.run(600);
        assertThat(bench.transmitter.status().quiet()).isEqualTo(new Quiet(Reason.SPREADING, at("10T09:00")));
        skipTo("10T19:00");
        List.of("c", "d", "e", "f").forEach(id -> bench.news(id, 1));
        bench.run(600);
        bench.restart();
        bench.run(600);

        assertThat(bench.fates()).hasSize(4);
        assertThat(bench.transmitter.status().storiesToday()).isEqualTo(4);
        assertThat(bench.transmitter.status().quiet()).isEqualTo(new Quiet(Reason.DAILY_LIMIT, at("11T08:00")));
    }

    @Test
    void aBulletinKeepsTheHoursButNotTheLimit() {
        open(DEN + ", daily-limit: 1", "11T07:50");
        bench.news("a", 1);
        Bench.io(() -> bench.transmitter
                .inputs()
                .intake()
                .bulletin(Article.builder("", "Sample note").build()));
        bench.run(590);
        assertThat(bench.paper()).isEmpty();
        bench.run(300);
        Bench.io(() -> bench.transmitter
                .inputs()
                .intake()
                .bulletin(Article.builder("", "Sample after").build()));
        bench.run(300);

        assertThat(bench.paper()).contains("A 1", "SAMPLE NOTE", "SAMPLE AFTER");
        assertThat(bench.transmitter.status().storiesToday()).isEqualTo(1);
    }

    @Test
    void theScheduleKeepsTheHoursButNotTheLimit() {
        open(DEN + ", daily-limit: 0", "10T19:30");
        bench.file("time.txt", "SAMPLE SIGNAL\n");
        bench.schedule("hourly :00 time.txt");
        assertThat(bench.transmitter.inputs().schedule().rows())
                .extracting(ScheduleRow::status)
                .startsWith("ok", "quiet");
        bench.run(2 * 3600);

        assertThat(bench.paper()).isEqualTo("SAMPLE SIGNAL\n");
        assertThat(bench.log(AsRun.Kind.SCHEDULE))
                .extracting(AsRun::reason)
                .containsExactly(null, "outside the transmitter's hours");
        assertThat(bench.transmitter.status().problem()).isNull();
    }

    @Test
    void aRadioGivesItsCallSignAsTheHoursEndAndIsThenSilent() {
        open("hours: 08:00-21:00", "10T20:50");
        bench.news("a", 1);
        bench.run(2 * 3600);

        assertThat(bench.log(AsRun.Kind.IDENTIFICATION))
                .singleElement()
                .satisfies(row -> assertThat(row.ended()).isBetween(at("10T21:00"), at("10T21:00:20")));
    }

    @Test
    void theMorningKeepsTheFreshestOfEachSourceAndWhatIsOwedToTheReader() {
        open(DEN + ", catch-up: 4, order: arrival", "10T20:00");
        wire("printed", "slow");
        bench.run(60);
        skipTo("10T22:00");
        bench.receive(story("mended").source("slow").replaces(List.of("printed")), 1);
        bench.receive(story("own"), 1);
        bench.receive(story("warning").source("nws").priority(Priority.BULLETIN), 1);
        wire("slow", "slow");
        List.of("part1", "part2").forEach(id -> bench.receive(story(id).source("club"), 1));
        for (int hour = 1; hour <= 7; hour++) {
            skipTo("11T0" + hour + ":00");
            wire("busy" + hour, "busy");
            bench.run(2);
        }
        assertThat(bench.transmitter.queue()).hasSize(13);
        skipTo("11T07:58");
        bench.run(600);

        assertThat(bench.fates())
                .filteredOn(fate -> fate.endsWith(" sent"))
                .map(fate -> fate.replace(" sent", ""))
                .containsExactly("printed", "warning", "mended", "own", "slow", "part1", "part2", "busy6", "busy7");
        assertThat(bench.fates()).contains("busy5 from before the hours began, and not in the freshest 4");
    }

    private void wire(String id, String source) {
        bench.receive(story(id).source(source).published(bench.time.now()), 1);
    }

    private void open(String settings, String start) {
        bench = new Bench(folder, settings, at(start));
    }

    private void skipTo(String time) {
        bench.time.stepWallClock(Duration.between(bench.time.now(), at(time)));
    }

    private static Instant at(String dayAndTime) {
        return LocalDateTime.parse("2027-03-" + dayAndTime)
                .atZone(ZoneId.of("America/Chicago"))
                .toInstant();
    }
}
