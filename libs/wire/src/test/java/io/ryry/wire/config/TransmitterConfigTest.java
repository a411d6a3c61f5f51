package io.ryry.wire.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

    @Test
    void aPrinterHasNoPttNoCallSignAndNoHurry() {
        TransmitterConfig config = read("port: line, machine: printer");

        assertThat(config.ptt().by()).isEqualTo(PttConfig.By.NONE);
        assertThat(config.identify().every()).isNull();
        assertThat(config.identify().atEnd()).isFalse();
        assertThat(config.identify().by()).isEqualTo(IdentifyConfig.By.TEXT);
        assertThat(config.limits().maxKeyDown()).isNull();
        assertThat(config.limits().stallLimit()).isEqualTo(Duration.ofMinutes(1));
        assertThat(read("keyer: sound-card, machine: printer").limits()).isEqualTo(config.limits());
        assertThat(read("keyer: sound-card, machine: printer").identify()).isEqualTo(config.identify());
    }

    @Test
    void aPrinterThatIsGivenPttIsGuardedLikeARadio() {
        TransmitterConfig config = read("port: line, machine: printer, ptt: dtr");

        assertThat(config.limits()).isEqualTo(read("port: line").limits());
        assertThat(config.identify().every()).isEqualTo(Duration.ofHours(1));
    }

    @Test
    void aBarePortIsStillARadioButIsAskedAbout() {
        assertThat(read("port: line, machine: radio")).isEqualTo(read("port: line"));
        assertThat(station("port: line").warnings()).singleElement().asString().contains(":2:", "machine: printer");
        assertThat(List.of("machine: radio", "machine: printer", "ptt: rts", "identify: {preset: amateur}"))
                .allSatisfy(more ->
                        assertThat(station("port: line, " + more).warnings()).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            08:00-21:00                                           | 08:00-21:00             | 08:00-21:00
            "8am to 9:30 PM"                                      | 08:00-21:30             | 08:00-21:30
            "22:00 – 02:00"                                       | 22:00-02:00             | 22:00-02:00
            always                                                | 00:00-00:00             | 00:00-00:00
            "noon-24:00"                                          | 12:00-00:00             | 12:00-00:00
            "Mon-Fri 0800-1200 and 14.00-18.00"                   | 08:00-12:00 14:00-18:00 | ''
            "weekdays 07:00-22:00, sat & sun 09:00-23:00"         | 07:00-22:00             | 09:00-23:00
            [mon-fri 07:00-22:00, sat,sun 09:00-23:00]            | 07:00-22:00             | 09:00-23:00
            [mon 07:00-08:00, 18:00-20:00]                        | 07:00-08:00 18:00-20:00 | 18:00-20:00
            {sun-thu: [07:00-08:00, 18:00-20:00], sat: 9am-11am}  | 07:00-08:00 18:00-20:00 | 09:00-11:00
            """)
    void hoursAreReadAsPeopleWriteThem(String written, String monday, String saturday) {
        Hours hours = read("hours: " + written).house().hours();

        assertThat(on(DayOfWeek.MONDAY, hours)).isEqualTo(monday);
        assertThat(on(DayOfWeek.SATURDAY, hours)).isEqualTo(saturday);
        assertThat(read("hours: " + written)).isEqualTo(read("hours: " + written));
    }

    private static String on(DayOfWeek day, Hours hours) {
        return hours.spans().stream()
                .filter(span -> span.day() == day)
                .map(span -> span.from() + "-" + span.to())
                .collect(Collectors.joining(" "));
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
            machine: priter                                    | did you mean printer
            hours: 9-5                                         | hours: "9" is not a time
            hours: 08:00-25:00                                 | hours: "25:00" is not a time
            hours: "08:00"                                     | is not a range of times such as 08:00-21:00
            hours: []                                          | is not a range of times
            hours: 08:00-21:00 mon-fri                         | "mon-fri" is not a range of times
            hours: mon-fry 08:00-21:00                         | "mon-fry" is not days
            daily-limit: -1                                    | between 0 and 10000
            wake-for: warning                                  | not one of routine, urgent, bulletin, flash, off
            identify: {evry: 5m}                               | unknown key
            """)
    void anUnsafeOrImpossibleSettingIsRefusedWithItsPlace(String settings, String reason) {
        assertThatThrownBy(() -> read(settings))
                .hasMessageContaining("station.yaml")
                .hasMessageContaining(reason);
    }

    private static TransmitterConfig read(String settings) {
        return station(settings).transmitters().get(0);
    }

    private static Station station(String settings) {
        return new StationFile(Map.of())
                .parse("transmitters:\n  - {id: hf, " + settings + "}", "station.yaml", Path.of("/station"));
    }
}
