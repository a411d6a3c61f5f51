package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.transmitter.Frames;
import io.ryry.wire.AsRun;
import io.ryry.wire.AsRun.Outcome;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
    @TempDir
    Path folder;

    @Test
    void aBareRunStartsInTenSecondsAndNeitherARestartNorAnotherEditRepeatsIt() {
        try (Bench bench = bench("")) {
            bench.schedule("A.TXT // sample\nb.txt\n");
            bench.crashIn(35);
            bench.run(60);
            bench.schedule("// a remark\nA.TXT\nb.txt\n01/01/2999 00:00:00 a.txt\n");
            bench.run(60);

            assertThat(bench.log(AsRun.Kind.SCHEDULE)).extracting(AsRun::title).containsExactly("A.TXT", "b.txt");
            assertThat(bench.log(AsRun.Kind.SCHEDULE).get(0).started())
                    .isBetween(Bench.NOON.plusMillis(9990), Bench.NOON.plusMillis(10_010));

            bench.schedule("b.txt\n");
            bench.run(60);
            assertThat(bench.log(AsRun.Kind.SCHEDULE))
                    .extracting(AsRun::title)
                    .containsExactly("A.TXT", "b.txt", "b.txt");
        }
    }

    @Test
    void aBrokenEditKeepsTheOldScheduleOverARestartAndSaysWhy() {
        try (Bench bench = bench("")) {
            bench.file("schedule.lst", "daily 12:05 a.txt\n");
            bench.run(5);
            bench.file("schedule.lst", "daily 12:04 b.txt\n13/45/2027 12:00:00 a.txt\n");
            bench.run(5);
            assertThat(bench.transmitter.status().problem()).contains("stays as it was", "line 2");
            bench.restart();
            bench.run(400);

            assertThat(bench.lineNames()).containsExactly("A 1", "A 2");
            bench.file("schedule.lst", "");
            bench.run(5);
            assertThat(bench.transmitter.status().problem()).isNull();
        }
    }

    @Test
    void aTextFileIsSentAsItStandsAtItsTimeAndAMissingOneIsLogged() {
        try (Bench bench = bench("")) {
            bench.schedule("daily 12:01 gone.txt\ndaily 12:02 late.txt\ndaily 12:03 a.txt\n");
            bench.file("late.txt", "LATE 1\n");
            bench.file("a.txt", "CHANGED 1\n");
            bench.run(300);

            assertThat(bench.lineNames()).containsExactly("LATE 1", "CHANGED 1");
            assertThat(bench.log(AsRun.Kind.SCHEDULE).get(0).reason()).contains("no file");
        }
    }

    @Test
    void aClockSetBackRepeatsNothingAndOneThatJumpsAndReturnsLosesNothing() {
        try (Bench bench = bench("")) {
            bench.schedule("daily 12:01 a.txt\ndaily 12:30 b.txt\n");
            bench.run(120);
            bench.time.stepWallClock(Duration.ofHours(1));
            bench.run(10);
            bench.time.stepWallClock(Duration.ofMinutes(-70));
            bench.run(3600);

            assertThat(bench.log(AsRun.Kind.SCHEDULE))
                    .extracting(AsRun::title, AsRun::outcome)
                    .containsExactly(
                            tuple("a.txt", Outcome.SENT),
                            tuple("b.txt", Outcome.DROPPED),
                            tuple("b.txt", Outcome.SENT));
        }
    }

    @Test
    void aFlashDelaysTheScheduleAndTheLogSaysByHowMuchEvenAfterAnEdit() {
        try (Bench bench = bench("")) {
            bench.schedule("daily 12:01 a.txt\n");
            bench.time.in(50, () -> bench.news("flash", Priority.FLASH, 3));
            bench.time.in(65, () -> bench.schedule("daily 12:01 a.txt // edited while it waits\n"));
            bench.run(200);

            assertThat(bench.lineNames()).containsExactly("FLASH 1", "FLASH 2", "FLASH 3", "A 1", "A 2");
            assertThat(bench.log(AsRun.Kind.SCHEDULE).get(0).lateSeconds()).isBetween(20.0, 25.0);
        }
    }

    @Test
    void aFlashCanBeMadeToWaitForTheSchedule() {
        try (Bench bench = bench("flash-overrides-schedule: false")) {
            bench.schedule("daily 12:01 a.txt\n");
            bench.time.in(50, () -> bench.news("flash", Priority.FLASH, 1));
            bench.run(200);

            assertThat(bench.lineNames()).containsExactly("A 1", "A 2", "FLASH 1");
        }
    }

    @Test
    void newsThatFitsTheGapGoesFirstAndLongNewsMakesWay() {
        try (Bench bench = bench("")) {
            bench.schedule("daily 12:02 a.txt\n");
            bench.news("long", 20);
            bench.news("short", 1);
            bench.run(400);

            assertThat(bench.lineNames())
                    .startsWith("SHORT 1", "LONG 1")
                    .containsSubsequence("LONG 5", "(MORE LATER)", "A 1", "A 2", "(CONTINUED: LONG)", "LONG 20")
                    .hasSize(25);
            assertThat(bench.log(AsRun.Kind.SCHEDULE).get(0).lateSeconds()).isBetween(-0.01, 0.01);
        }
    }

    @Test
    void entriesWithinALongNewsSlotGoOutOnTimeAndTheSlotIsShownAsNext() {
        try (Bench bench = bench("news: slots")) {
            bench.housekeepingPeriod = 60;
            bench.file("after.txt", "AFTER\n");
            bench.schedule("daily 12:10 $NEWS 2h\nafter.txt\nhourly :30 a.txt\n");
            assertThat(bench.transmitter.status().next().name()).isEqualTo("$NEWS");
            bench.news("story", 200);
            bench.run(3 * 3600);

            assertThat(bench.log(AsRun.Kind.SCHEDULE))
                    .extracting(row -> row.title() + " "
                            + Duration.between(Bench.NOON, row.started().plusSeconds(1))
                                    .toMinutes())
                    .containsExactly("a.txt 30", "a.txt 90", "after.txt 130", "a.txt 150");
            assertThat(bench.lineNames()).contains("STORY 200");
        }
    }

    @Test
    void newsCanBeKeptToItsSlots() {
        try (Bench bench = bench("news: slots")) {
            bench.schedule("daily 12:10 $NEWS 2m\n");
            bench.news("story", 30);
            bench.run(3000);

            assertThat(bench.port().firstByte).isBetween(600.0, 602.0);
            assertThat(bench.port().lastStopBit).isBetween(705.0, 721.0);
        }
    }

    @Test
    void comChoosesAMappedPortWhichIsIdentifiedBeforeItIsLeft() {
        try (Bench bench = bench("com-ports: {2: b}, identify: {by: text}")) {
            assertThatThrownBy(() -> bench.schedule("$COM3\na.txt\n")).hasMessageContaining("$COM3 is not among");
            bench.schedule("$COM2\nb.txt\n$COM1\na.txt\n");
            bench.run(100);

            assertThat(bench.paper(bench.port("b"))).isEqualTo(Frames.lines("b", 2) + "DE N0CALL\n");
            assertThat(bench.paper()).isEqualTo(Frames.lines("a", 2));
            assertThat(bench.port("b").last(Wire.DTR).to())
                    .isLessThanOrEqualTo(bench.port().last(Wire.DTR).from());
        }
    }

    @Test
    void aLongStopMissesEntriesRatherThanSendingThemHoursLate() {
        try (Bench bench = bench("")) {
            bench.schedule("daily 12:01 a.txt\nb.txt\n");
            bench.time.in(65, () -> Bench.io(bench.transmitter.inputs().controls()::stop));
            bench.run(7200);
            Bench.io(bench.transmitter.inputs().controls()::release);
            bench.run(100);

            assertThat(bench.log(AsRun.Kind.SCHEDULE)).hasSize(2).allMatch(row -> row.outcome() == Outcome.DROPPED);
        }
    }

    @Test
    void aScheduleOfNothingButNewsSlotsFollowsEditsAndTheDays() {
        try (Bench bench = bench("news: slots, max-wait: off")) {
            bench.housekeepingPeriod = 600;
            bench.run(5);
            bench.schedule("daily 12:10 $NEWS 2m\n");
            bench.news("story", 100);
            bench.run(2 * 86_400 + 1000);

            assertThat(bench.port().firstByte).isBetween(600.0, 602.0);
            assertThat(bench.port().lastStopBit).isGreaterThan(2 * 86_400);
        }
    }

    @Test
    void anEditLosesNoEntryThatAnOverlapHasHeldUp() {
        try (Bench bench = bench("")) {
            bench.file("long.txt", Frames.lines("long", 20));
            String text = "daily 12:01 long.txt\ndaily 12:02 a.txt\nb.txt\n";
            bench.schedule(text);
            bench.time.in(180, () -> bench.schedule(text + "// a remark\n"));
            bench.run(600);

            assertThat(bench.log(AsRun.Kind.SCHEDULE))
                    .extracting(AsRun::title)
                    .containsExactly("long.txt", "a.txt", "b.txt");
        }
    }

    @Test
    void aWaitingEntryThatIsGivenALaterTimeGoesOutOnlyThen() {
        try (Bench bench = bench("")) {
            bench.schedule("daily 12:01 a.txt\n");
            bench.time.in(50, () -> bench.news("flash", Priority.FLASH, 3));
            bench.time.in(65, () -> bench.schedule("daily 12:05 a.txt\n"));
            bench.run(400);

            assertThat(bench.log(AsRun.Kind.SCHEDULE))
                    .extracting(AsRun::planned)
                    .containsExactly(Bench.NOON.plusSeconds(300));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"clock set back", "file made longer"})
    void aBareEntryStartsWhenTheOneBeforeItEndsWhateverHappensMeanwhile(String event) {
        try (Bench bench = bench("")) {
            bench.schedule("daily 12:01 a.txt\ngone.txt\nb.txt\na.txt\n");
            bench.time.in(65, () -> {
                if (event.startsWith("clock")) {
                    bench.time.stepWallClock(Duration.ofMinutes(-5));
                } else {
                    bench.file("header.txt", Frames.lines("header", 3));
                }
            });
            bench.run(1000);

            assertThat(bench.lineNames()).containsSubsequence("A 2", "B 2", "A 2");
            assertThat(bench.port().spans(Wire.DTR)).hasSize(1);
            assertThat(bench.port().lastStopBit - bench.port().firstByte)
                    .isCloseTo(bench.port().written.size() * 7.5 / 45, within(0.1));
        }
    }

    @Test
    void aBareEntryAfterANewsSlotWaitsForItsEnd() {
        try (Bench bench = bench("")) {
            bench.schedule("daily 12:01 a.txt\n$NEWS 2m\nb.txt\n");
            bench.run(400);

            assertThat(bench.log(AsRun.Kind.SCHEDULE).get(1).started()).isAfter(Bench.NOON.plusSeconds(195));
        }
    }

    @Test
    void anEditThatWouldBeTooLargeToPlanByTomorrowKeepsTheOldSchedule() {
        try (Bench bench = bench("")) {
            bench.schedule("daily 12:01 a.txt\n");
            bench.schedule("every 1m $B50\n" + "$B50\n".repeat(39));
            bench.run(100);

            assertThat(bench.transmitter.status().problem()).contains("stays as it was", "100000");
            assertThat(bench.lineNames()).containsExactly("A 1", "A 2");
        }
    }

    private Bench bench(String settings) {
        Bench bench = new Bench(folder, settings);
        bench.file("a.txt", Frames.lines("a", 2));
        bench.file("b.txt", Frames.lines("b", 2));
        return bench;
    }
}
