package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditedSettingsTest {
    private static final String PRINTER = "ptt: none, identify: {every: off, at-end: false}";

    @TempDir
    Path folder;

    @Test
    void newsThatWaitsGoesOnAtTheNewSpeedWithNoLineLostOrRepeated() {
        try (Bench bench = new Bench(folder, PRINTER, Bench.NOON, "baud: 45.45")) {
            bench.news("A", 6);
            bench.run(15);
            bench.news("B", 6);
            int before = bench.lineNames().size();
            double slow = bench.transmitter.status().queuedSeconds();

            bench.edit(PRINTER, "baud: 100");
            assertThat(bench.lineNames()).hasSize(before);
            assertThat(bench.transmitter.status().queuedSeconds()).isLessThan(slow * 0.47);
            bench.restart();
            bench.run(slow * 0.55);

            assertThat(bench.fates()).containsExactly("A sent", "B sent");
            assertThat(bench.lineNames()).hasSize(12).doesNotHaveDuplicates();
        }
    }

    @Test
    void newsThatWaitsIsSetAgainForANarrowerMachine() {
        try (Bench bench = new Bench(folder, PRINTER, Bench.NOON, "width: 69")) {
            bench.news("A", Priority.ROUTINE, null, "SAMPLE ".repeat(9).strip() + "\n");
            bench.edit(PRINTER, "width: 40");
            bench.run(60);

            assertThat(bench.paper().lines()).allMatch(line -> line.length() <= 40);
            assertThat(bench.paper().strip().split("\\s+")).hasSize(9).containsOnly("SAMPLE");
        }
    }

    @Test
    void aRadioGivesItsCallSignAndIsUnkeyedBeforeItChanges() {
        try (Bench bench = new Bench(folder, "duty-cycle: 80, ptt: rts")) {
            bench.news("A", 20);
            bench.run(20);
            assertThat(bench.transmitter.status().keyed()).isTrue();
            Transmitter former = bench.transmitter;

            bench.edit("duty-cycle: 80, ptt: rts, lead: 1s", "");

            assertThat(former.status().keyed()).isFalse();
            assertThat(bench.log(AsRun.Kind.IDENTIFICATION)).isNotEmpty();
            assertThat(bench.transmitter.status().dutyCycle()).isPositive();
            assertThat(bench.transmitter.status().queued()).isEqualTo(1);
        }
    }

    @Test
    void switchingNewsOffAlsoHoldsAFlashThatWaits() {
        try (Bench bench = new Bench(folder, "ptt: rts")) {
            bench.news("A", Priority.FLASH, 2);
            bench.edit("ptt: rts, news: off", "");
            bench.run(60);

            assertThat(bench.paper()).isEmpty();
            assertThat(bench.transmitter.keyedSeconds()).isZero();
        }
    }

    @Test
    void anEmergencyStopThatReachesTheFormerTransmitterStopsTheNewOne() throws IOException {
        try (Bench bench = new Bench(folder, "duty-cycle: 80, ptt: rts")) {
            OperatorControls former = bench.transmitter.inputs().controls();
            bench.edit("duty-cycle: 80, ptt: rts, lead: 1s", "");
            former.stop();
            bench.news("A", 2);
            bench.run(60);

            assertThat(bench.transmitter.status().stopped()).isTrue();
            assertThat(bench.paper()).isEmpty();
        }
    }
}
