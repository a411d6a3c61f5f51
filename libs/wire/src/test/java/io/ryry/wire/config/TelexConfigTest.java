package io.ryry.wire.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TelexConfigTest {
    private static final String CHANNELS =
            "channels: [{id: telex, baud: 50, alphabet: ita2}, {id: ham}, {id: morse, mode: cw}]\n";

    @Test
    void aMachineIsAPrinterThatIsCalledEverySevenMinutes() {
        TransmitterConfig club = parse("transmitters: [{id: club, keyer: i-telex, address: 192.0.2.7, extension: 01}]")
                .transmitters()
                .get(0);

        assertThat(club.machine()).isEqualTo(TransmitterConfig.Machine.PRINTER);
        assertThat(club.identify().every()).isNull();
        assertThat(club.limits().maxKeyDown()).isNull();
        assertThat(club.keyer().telex().target()).isEqualTo("192.0.2.7:134 extension 01");
        assertThat(club.keyer().telex().callEvery()).isEqualTo(Duration.ofMinutes(7));
    }

    @Test
    void theDirectoryIsTheStationsUnlessAMachineHasItsOwn() {
        Station station = parse("""
                i-telex: {directory: [127.0.0.1, "[::1]:99"]}
                transmitters:
                  - {id: a, keyer: i-telex, number: 12345}
                  - {id: b, keyer: i-telex, number: 12346, directory: localhost}
                """);

        assertThat(station.transmitters())
                .extracting(one -> one.keyer().telex().directory().toString())
                .containsExactly("[127.0.0.1:11811, [::1]:99]", "[localhost:11811]");
    }

    @Test
    void dialInIsOffUnlessAskedFor() {
        assertThat(parse("").dialIn()).isNull();
        assertThat(parse("dial-in: {port: 2342, channel: telex, answerback: 12345 ryry d}")
                        .dialIn())
                .returns("12345 RYRY D", DialInConfig::answerback)
                .returns(null, DialInConfig::host)
                .isEqualTo(parse("dial-in: {answerback: 12345 RYRY D}").dialIn());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channel: telex                 | address: or number is required
            address: a, number: 12345      | number: cannot be given with address
            address: "a b"                 | is not an address such as 192.0.2.7:134
            number: 123                    | is not between 10000
            number: 12345, ascii: true     | the directory says which kind it is
            address: a, extension: 123     | must be one or two digits
            address: a, call-every: 9s     | call-every
            address: a, answerback: a@b    | answerback: must be 1 to 30
            address: a, channel: ham       | only the ita2 alphabet, not us; name a channel such as
            address: a, channel: morse     | only rtty, not cw
            address: a, port: /dev/null    | port: does not go with the i-telex keyer
            address: a, ptt: rigctld       | ptt: does not go with
            address: a, machine: radio     | machine: does not go with
            address: a, identify: {every: 1h} | identify: does not go with
            """)
    void aMachineIsRefusedWithTheReason(String keys, String reason) {
        assertThatThrownBy(() -> parse("transmitters: [{id: club, keyer: i-telex, " + keys + "}]"))
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transmitters: [{id: a, number: 12345}] | number: has no meaning without keyer: i-telex
            i-telex: {directory: []}               | must list 1 to 5 servers
            dial-in: {channel: ham}                | only the ita2 alphabet
            dial-in: {host: "a/b"}                 | is not an address
            """)
    void soIsTheRest(String yaml, String reason) {
        assertThatThrownBy(() -> parse(yaml)).hasMessageContaining(reason);
    }

    private static Station parse(String yaml) {
        return new StationFile(Map.of()).parse(CHANNELS + yaml, "station.yaml", Path.of(""));
    }
}
