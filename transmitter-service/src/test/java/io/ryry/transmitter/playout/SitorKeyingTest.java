package io.ryry.transmitter.playout;

import static io.ryry.testkit.SitorJudge.END;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ryry.input.Options;
import io.ryry.keying.TransmitterFaults;
import io.ryry.keying.keyer.Keyer;
import io.ryry.keying.keyer.SitorKeyer;
import io.ryry.keying.keyer.SoundCardKeyer;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort.Span;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Wav;
import io.ryry.testkit.SitorJudge;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.text.TextCodes;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SitorKeyingTest {
    private static final String SOFTWARE = "keyer: software, data-line: break, ";

    @TempDir
    Path folder;

    @Test
    void aFlashBreaksInAtALineEndOnOneUnbrokenClock() {
        try (Bench bench = bench("idle: ltrs")) {
            bench.news("one", 3);
            bench.time.in(5, () -> bench.news("two", Priority.FLASH, 1));
            bench.run(70);

            assertThat(bench.port().spans(Wire.DTR)).hasSize(1);
            assertThat(copy(bench))
                    .startsWith("\n" + Frames.lines("one", 1))
                    .containsSubsequence("(MORE LATER)", Frames.lines("two", 1), "(CONTINUED")
                    .endsWith(Frames.lines("one", 3)
                                    .substring(Frames.lines("one", 1).length())
                            + END);
            assertThat(bench.port().isUp(Wire.BREAK)).isFalse();
        }
    }

    @Test
    void theAirTimeIsThatOfTheQueueWithAnOpeningAndAClosing() {
        try (Bench bench = bench("")) {
            bench.news("one", 2);
            double queued = bench.transmitter.queue().get(0).seconds();
            bench.run(40);
            assertThat(bench.port().last(Wire.DTR).length()).isCloseTo(queued + (24 + 15) * 0.14, within(0.001));
        }
    }

    @Test
    void typingIsSetInPhasing() {
        try (Bench bench = bench("")) {
            bench.transmitter.inputs().keyboard().on();
            for (char key : "cq 73\nnnnn".toCharArray()) {
                bench.transmitter.inputs().keyboard().type(key);
                bench.run(key == 'c' ? 5 : 0.5);
            }
            bench.run(10);
            assertThat(copy(bench)).isEqualTo("\nCQ 73\nNNNN" + END);
        }
    }

    @Test
    void aSenderThatIsLateBetweenLinesKeepsTheClockAndLosesNoText() {
        try (Bench bench = bench("")) {
            bench.news("one", 2);
            bench.run(4);
            bench.time.pause(0.333);
            bench.run(40);
            String bits = bits(bench);
            int gap = bits.indexOf("0".repeat(20));
            int resumed = (bits.indexOf('1', gap) / 14 + 1) * 14;
            String phasing = "01100111111000".repeat(resumed / 14 - gap / 14);
            assertThat(SitorJudge.text(bits.substring(0, gap / 14 * 14) + phasing + bits.substring(resumed)))
                    .isEqualTo("\n" + Frames.lines("one", 2) + END);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "fsk", "rts"})
    void theLimitsAndTheCallSignHold(String by) {
        try (Bench bench = bench("max-key-down: 45s, identify: {every: 1m, at-end: true, by: " + by + "}")) {
            bench.news("one", 20);
            bench.run(900);

            assertThat(bench.fates()).containsExactly("one sent");
            assertThat(bench.transmitter.status().watchdogTrips()).isZero();
            assertThat(bench.port().spans(Wire.DTR)).allMatch(span -> span.length() <= 45);
            List<AsRun> calls = bench.log(AsRun.Kind.IDENTIFICATION);
            assertThat(calls).hasSizeGreaterThan(3);
            for (int i = 1; i < calls.size(); i++) {
                double last =
                        Duration.between(Bench.NOON, calls.get(i - 1).ended()).toMillis() / 1000.0;
                double keyedAgain = bench.port().spans(Wire.DTR).stream()
                        .filter(span -> span.to() > last + 3)
                        .mapToDouble(span -> Math.max(last, span.from()))
                        .min()
                        .orElseThrow();
                assertThat(Duration.between(Bench.NOON, calls.get(i).ended()).toMillis() / 1000.0 - keyedAgain)
                        .isLessThanOrEqualTo(60);
            }
        }
    }

    @Test
    void theOperatorsChoiceOfItDropsTheFramingOfQueuedNews() {
        try (Bench bench = new Bench(folder, SOFTWARE, Bench.NOON, "framing: true")) {
            bench.news("one", Priority.ROUTINE, null, "ZCZC EA01\nSAMPLE 1\nNNNN\n");
            bench.transmitter.inputs().formats().choose(Options.of(Map.of("mode", "sitor-b")));
            bench.run(30);
            assertThat(copy(bench)).isEqualTo("\n\nSAMPLE 1\n\n" + END);
        }
    }

    @Test
    void aScheduledTextInItStartsOnTime() {
        try (Bench bench = new Bench(folder, SOFTWARE)) {
            bench.file("a.txt", "SAMPLE 1\n");
            bench.schedule("$SITOR\ndaily 12:01 a.txt\n");
            bench.run(90);
            assertThat(copy(bench)).isEqualTo("\nSAMPLE 1\n" + END);
            int ltrs = bits(bench).indexOf("01011011111000");
            assertThat(bench.port().spans(Wire.DTR).get(0).from() + ltrs / 100.0)
                    .isBetween(60.0 - 1e-3, 60.14);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"uart", "tinyfsk"})
    void keyersWithStartAndStopBitsRefuseIt(String keyer) {
        try (Bench bench = new Bench(folder, "keyer: " + keyer)) {
            assertThatThrownBy(() -> bench.transmitter.inputs().formats().choose(Options.of(Map.of("mode", "sitor-b"))))
                    .hasMessageContainingAll(keyer, "SITOR-B has none");
        }
        try (Bench bench = new Bench(folder, "keyer: " + keyer, Bench.NOON, "mode: sitor-b")) {
            assertThat(TransmitterFaults.of(List.of(bench.transmitter.config())))
                    .hasSize(1);
        }
    }

    @Test
    void minimodemHearsTheSoundCardJoinLinesPausesAndSingleKeys() throws IOException {
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        ByteArrayOutputStream told = new ByteArrayOutputStream();
        try (Bench bench = bench("")) {
            LineFormat format = bench.transmitter.config().channel().format();
            Interlock interlock =
                    new Interlock(bench.time, bench.transmitter.config().limits());
            Keyer keyer = new SitorKeyer(new SoundCardKeyer(card(pcm), 8000, interlock), interlock);
            byte[] line = TextCodes.typeset(format, "SAMPLE 1");
            keyer.tune(format);
            keyer.idle(format, 0.5);
            keyer.send(format, line, told::write);
            assertThat(told.toByteArray()).isEqualTo(line);
            for (byte code : line) {
                keyer.send(format, new byte[] {code}, told::write);
                keyer.idle(format, code % 2 * 0.1);
            }
            keyer.tail(format, 0.3);
        }
        ByteArrayOutputStream wav = new ByteArrayOutputStream();
        wav.write(Wav.header(8000, 16, pcm.size() / 2));
        pcm.writeTo(wav);
        assertThat(SitorJudge.text(Files.write(folder.resolve("card.wav"), wav.toByteArray())))
                .isEqualTo("\nSAMPLE 1\nSAMPLE 1\n" + END);
    }

    private static SourceDataLine card(ByteArrayOutputStream pcm) {
        return (SourceDataLine) Proxy.newProxyInstance(
                SitorKeyingTest.class.getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (card, method, given) -> {
                    pcm.write((byte[]) given[0], (int) given[1], (int) given[2]);
                    return given[2];
                });
    }

    private Bench bench(String settings) {
        return new Bench(folder, SOFTWARE + settings, Bench.NOON, "mode: sitor-b");
    }

    private static String copy(Bench bench) {
        return SitorJudge.text(bits(bench));
    }

    /** Every edge must lie on the clock that starts when the radio is keyed, unless the sender has stood still. */
    private static String bits(Bench bench) {
        Span keyed = bench.port().spans(Wire.DTR).get(0);
        char[] bits = new char[(int) Math.round(keyed.length() * 100)];
        Arrays.fill(bits, '1');
        for (Span space : bench.port().spans(Wire.BREAK)) {
            double from = (space.from() - keyed.from()) * 100;
            double to = (space.to() - keyed.from()) * 100;
            if (space.length() < 0.2) {
                assertThat(from).isCloseTo(Math.rint(from), within(0.01));
                assertThat(to).isCloseTo(Math.rint(to), within(0.01));
            }
            Arrays.fill(bits, (int) Math.round(from), (int) Math.round(to), '0');
        }
        return new String(bits);
    }
}
