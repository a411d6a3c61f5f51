package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort;
import io.ryry.keying.simulated.SimulatedPort.Span;
import io.ryry.transmitter.sending.TransmitterState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What has to hold when the process is killed and started again. */
class RestartTest {
    @TempDir
    Path folder;

    private double killAt = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvSource({"3, 0", "25, 0", "25, -1"})
    void aCrashLoopKeepsToTheDutyCycle(double life, int clockStepHours) {
        try (Bench bench = mortal("duty-cycle: 25, duty-window: 4m, max-wait: off")) {
            bench.news("story", 200);
            while (bench.time.seconds() < 1000) {
                killOnAir(bench, life);
                bench.time.pause(2);
                bench.time.stepWallClock(Duration.ofHours(clockStepHours));
                bench.restart();
            }

            assertThat(WeekTest.busiestWindow(bench.port().spans(Wire.DTR), 240))
                    .isBetween(20.0, 60.0);
        }
    }

    @Test
    void aCrashLoopStillRestsAfterMaxKeyDown() {
        try (Bench bench = mortal("max-key-down: 1m, rest: 30s")) {
            bench.news("story", 200);
            for (int i = 0; i < 12; i++) {
                killOnAir(bench, 15);
                bench.restart();
            }

            List<Span> keyed = bench.port().spans(Wire.DTR);
            double sinceRest = 0;
            for (int i = 0; i < keyed.size(); i++) {
                boolean rested = i > 0 && keyed.get(i).from() - keyed.get(i - 1).to() >= 30;
                sinceRest = (rested ? 0 : sinceRest) + keyed.get(i).length();
                assertThat(sinceRest).isLessThanOrEqualTo(60);
            }
        }
    }

    @Test
    void aLongOutageAfterACrashCountsAsRest() {
        try (Bench bench = mortal("duty-cycle: 50")) {
            bench.news("story", 5);
            killOnAir(bench, 15);
            bench.time.afterEachWait(() -> {});
            bench.time.pause(1800);
            bench.restart();
            double started = bench.time.seconds();
            bench.run(5);

            assertThat(bench.port().last(Wire.DTR).from()).isBetween(started, started + 1);
        }
    }

    @Test
    void aRadioThatACrashLeftKeyedIsReportedWhileItCannotBeReached() {
        try (Bench bench = mortal("ptt-polarity: inverted")) {
            bench.news("story", 5);
            killOnAir(bench, 15);
            bench.port().unplugged = true;
            bench.restart();
            bench.run(5);
            assertThat(bench.transmitter.outage()).contains("MAY STILL BE KEYED");

            bench.port().unplugged = false;
            bench.run(100);
            assertThat(bench.transmitter.status()).matches(status -> !status.keyed() && status.problem() == null);
        }
    }

    @Test
    void theCallSignGoesToTheRadioThatOwesIt() {
        try (Bench bench = new Bench(folder, "com-ports: {2: b}, identify: {by: text, every: 5m}")) {
            bench.file("b.txt", "SAMPLE\n");
            bench.schedule("$COM2\nb.txt\n");
            bench.run(30);
            bench.restart();
            bench.run(400);

            assertThat(bench.paper(bench.port("b"))).isEqualTo("SAMPLE\nDE N0CALL\n");
            assertThat(bench.paper()).isEmpty();
        }
    }

    @Test
    void aStopHoldsWhenTheDiskTakesNoNewFile() throws IOException {
        Files.createSymbolicLink(folder.resolve("stopped"), folder.resolve("no/room"));
        try (Bench bench = new Bench(folder, "")) {
            bench.transmitter.inputs().controls().stop();
            bench.restart();
            assertThat(bench.transmitter.state()).isEqualTo(TransmitterState.STOPPED);

            bench.transmitter.inputs().controls().release();
            bench.restart();
            bench.run(1);
            assertThat(bench.transmitter.state()).isEqualTo(TransmitterState.IDLE);
        }
    }

    @Test
    void aStopHoldsWhenItsCallerNeverComesBackFromTheDriver() {
        try (Bench bench = new Bench(folder, "")) {
            bench.ports.put("a", new SimulatedPort(bench.time) {
                @Override
                public void discardOutput() {
                    throw new Killed();
                }
            });
            bench.run(1);
            assertThatThrownBy(bench.transmitter.inputs().controls()::stop).isInstanceOf(Killed.class);
            bench.transmitter.housekeeper().step();
            bench.restart();

            assertThat(bench.transmitter.state()).isEqualTo(TransmitterState.STOPPED);
        }
    }

    @Test
    void aStoppedTransmitterDoesNotPulseItsMorseKeyByOpeningThePort() throws IOException {
        try (Bench bench = new Bench(folder, "ptt: none, identify: {by: rts}")) {
            bench.transmitter.inputs().controls().stop();
            bench.restart();
            bench.run(10);

            assertThat(bench.port().opened).isZero();
        }
    }

    private Bench mortal(String settings) {
        Bench bench = new Bench(folder, settings);
        bench.ports.put("a", new SimulatedPort(bench.time) {
            @Override
            public boolean write(byte value) throws IOException {
                if (time.seconds() >= killAt) {
                    throw new Killed();
                }
                return super.write(value);
            }
        });
        return bench;
    }

    /** At the first character after so many seconds, with no chance to tidy up. */
    private void killOnAir(Bench bench, double seconds) {
        killAt = bench.time.seconds() + seconds;
        assertThatThrownBy(() -> bench.run(3600)).isInstanceOf(Killed.class);
        killAt = Double.POSITIVE_INFINITY;
        bench.port().close();
    }

    private static final class Killed extends Error {
        private static final long serialVersionUID = 1L;
    }
}
