package io.ryry.wire.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransmitterConfigTest {
    @Test
    void aPortAloneGivesAGuardedUartWithPttOnDtr() {
        TransmitterConfig config = read("port: line");

        assertThat(config.keyer().type()).isEqualTo(KeyerConfig.Type.UART);
        assertThat(config.keyer().port()).isEqualTo("/station/line");
        assertThat(config.ptt().by()).isEqualTo(PttConfig.By.DTR);
        assertThat(config.limits().maxKeyDown()).isEqualTo(Duration.ofMinutes(10));
        assertThat(config.identify())
                .isEqualTo(
                        new IdentifyConfig(Duration.ofHours(1), false, IdentifyConfig.By.FSK, 20, "DE N0CALL", true));
    }

    @Test
    void aTeleprinterNeitherRestsNorGetsMorse() {
        TransmitterConfig config = read("port: line, ptt: none");

        assertThat(config.limits().maxKeyDown()).isNull();
        assertThat(config.identify().by()).isEqualTo(IdentifyConfig.By.TEXT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            keyer: uart                                        | port: is required
            port: a, motor: dtr                                | motor: dtr is already the line for ptt
            port: a, ptt: rts, identify: {by: rts}             | identify.by: rts is already the line for ptt
            port: a, keyer: software, data-line: dtr, ptt: dtr | ptt: dtr is already the line for data-line
            keyer: sound-card, ptt: dtr                        | dtr needs a port
            port: a, identify: {by: audio}                     | cannot identify by audio
            identify: {preset: amateur, wpm: 25}               | between 5 and 20
            port: a, ptt: rigctld, ptt-polarity: inverted      | only with ptt on dtr or rts
            ptt: rigctld, rigctld: "radio:99999"               | is not an address
            port: a, com-ports: {9: b}                         | must be 1 to 8
            duty-cycle: 5, duty-window: 5m                     | too little for a line
            identify: {evry: 5m}                               | unknown key
            """)
    void anUnsafeOrImpossibleSettingIsRefusedWithItsPlace(String settings, String reason) {
        assertThatThrownBy(() -> read(settings))
                .hasMessageContaining("station.yaml")
                .hasMessageContaining(reason);
    }

    private static TransmitterConfig read(String settings) {
        return new StationFile(Map.of())
                .parse("transmitters:\n  - {id: hf, " + settings + "}", "station.yaml", Path.of("/station"))
                .transmitters()
                .get(0);
    }
}
