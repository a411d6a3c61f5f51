package io.ryry.transmitter;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransmittersTest {
    @TempDir
    Path folder;

    @Test
    void twoNamesForOnePortAreRefused() throws IOException {
        Files.createSymbolicLink(folder.resolve("alias"), Files.createFile(folder.resolve("port")));
        Station station = station("transmitters: [{id: a, port: port}, {id: b, port: alias}]");

        assertThatThrownBy(() -> Transmitters.check(station.transmitters())).hasMessageStartingWith("a and b both use");
    }

    @Test
    void twoTransmittersOnOneRigctldAreRefused() {
        Station station = station("transmitters: [{id: a, port: a, ptt: rigctld}, {id: b, port: b, ptt: rigctld}]");

        assertThatThrownBy(() -> Transmitters.check(station.transmitters()))
                .hasMessage("a and b both use rigctld at 127.0.0.1:4532");
    }

    @Test
    void aChannelThatTheKeyerCannotSendIsRefused() {
        Station station = station("channels: [{id: c, baud: 56.9}]\ntransmitters: [{id: a, port: p, keyer: tinyfsk}]");

        assertThatThrownBy(() -> Transmitters.check(station.transmitters())).hasMessageContaining("45.45, 50 or 75");
    }

    @Test
    void anUnknownIdIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> Transmitters.chosen(station("transmitters: [{id: a}]"), Optional.of("a, b")))
                .hasMessage("RYRY_TRANSMITTERS: \"b\" is not one of a");
    }

    private Station station(String yaml) {
        return new StationFile(Map.of()).parse(yaml, "station.yaml", folder);
    }
}
