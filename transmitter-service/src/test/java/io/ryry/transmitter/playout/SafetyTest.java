package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyTest {
    @TempDir
    Path folder;

    @Test
    void motorLeadTextAndTailComeInOrder() {
        try (Bench bench = new Bench(folder, "motor: rts, lead: 1s, tail: 2s")) {
            bench.run(10);
            assertThat(bench.port().spans(Wire.DTR)).isEmpty();
            bench.news("story", 2);
            bench.run(100);

            SimulatedPort port = bench.port();
            assertThat(port.spans(Wire.DTR)).hasSize(1);
            assertThat(port.last(Wire.DTR).from() - port.last(Wire.RTS).from()).isCloseTo(2, within(0.01));
            assertThat(port.firstByte - port.last(Wire.DTR).from()).isCloseTo(1, within(0.01));
            assertThat(port.last(Wire.DTR).to() - port.lastStopBit).isCloseTo(2, within(0.01));
            assertThat(port.last(Wire.RTS).to() - port.last(Wire.DTR).to()).isCloseTo(30.5, within(0.6));
        }
    }

    @Test
    void anEmergencyStopUnkeysAtOnceAndHoldsOverARestart() {
        try (Bench bench = new Bench(folder, "")) {
            bench.news("story", 2);
            bench.time.in(5, () -> Bench.io(bench.transmitter.inputs().controls()::stop));
            bench.run(20);
            bench.restart();
            bench.run(100);
            assertThat(bench.port().spans(Wire.DTR)).singleElement().matches(span -> span.to() == 5);
            assertThat(bench.port().opened)
                    .as("openings, each of which pulses DTR")
                    .isOne();

            Bench.io(bench.transmitter.inputs().controls()::release);
            bench.run(60);
            assertThat(bench.paper()).endsWith("\n" + Frames.lines("story", 2));
        }
    }

    @Test
    void aStopReleasedBeforeTheSenderNoticesStillRepeatsTheLine() {
        try (Bench bench = new Bench(folder, "")) {
            bench.news("story", 1);
            bench.time.in(
                    5,
                    () -> Bench.io(() -> {
                        bench.transmitter.inputs().controls().stop();
                        bench.transmitter.inputs().controls().release();
                    }));
            bench.run(60);

            assertThat(bench.lineNames()).containsExactly("STORY 1", "STORY 1");
            assertThat(bench.port().spans(Wire.DTR)).hasSize(2);
        }
    }

    @Test
    void aStopThatLandsJustBeforeKeyingLeavesItUnkeyed() {
        try (Bench bench = new Bench(folder, "")) {
            bench.ports.put("a", new SimulatedPort(bench.time) {
                @Override
                public void set(Wire wire, boolean asserted) throws IOException {
                    if (asserted) {
                        bench.transmitter.inputs().controls().stop();
                    }
                    super.set(wire, asserted);
                }
            });
            bench.news("story", 1);
            bench.run(10);

            assertThat(bench.port().spans(Wire.DTR)).singleElement().matches(span -> span.length() == 0);
        }
    }

    @Test
    void aStalledPortUnkeysWithinASecondAndIsTriedEverLessOften() {
        try (Bench bench = new Bench(folder, "")) {
            bench.news("story", 2);
            bench.time.in(5, () -> bench.port().stalled = true);
            bench.run(3000);

            assertThat(bench.port().spans(Wire.DTR).get(0).to()).isBetween(5.0, 6.0);
            assertThat(bench.port().spans(Wire.DTR)).hasSizeLessThan(20);
            assertThat(bench.transmitter.status().problem()).contains("stalled");
            bench.port().stalled = false;
            bench.run(400);
            assertThat(bench.paper()).endsWith("\n" + Frames.lines("story", 2));
        }
    }

    @Test
    void theWatchdogUnkeysWhileTheSenderIsStuckInADriver() {
        try (Bench bench = new Bench(folder, "")) {
            bench.ports.put("a", new SimulatedPort(bench.time) {
                @Override
                public boolean write(byte value) {
                    for (int i = 0; i < 2000; i++) {
                        time.pause(0.05);
                    }
                    return true;
                }
            });
            bench.news("story", 1);
            bench.run(1);

            assertThat(bench.port().spans(Wire.DTR).get(0).length()).isLessThan(0.5 + 1);
            assertThat(bench.transmitter.status().watchdogTrips()).isOne();
        }
    }

    @Test
    void theWatchdogEnforcesTheKeyDownLimitOnASenderThatIgnoresIt() {
        try (Bench bench = new Bench(folder, "max-key-down: 1m")) {
            bench.run(1);
            var line = bench.transmitter.line().sequencer();

            assertThatThrownBy(() -> {
                        line.key();
                        line.idle(600);
                    })
                    .hasMessageContaining("max-key-down");
            assertThat(bench.port().last(Wire.DTR).length()).isBetween(60.0, 61.2);
        }
    }

    @Test
    void aBugInTheSenderUnkeys() {
        try (Bench bench = new Bench(folder, "")) {
            bench.ports.put("a", new SimulatedPort(bench.time) {
                @Override
                public int pending() {
                    throw new IllegalStateException("a sample bug");
                }
            });
            bench.news("story", 1);
            bench.run(1);

            assertThat(bench.port().last(Wire.DTR).length()).isLessThan(0.51);
            assertThat(bench.transmitter.state()).isEqualTo(TransmitterState.FAULT);
        }
    }

    @Test
    void anUnpluggedAdapterShowsAndIsPickedUpAgain() {
        try (Bench bench = new Bench(folder, "")) {
            bench.news("story", 2);
            bench.time.in(15, () -> bench.port().unplugged = true);
            bench.run(600);
            assertThat(bench.transmitter.status()).matches(status -> !status.portUp() && !status.keyed());
            assertThat(bench.transmitter.outage()).isEqualTo("the adapter is not there");

            bench.port().unplugged = false;
            bench.run(15);
            assertThat(bench.lineNames()).containsExactly("STORY 1", "STORY 2", "STORY 2");
            assertThat(bench.transmitter.outage()).isNull();
            assertThat(bench.log(AsRun.Kind.EVENT))
                    .extracting(AsRun::title)
                    .containsExactly("fault", "fault", "ready again");
        }
    }

    @Test
    void aPortThatIsThereIsNotPulsedWhileAnotherIsAway() {
        try (Bench bench = new Bench(folder, "com-ports: {2: b}")) {
            bench.port("b").unplugged = true;
            bench.run(100);

            assertThat(bench.port().opened).isOne();
        }
    }

    @Test
    void linesRaisedByAnotherProgramAreLowered() throws IOException {
        try (Bench bench = new Bench(folder, "identify: {by: rts}")) {
            bench.run(5);
            bench.port().set(Wire.DTR, true);
            bench.port().set(Wire.RTS, true);
            bench.run(1);

            assertThat(bench.port()).matches(port -> !port.isUp(Wire.DTR) && !port.isUp(Wire.RTS));
        }
    }

    @Test
    void aRadioThatCouldNotBeUnkeyedIsReportedAsKeyedUntilItIs() {
        try (Bench bench = new Bench(folder, "ptt-polarity: inverted")) {
            bench.news("story", 1);
            bench.time.in(5, () -> bench.port().unplugged = true);
            bench.run(100);
            assertThat(bench.transmitter.status())
                    .matches(TransmitterStatus::keyed)
                    .extracting(TransmitterStatus::problem)
                    .asString()
                    .contains("MAY STILL BE KEYED");

            bench.port().unplugged = false;
            bench.run(30);
            assertThat(bench.transmitter.status()).matches(status -> !status.keyed() && status.watchdogTrips() == 0);
        }
    }

    @Test
    void unkeyingOneRadioDoesNotVouchForAnotherThatIsAway() {
        try (Bench bench = new Bench(folder, "ptt-polarity: inverted, com-ports: {2: b}")) {
            bench.file("b.txt", Frames.lines("b", 2));
            bench.schedule("$COM2\nb.txt\n");
            bench.time.in(15, () -> bench.port("b").unplugged = true);
            bench.run(100);

            assertThat(bench.transmitter.outage()).contains("MAY STILL BE KEYED");
        }
    }

    @Test
    void invertedPttRestsHighAndKeysLow() {
        try (Bench bench = new Bench(folder, "ptt: rts, ptt-polarity: inverted")) {
            bench.run(5);
            bench.news("story", 1);
            bench.run(30);

            assertThat(bench.port().spans(Wire.RTS)).hasSize(2);
            assertThat(bench.port().spans(Wire.RTS).get(0).to()).isLessThan(bench.port().firstByte);
            assertThat(bench.port().isUp(Wire.RTS)).isTrue();
        }
    }
}
