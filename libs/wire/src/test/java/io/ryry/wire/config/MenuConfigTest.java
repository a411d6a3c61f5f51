package io.ryry.wire.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MenuConfigTest {
    @ParameterizedTest
    @ValueSource(strings = {"port: a, machine: printer, motor: dtr", "port: a, ptt: none", "keyer: paper"})
    void whatKeysNoRadioMayHaveAMenu(String settings) {
        assertThat(menu(settings + ", duplex: half, menu-timeout: 2m"))
                .isEqualTo(new MenuConfig(true, MenuConfig.Duplex.HALF, Duration.ofMinutes(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            port: a                                           | key a radio
            port: a, machine: radio, ptt: none                | key a radio
            port: a, machine: printer, ptt: rts               | key a radio
            port: a, machine: printer, ptt: rigctld           | key a radio
            port: a, machine: printer, identify: {by: rts}    | key a radio
            port: a, machine: printer, keyer: tinyfsk         | key a radio
            machine: printer, keyer: sound-card               | key a radio
            port: a, machine: printer, keyer: software        | needs keyer: uart
            port: a, machine: printer, com-ports: {2: b}      | com-ports
            port: a, machine: printer, channel: morse         | a teleprinter's mode
            keyer: i-telex, address: '192.0.2.7:134'          | dial-in
            """)
    void allElseIsRefusedWithTheReason(String settings, String reason) {
        assertThatThrownBy(() -> menu(settings)).hasMessageContainingAll("menu", reason);
    }

    private static MenuConfig menu(String settings) {
        String yaml = "channels: [{id: telex, baud: 50, alphabet: ita2}, {id: morse, mode: cw}]\n"
                + "transmitters: [{id: den, menu: true, " + settings + "}]";
        return new StationFile(Map.of())
                .parse(yaml, "station.yaml", Path.of("."))
                .transmitters()
                .get(0)
                .menu();
    }
}
