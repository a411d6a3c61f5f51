package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.ryry.keying.itelex.TelexNetwork;
import io.ryry.keying.serial.PortOpener;
import io.ryry.keying.simulated.SimulatedTime;
import io.ryry.testkit.Tools;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PseudoTerminalTest {
    @ParameterizedTest
    @CsvSource({"'', has no DTR line, 'ptt: none'", "'ptt: none, motor: rts', has no RTS line, motor"})
    void aLineThatItLacksIsNamedWithTheCure(String settings, String fault, String cure, @TempDir Path folder)
            throws IOException {
        Path port = folder.resolve("line");
        Process socat =
                new ProcessBuilder(Tools.require("socat").toString(), "-u", "PTY,link=" + port, "STDOUT").start();
        try {
            await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(port));
            Station station = new StationFile(Map.of())
                    .parse("transmitters: [{id: hf, port: line, " + settings + "}]", "station.yaml", folder);
            Transmitter transmitter = new TransmitterAssembly(
                            new SimulatedTime(Bench.NOON), PortOpener.REAL, TelexNetwork.real(true))
                    .open(station.transmitters().get(0), station.timezone(), folder, Bench.NOON);
            transmitter.sender().step();
            transmitter.journal().close();

            assertThat(transmitter.outage()).contains(port.toString(), fault, cure);
        } finally {
            socat.destroyForcibly();
        }
    }
}
