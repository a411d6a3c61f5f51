package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.input.Options;
import io.ryry.keying.serial.FormatRefusedException;
import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort;
import io.ryry.transmitter.Frames;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Trouble that must neither go unnoticed nor keep the transmitter off the air for good. */
class FaultsTest {
    @TempDir
    Path folder;

    @Test
    void anEntryAtASpeedThatThePortRefusesIsDroppedAndTheRestGoesOn() {
        try (Bench bench = slowOnly("identify: {preset: amateur, by: text}")) {
            bench.file("a.txt", "FAST 1\n");
            bench.schedule("$B110\na.txt\n");
            bench.time.in(30, () -> bench.news("story", 1));
            bench.run(2000);

            assertThat(bench.lineNames()).containsExactly("STORY 1", "DE N0CALL");
            assertThat(bench.log(AsRun.Kind.SCHEDULE).get(0).reason()).isEqualTo("not 110 baud");
            assertThat(bench.port().opened).isOne();
        }
    }

    @Test
    void aChosenSpeedThatThePortRefusesGivesWayToTheChannels() {
        try (Bench bench = slowOnly("identify: {by: text}")) {
            bench.transmitter.inputs().formats().choose(Options.of(Map.of("baud", 110)));
            bench.restart();
            bench.transmitter.inputs().controls().identify();
            bench.news("story", 1);
            bench.run(60);

            assertThat(bench.lineNames()).containsExactly("DE N0CALL", "STORY 1");
            assertThat(bench.transmitter.status().formatChosen()).isFalse();
            assertThat(bench.log(AsRun.Kind.EVENT)).extracting(AsRun::reason).contains("not 110 baud");
        }
    }

    @Test
    void anEntryTooSlowForTheCallSignDoesNotCostTheNewsAfterIt() {
        try (Bench bench = new Bench(folder, "max-key-down: 30s, identify: {by: text, text: " + "K".repeat(30) + "}")) {
            bench.file("a.txt", "E\n");
            bench.schedule("$B10\na.txt\n");
            bench.run(30);
            bench.news("story", 1);
            bench.run(30);

            assertThat(bench.lineNames()).containsExactly("STORY 1");
        }
    }

    @Test
    void aCallSignThatCanNeverFitIsGivenUpWithTheReason() {
        try (Bench bench =
                new Bench(folder, "max-key-down: 30s, identify: {every: off, wpm: 5, text: " + "Q".repeat(30) + "}")) {
            bench.transmitter.inputs().controls().identify();
            bench.news("story", 1);
            bench.run(30);

            assertThat(bench.lineNames()).containsExactly("STORY 1");
            assertThat(bench.log(AsRun.Kind.EVENT).get(0).reason()).contains("max-key-down");
        }
    }

    @Test
    void aPortThatTheRadiosOwnSignalUpsetsIsTriedEverLessOften() {
        try (Bench bench = new Bench(folder, "")) {
            bench.ports.put("a", new SimulatedPort(bench.time) {
                @Override
                public boolean write(byte value) throws IOException {
                    if (time.seconds() > last(Wire.DTR).from() + 3) {
                        throw new IOException("the adapter has dropped off the bus");
                    }
                    return super.write(value);
                }
            });
            bench.news("story", 1);
            bench.run(3000);

            assertThat(bench.port().spans(Wire.DTR)).hasSizeBetween(10, 20);
        }
    }

    @Test
    void aSenderThatHangsWhileUnkeyedShowsInHealth() {
        try (Bench bench = new Bench(folder, "")) {
            bench.run(1000);
            assertThat(bench.transmitter.outage()).isNull();

            bench.time.pause(300);

            assertThat(bench.transmitter.outage()).contains("hung");
        }
    }

    @Test
    void aLateBitIsInTheAsRunLogButDoesNotFloodIt() {
        try (Bench bench = new Bench(folder, "keyer: software")) {
            List<Double> pauses = new ArrayList<>();
            bench.ports.put("a", new SimulatedPort(bench.time) {
                @Override
                public void set(Wire wire, boolean asserted) throws IOException {
                    if (asserted && !pauses.isEmpty()) {
                        time.pause(pauses.remove(0));
                    }
                    super.set(wire, asserted);
                }
            });
            bench.news("story", 4);
            bench.time.in(3, () -> pauses.add(0.002));
            bench.time.in(15, () -> pauses.add(0.015));
            bench.time.in(25, () -> pauses.add(0.012));
            bench.run(60);

            assertThat(bench.log(AsRun.Kind.EVENT))
                    .singleElement()
                    .extracting(AsRun::reason)
                    .asString()
                    .contains("15 ms late");
        }
    }

    @Test
    void theTailOfOneRadioCountsAgainstTheLimitBeforeAnotherIsKeyed() {
        try (Bench bench =
                new Bench(folder, "com-ports: {2: b}, tail: 8s, max-key-down: 32s, identify: {every: off}")) {
            bench.file("a.txt", Frames.lines("a", 1));
            bench.schedule("a.txt\n$COM2\na.txt\n");
            bench.run(100);

            assertThat(bench.transmitter.status().watchdogTrips()).isZero();
            assertThat(bench.paper(bench.port("b"))).isEqualTo(Frames.lines("a", 1));
        }
    }

    private Bench slowOnly(String settings) {
        Bench bench = new Bench(folder, settings);
        bench.ports.put("a", new SimulatedPort(bench.time) {
            @Override
            public void configure(int baud, int dataBits, boolean longStop) throws IOException {
                if (baud > 100) {
                    throw new FormatRefusedException("not " + baud + " baud");
                }
                super.configure(baud, dataBits, longStop);
            }
        });
        return bench;
    }
}
