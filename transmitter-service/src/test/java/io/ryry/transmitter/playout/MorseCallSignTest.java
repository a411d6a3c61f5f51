package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort.Span;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MorseCallSignTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"'by: fsk', BREAK, 1", "'by: rts, hold-ptt: false', RTS, 2"})
    void morseGoesOnItsKey(String settings, Wire wire, int timesKeyed) {
        try (Bench bench = new Bench(folder, "identify: {text: K, " + settings + "}")) {
            bench.transmitter.inputs().controls().identify();
            bench.run(10);

            assertThat(bench.port().spans(wire))
                    .extracting(span -> Math.round(span.length() * 1000))
                    .containsExactly(180L, 60L, 180L);
            assertThat(bench.port().spans(Wire.DTR))
                    .hasSize(timesKeyed)
                    .extracting(Span::to)
                    .allMatch(Double::isFinite);
        }
    }
}
