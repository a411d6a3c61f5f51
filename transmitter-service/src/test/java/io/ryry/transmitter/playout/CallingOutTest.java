package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.transmitter.Frames;
import io.ryry.transmitter.telex.SimulatedMachine;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallingOutTest {
    static final String TELEX = "baud: 50, alphabet: ita2";

    private static final String CLUB = "keyer: i-telex, address: '192.0.2.7', ";

    @TempDir
    Path folder;

    private Bench bench;
    private SimulatedMachine machine;

    @AfterEach
    void close() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource({"1, 512", "2, 512", "3.5, 512", "1, 1"})
    void aCallPrintsAllThatWaitsWithoutAPauseWhileTheCountWraps(double acknowledgeEvery, int bytesARead) {
        start("order: arrival, extension: 3");
        machine.acknowledgeEvery = acknowledgeEvery;
        machine.bytesARead = bytesARead;
        bench.news("a", 12);
        bench.news("b", Priority.ROUTINE, null, "B 1\n\nB 2\n\nB 3\n");
        bench.news("c", 3);
        bench.run(200);

        assertThat(String.join("\n", machine.lines()) + "\n")
                .hasSizeGreaterThan(3 * 256)
                .isEqualTo(Frames.lines("a", 12) + "B 1\nB 2\nB 3\n" + Frames.lines("c", 3));
        assertThat(bench.fates()).containsExactly("a sent", "b sent", "c sent");
        assertThat(machine.calls).singleElement().satisfies(call -> {
            assertThat(call.extension).isEqualTo(103);
            assertThat(call.interruptedDateLine).isFalse();
            assertThat(call.stoodStill).isZero();
            assertThat(call.ended && call.closed).isTrue();
        });
        assertThat(machine.mostHeld).isBetween(16, 33);
    }

    @Test
    void theJournalNeverRunsAheadOfThePaper() {
        start("");
        List<String> ahead = new ArrayList<>();
        bench.news("a", 4);
        bench.time.every(0.05, () -> {
            int done = bench.transmitter.queue().stream()
                    .mapToInt(view -> view.linesSent())
                    .findFirst()
                    .orElse(4);
            if (done > 0 && !machine.paper.toString().contains(Frames.lines("a", done))) {
                ahead.add(machine.paper.toString());
            }
        });
        bench.run(60);

        assertThat(ahead).isEmpty();
        assertThat(bench.fates()).containsExactly("a sent");
    }

    @Test
    void routineNewsWaitsForTheNextRoundEvenOverARestartAndAFlashDoesNot() {
        start("call-every: 7m");
        bench.run(60);
        assertThat(machine.calls).isEmpty();
        bench.news("a", 1);
        bench.run(30);
        bench.news("b", 1);
        bench.restart();
        bench.run(380);
        assertThat(machine.calls).hasSize(1);
        assertThat(bench.transmitter.status().call().notBefore()).isAfter(bench.time.now());
        bench.run(60);
        assertThat(names()).containsExactly("A 1", "B 1");

        bench.news("c", 1);
        bench.news("f", Priority.FLASH, 1);
        bench.run(30);
        assertThat(names()).containsExactly("A 1", "B 1", "F 1", "C 1");
        assertThat(machine.calls).hasSize(3);
    }

    @Test
    void aFlashBreaksIntoAStory() {
        start("");
        bench.news("a", 3);
        bench.time.in(12, () -> bench.news("f", Priority.FLASH, 1));
        bench.run(90);

        assertThat(names()).containsExactly("A 1", "A 2", "(MORE)", "F 1", "(CONTINUED)", "A 3");
        assertThat(machine.call().stoodStill).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            occ    | it is busy (occ)
            abs    | it is switched off (abs)
            absent | no connection (connection refused)
            """)
    void aMachineThatCannotBeReachedIsTriedEverLessOftenAndIsNoOutage(String kind, String problem) {
        start("call-every: 1m");
        machine.absent = kind.equals("absent");
        machine.rejection = machine.absent ? null : kind;
        bench.news("a", 1);
        bench.run(700);

        assertThat(gaps()).containsExactly(60L, 120L, 240L, 240L);
        assertThat(bench.transmitter.outage()).isNull();
        assertThat(bench.transmitter.status()).satisfies(status -> {
            assertThat(status.state()).isEqualTo("idle");
            assertThat(status.problem()).isEqualTo("the call to 192.0.2.7:134 failed: " + problem);
            assertThat(status.call().failures()).isEqualTo(5);
        });

        machine.absent = false;
        machine.rejection = null;
        bench.run(260);
        assertThat(names()).containsExactly("A 1");
        assertThat(bench.transmitter.status().problem()).isNull();
        assertThat(bench.log(AsRun.Kind.EVENT))
                .extracting(AsRun::title)
                .containsExactly("call failed", "reached again");
    }

    @Test
    void aFlashIsTriedAtOnceAndThenSoonAgain() {
        start("call-every: 1h");
        machine.rejection = "occ";
        bench.news("a", 1);
        bench.run(100);
        bench.news("f", Priority.FLASH, 1);
        bench.run(100);

        assertThat(gaps()).containsExactly(100L, 10L, 20L, 40L);
    }

    @Test
    void aRejectReasonStaysText() {
        start("");
        machine.rejection = "\033[2J\r\n<b>\233x" + "y".repeat(100);
        bench.news("a", 1);
        bench.run(5);

        assertThat(bench.transmitter.status().call().problem())
                .isEqualTo("it rejected the call with \"[2J  <b> xyyyyyyyyy\"");
    }

    @ParameterizedTest
    @ValueSource(doubles = {7, 12, 14.5, 17, 21, 23.5, 26, 31, 33, 38})
    void afterADropTheMachineGetsTheRestAndNoLineThatItAcknowledged(double dropAt) {
        start("call-every: 1m, order: arrival");
        bench.news("a", 3);
        bench.news("b", 2);
        bench.time.in(dropAt, () -> machine.call().drop());
        bench.run(dropAt + 20);
        List<String> first = whole(machine.lines());
        int printed = machine.paper.toString().length();
        assertThat(bench.transmitter.status().problem()).endsWith("the connection was dropped");
        bench.run(150);

        List<String> all = (Frames.lines("a", 3) + Frames.lines("b", 2)).lines().toList();
        List<String> second =
                whole(machine.paper.toString().substring(printed).lines().toList());
        assertThat(first).isEqualTo(all.subList(0, first.size()));
        assertThat(second).isEqualTo(all.subList(5 - second.size(), 5));
        // Only a line that the machine finished after its last count can come twice.
        assertThat(first.size() + second.size()).isBetween(5, 6);
        assertThat(bench.fates()).containsExactly("a sent", "b sent");
        assertThat(machine.calls).hasSize(2);
    }

    @Test
    void aStoryThatGoesOnInALaterCallSaysSo() {
        start("call-every: 1m");
        bench.news("a", 3);
        bench.time.in(16, () -> machine.call().drop());
        bench.run(120);

        assertThat(names()).containsExactly("A 1", "A 2", "(CONTINUED)", "A 2", "A 3");
        assertThat(whole(machine.lines())).doesNotHaveDuplicates().hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"true, it printed nothing for 30 s", "false, it fell silent for 30 s"})
    void aMachineThatStallsIsGivenUpAndGetsTheRestLater(boolean jammed, String problem) {
        start("call-every: 1m");
        bench.news("a", 3);
        bench.time.in(16, () -> {
            machine.jammed = jammed;
            machine.mute = !jammed;
        });
        bench.run(55);
        assertThat(bench.transmitter.status().call().problem()).isEqualTo(problem);
        assertThat(bench.transmitter.queue().get(0).linesSent()).isEqualTo(1);
        assertThat(machine.call().closed).isTrue();

        machine.jammed = false;
        machine.mute = false;
        bench.run(120);
        assertThat(whole(machine.lines()))
                .isEqualTo(Frames.lines("a", 3).lines().toList());
    }

    @Test
    void aPortThatAnswersButSaysNothingGetsNoNews() {
        start("");
        machine.mute = true;
        bench.news("a", 1);
        bench.time.in(10, () -> assertThat(bench.transmitter.status().state()).isEqualTo("calling"));
        bench.run(40);

        assertThat(bench.transmitter.status().problem()).contains("it said nothing for 30 s");
        assertThat(machine.call().written).extracting(packet -> (int) packet[0]).containsOnly(7, 1, 0, 3);
        assertThat(bench.transmitter.queue()).hasSize(1);
    }

    @Test
    void anEmergencyStopEndsTheCallAtOnce() throws IOException {
        start("call-every: 10s");
        bench.news("a", 3);
        bench.time.in(16, () -> Bench.io(bench.transmitter.inputs().controls()::stop));
        bench.time.in(16.2, () -> assertThat(machine.call().ended).isTrue());
        bench.run(100);
        assertThat(machine.calls).hasSize(1);
        assertThat(bench.transmitter.status().problem()).isNull();

        bench.transmitter.inputs().controls().release();
        bench.run(60);
        assertThat(whole(machine.lines()))
                .isEqualTo(Frames.lines("a", 3).lines().toList());
    }

    @Test
    void anEditEndsTheCallAtALineEndAndRepeatsNothing() {
        start("call-every: 10s");
        bench.news("a", 4);
        bench.run(12);
        bench.edit(CLUB + "call-every: 20s, answerback: 12345 ryry d", TELEX);
        bench.run(90);

        assertThat(names()).containsExactly("A 1", "A 2", "12345 RYRY", "(CONTINUED)", "A 3", "A 4");
    }

    @Test
    void aWithdrawalIsDoneOnlyWhenItsMarkHasBeenPrinted() {
        start("call-every: 1m");
        bench.news("a", 5);
        bench.time.in(12, () -> bench.withdraw("a"));
        bench.time.in(21, () -> machine.call().drop());
        bench.run(40);
        assertThat(bench.fates()).isEmpty();
        bench.run(80);

        assertThat(bench.fates()).containsExactly("a withdrawn");
        assertThat(machine.lines()).last().asString().contains("WITHDRAWN");
    }

    @Test
    void theMachineIsCalledOnlyInItsHoursOrForWhatWakesIt() {
        start("hours: '13:00-14:00', wake-for: flash");
        bench.news("a", 1);
        bench.run(600);
        assertThat(machine.calls).isEmpty();
        bench.news("f", Priority.FLASH, 1);
        bench.run(600);
        assertThat(names()).containsExactly("F 1");
        bench.run(2500);

        assertThat(names()).containsExactly("F 1", "A 1");
    }

    @Test
    void whatTheOwnerTypesMeanwhileGarblesNothingAndWruIsAnswered() {
        start("");
        bench.news("a", 3);
        bench.time.in(9, () -> machine.call().arrive(new byte[] {2, 2, 0x1B, 0x12}));
        bench.run(60);

        assertThat(names()).containsExactly("A 1", "RYRY", "A 2", "A 3");
    }

    private void start(String settings) {
        bench = new Bench(folder, CLUB + settings, Bench.NOON, TELEX);
        machine = new SimulatedMachine(bench.time);
        bench.network = (address, publicOnly) -> machine.connect();
    }

    /** The first two words of each line, and the first of each mark. */
    private List<String> names() {
        return machine.lines().stream()
                .map(line -> line.replaceFirst("^(\\(\\w+).*", "$1)").replaceFirst("^(\\S+ \\S+) .*", "$1"))
                .toList();
    }

    private static List<String> whole(List<String> lines) {
        return lines.stream().filter(line -> line.endsWith("A DOG")).toList();
    }

    /** The seconds between tries, in whole tens. */
    private List<Long> gaps() {
        return IntStream.range(1, machine.calls.size())
                .mapToObj(i -> 10 * Math.round((machine.calls.get(i).began - machine.calls.get(i - 1).began) / 10))
                .toList();
    }
}
