package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.menu.RecentNews;
import io.ryry.wire.AsRun;
import io.ryry.wire.Frame;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MenuOnThePortTest {
    private static final String PROMPT = "COMMAND: ";
    private static final String GREETING = "N HEADLINES, W WEATHER, ? HELP, O OFF\n" + PROMPT;
    private static final String ASLEEP = "hours: '06:00-07:00', daily-limit: 1, motor: rts";

    @TempDir
    Path folder;

    private Bench bench;
    private RecentNews recent;
    private KeyboardPort machine;

    @AfterEach
    void close() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource({
        "true, 0.17, auto, ''",
        "true, 1.1, auto, ''",
        "true, 0.17, half, ''",
        "true, 0.05, auto, 'mode: ascii, capitals: true'",
        "false, 0.02, auto, ''",
        "false, 0.02, full, ''",
        "false, 0.02, auto, 'mode: ascii, capitals: true, baud: 300'"
    })
    void outsideItsHoursATypistGetsHeadlinesAndAStory(boolean loop, double delay, String duplex, String channel) {
        start(ASLEEP + ", duplex: " + duplex, channel, loop, delay);
        news("ferry", Priority.ROUTINE, 1);
        bench.run(60);
        assertThat(machine.spans(Wire.RTS)).isEmpty();

        assertThat(ask("").stripLeading()).isEqualTo(GREETING);
        assertThat(ask("N")).isEqualTo("N\n1  FERRY\n(TYPE A NUMBER FOR ITS STORY)\n" + PROMPT);
        assertThat(ask("1")).isEqualTo("1\n" + Frames.lines("ferry", 1) + PROMPT);
        assertThat(bench.transmitter.status().state()).isEqualTo("menu");
        assertThat(ask("O")).isEqualTo("O\n");
        bench.run(600);

        assertThat(machine.tearOff()).isEmpty();
        assertThat(machine.spans(Wire.RTS)).hasSize(1);
        assertThat(machine.last(Wire.RTS).from()).isLessThan(machine.firstByte - 2);
        assertThat(machine.isUp(Wire.RTS)).isFalse();
        assertThat(machine.spans(Wire.DTR)).isEmpty();
        assertThat(bench.fates()).containsExactly("ferry already printed by the keyboard menu");
        assertThat(bench.transmitter
                        .inputs()
                        .menu()
                        .keyboard()
                        .monitor()
                        .after(0, 99)
                        .text())
                .isEqualTo("\nN\n1\nO\n");
        assertThat(bench.transmitter.sent().monitor().after(0, 999).text()).contains(PROMPT + "N\n1  FERRY");
        assertThat(bench.log(AsRun.Kind.TERMINAL)).extracting(AsRun::title).containsExactly("keyboard menu");
    }

    @ParameterizedTest
    @CsvSource({"true, 0.17", "true, 1.1", "false, 0.02"})
    void breakAtAnyMomentStopsAStoryWithinALineAndTheNextWaitsForTheTypist(boolean loop, double delay) {
        start("idle: ltrs", "", loop, delay);
        Random random = new Random(1);
        for (int i = 0; i < 25; i++) {
            news("long" + i, Priority.URGENT, 9);
            news("next" + i, Priority.ROUTINE, 1);
            bench.time.in(25 + 20 * random.nextDouble(), () -> {
                machine.tearOff();
                machine.pressBreak(0.2 + 1.5 * random.nextDouble());
            });
            bench.run(75);

            String paper = machine.tearOff();
            assertThat(paper).endsWith("\n" + GREETING).doesNotContain("NEXT");
            // At most the rest of one line, or of two if the adapter held BREAK back over a line end.
            assertThat(paper.length() - GREETING.length()).isLessThan(delay < 1 ? 66 : 72);
            assertThat(ask("O")).contains(Frames.lines("next" + i, 1)).doesNotContain("LONG");
            assertThat(bench.fates()).endsWith("long" + i + " stopped by BREAK", "next" + i + " sent");
        }
    }

    @Test
    void aWarningGoesOnAfterTheMenuUnlessItIsStoppedTwice() {
        start("", "", true, 0.17);
        news("flood", Priority.BULLETIN, 20);
        bench.time.in(25, () -> machine.pressBreak(0.5));
        bench.run(60);
        assertThat(machine.tearOff()).endsWith("(MORE LATER)\n\n" + GREETING);

        bench.run(70);
        assertThat(machine.tearOff()).startsWith("\n(CONTINUED: FLOOD)\nFLOOD 4 ");
        machine.pressBreak(0.5);
        bench.run(200);

        assertThat(bench.fates()).containsExactly("flood stopped by BREAK");
    }

    @Test
    void breakStopsAStoryThatWasAskedFor() {
        start(ASLEEP, "", true, 0.17);
        news("ferry", Priority.ROUTINE, 30);
        ask("1");
        machine.pressBreak(0.5);
        bench.run(20);

        assertThat(machine.tearOff()).endsWith("\n" + PROMPT).hasSizeLessThan(70);
        assertThat(ask("N")).contains("1  FERRY\n");
        assertThat(bench.transmitter.queue()).hasSize(1);
    }

    @Test
    void whatWasReadToItsEndTakesNoTurnButIsOwedItsCancellation() {
        start(ASLEEP, "", true, 0.17);
        news("flood", Priority.BULLETIN, 1);
        news("ferry", Priority.ROUTINE, 1);
        assertThat(ask("1")).contains(Frames.lines("flood", 1));
        ask("O");
        bench.restart();
        bench.receive(Bench.story("over").replaces(List.of("flood")).cancellation(true), 1);
        bench.run(19 * 3600);

        assertThat(bench.fates())
                .containsExactlyInAnyOrder("flood already printed by the keyboard menu", "over sent", "ferry sent");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.17, 1.1})
    void ourOwnBlanksAndLineEndsAndStrayKeysInTheNewsBringNoPrompt(double delay) {
        start("", "alphabet: mtk2", true, delay);
        Random random = new Random(2);
        bench.time.every(7, () -> {
            if (bench.time.seconds() < 120) {
                machine.arriving.add(1 + random.nextInt(31));
            }
        });
        String text = "ОБРАЗЕЦ 12 SAMPLE НОВОСТИ 3 ДНЯ\n\n".repeat(30);
        bench.news("russian", Priority.ROUTINE, null, text);
        bench.run(400);

        assertThat(machine.tearOff()).isEqualTo(text);
        assertThat(bench.fates()).containsExactly("russian sent");
    }

    @Test
    void aFlashBreaksInAndTheNumbersStillHoldAfterIt() {
        start(ASLEEP, "", true, 0.17);
        news("ferry", Priority.ROUTINE, 1);
        ask("N");
        news("tornado", Priority.FLASH, 1);
        bench.run(20);

        assertThat(machine.tearOff()).isEqualTo("\n" + Frames.lines("tornado", 1));
        assertThat(ask("1")).contains("FERRY 1");
    }

    @Test
    void keysDoNothingWhileItIsStoppedOrDisabledNorAfterwards() throws Exception {
        start("", "", true, 0.17);
        bench.transmitter.inputs().controls().stop();
        ask("N");
        bench.transmitter.inputs().controls().release();
        ask("");
        bench.transmitter.inputs().controls().disable();
        assertThat(ask("N")).isEqualTo("\nN\n");
        bench.transmitter.inputs().controls().enable();
        bench.run(100);

        assertThat(machine.tearOff()).isEmpty();
        assertThat(bench.paper()).isEqualTo(GREETING + "\n");
    }

    @Test
    void withoutTheKeyNothingIsAnswered() {
        start("", "", true, 0.17);
        bench.edit("machine: printer", "");
        bench.transmitter.inputs().menu().offer(recent);
        machine.pressBreak(1);

        assertThat(ask("N")).isEqualTo("N\n");
    }

    @Test
    void aLoopWhoseSupplyGoesWithTheMotorLosesNoStoryAndStaysOff() {
        start("motor: rts", "", true, 0.17);
        boolean[] powered = {false};
        bench.time.every(0.5, () -> {
            if (powered[0] != machine.isUp(Wire.RTS)) {
                powered[0] = !powered[0];
                machine.arriving.add(0);
            }
        });
        news("ferry", Priority.ROUTINE, 4);
        bench.run(600);

        assertThat(machine.tearOff()).isEqualTo(Frames.lines("ferry", 4));
        assertThat(machine.spans(Wire.RTS)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 20, 100})
    void aLooseWireDoesNotPrintAllNight(double every) {
        start(ASLEEP, "", true, 0.17);
        bench.time.every(every, () -> machine.arriving.add(0));
        bench.run(3 * 3600);
        machine.tearOff();
        bench.run(2 * 3600);

        assertThat(machine.tearOff().lines()).hasSizeLessThan(50);
    }

    @Test
    void aLoopThatIsCalledFullDuplexDoesNotTalkToItselfForEver() {
        start("duplex: full", "", true, 0.17);
        ask(" ");
        bench.run(600);
        machine.tearOff();
        bench.run(600);

        assertThat(machine.tearOff()).isEmpty();
    }

    private void start(String settings, String channel, boolean loop, double delay) {
        bench = new Bench(folder, "machine: printer, menu: true, " + settings, Bench.NOON, channel);
        machine = new KeyboardPort(
                bench.time, bench.transmitter.config().channel().format().page(), loop, delay);
        bench.ports.put("a", machine);
        recent = new RecentNews(folder.resolve("menu"), any -> true, bench.time::now);
        bench.transmitter.inputs().menu().offer(recent);
    }

    private void news(String id, Priority priority, int lines) {
        Frame frame = Frames.of(
                bench.transmitter.config().channel(), id, priority, bench.time.now(), null, Frames.lines(id, lines));
        Frames.deliver(frame, bench.transmitter.inputs().intake(), recent);
    }

    private String ask(String command) {
        bench.run(machine.type(command + "\n") + 25);
        return machine.tearOff();
    }
}
