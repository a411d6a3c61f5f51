package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ryry.keying.serial.Adapter;
import io.ryry.keying.serial.SerialPort.Wire;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"CH340", "PL011"})
    void aChipWithoutFortyFiveBaudGetsFortySixAndIsPacedForTwoStopBits(Adapter adapter) {
        try (Bench bench = new Bench(folder, "")) {
            bench.port().adapter = adapter;
            bench.news("story", 1);
            bench.run(30);

            assertThat(bench.port().framings).containsExactly("46 5 long");
            assertThat(bench.transmitter
                            .line()
                            .sequencer()
                            .profile()
                            .characterSeconds(bench.transmitter
                                    .inputs()
                                    .formats()
                                    .current()
                                    .signal()))
                    .isCloseTo(8 / 46.0, within(1e-9));
            assertThat(bench.lineNames()).containsExactly("STORY 1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    FTDI      | lead: 1s        | 45.45 | use keyer: software
    FTDI      | lead: 1s        | 300   | set eight-bit: true
    PL011     | port-baud: 45   | 45.45 | remove port-baud
    MINI_UART | lead: 1s        | 45.45 | /dev/ttyAMA0
    CH340     | lead: 1s        | 45.45 | set identify.by to rts or text
    CH340     | keyer: software | 45.45 | set data-line to dtr or rts
    """)
    void whatAChipCannotDoIsRefusedWithTheMendAndCostsNoNews(
            Adapter adapter, String settings, double baud, String mend) {
        try (Bench bench = new Bench(folder, settings, Bench.NOON, "shift: 850, baud: " + baud)) {
            bench.port().adapter = adapter;
            bench.port().imitatesBreak = true;
            bench.news("story", 1);
            bench.run(30);

            assertThat(bench.transmitter.outage()).contains(mend);
            assertThat(bench.port().spans(Wire.DTR)).isEmpty();
            assertThat(bench.transmitter.queue()).hasSize(1);
        }
    }

    @Test
    void aRadioWiredInvertedMayBeKeyedWhileItsPortIsAway() {
        try (Bench bench = new Bench(folder, "ptt-polarity: inverted")) {
            bench.run(1);
            assertThat(bench.transmitter.status().mayBeKeyed()).isFalse();
            bench.port().unplugged = true;
            bench.run(5);

            assertThat(bench.transmitter.status().mayBeKeyed()).isTrue();
        }
    }
}
