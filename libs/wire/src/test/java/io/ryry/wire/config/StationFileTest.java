package io.ryry.wire.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.BadInputException;
import io.ryry.input.TooLargeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationFileTest {
    private static final String WITH_KEY = """
            station: {callsign: n0call/p, timezone: America/Chicago}
            sources:
              - id: nyt
                type: nyt-newswire
                api-key: ${NYT_API_KEY}
            channels:
              - {id: 60wpm, baud: "${BAUD:-45.45}", sources: [nyt]}
            """;

    @TempDir
    Path folder;

    @Test
    void withNoFileTheStationCarriesSamplesAndTheTimes() {
        Station rss = new StationFile(Map.of()).read(null);
        Station newswire = new StationFile(Map.of("NYT_API_KEY", "k")).read(null);

        assertThat(rss.sources()).extracting(SourceConfig::id).containsExactly("samples", "nyt-world", "nyt-us");
        assertThat(newswire.sources()).extracting(SourceConfig::id).containsExactly("samples", "nyt");
        assertThat(rss.channels())
                .extracting(channel -> channel.format().signal().baud())
                .containsExactly(45.45, 75.0);
        assertThat(rss.transmitters()).extracting(TransmitterConfig::id).containsExactly("paper");
    }

    @Test
    void anEmptyFileHasTheDefaultChannelsAndNoSources() {
        Station station = parse("# nothing yet\n");

        assertThat(station.sources()).isEmpty();
        assertThat(station.channels()).extracting(ChannelConfig::id).containsExactly("60wpm", "100wpm");
    }

    @Test
    void aFileFromNotepadIsReadWithItsVariables() throws IOException {
        Path file = Files.writeString(folder.resolve("station.yaml"), WITH_KEY.replace("\n", "\r\n"), UTF_16);

        Station station = new StationFile(Map.of("NYT_API_KEY", "k", "BAUD", "50")).read(file);

        assertThat(station.callsign()).isEqualTo("N0CALL/P");
        assertThat(station.timezone()).isEqualTo(ZoneId.of("America/Chicago"));
        assertThat(station.channels().get(0).format().signal().baud()).isEqualTo(50);
    }

    @Test
    void onlyTheReaderOfTheSourcesNeedsTheirKeys() {
        assertThatThrownBy(() -> parse(WITH_KEY))
                .hasMessage("station.yaml:5: sources[0].api-key: the environment variable NYT_API_KEY is not set");

        ChannelConfig channel = new StationFile(Map.of())
                .withoutSources()
                .parse(WITH_KEY, "station.yaml", folder)
                .channels()
                .get(0);
        assertThat(channel.format().signal().baud()).isEqualTo(45.45);
        assertThat(channel.carries("nyt")).isTrue();
        assertThat(channel.carries("other")).isFalse();
        assertThat(channel.carries(null)).isTrue();
    }

    @Test
    void channelsCanShareSettingsThroughAnAnchor() {
        Station station =
                parse("channels:\n  - &base {id: a, baud: 50, width: 60}\n  - {<<: *base, id: b, width: 40}\n");

        assertThat(station.channels().get(1).format().signal().baud()).isEqualTo(50);
        assertThat(station.channels().get(1).format().page().width()).isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channels:~  - id: a~    bauds: 50            | station.yaml:3: channels[0].bauds: unknown key
            channels:~  - id: a~    baud: 45,45          | station.yaml:3: channels[0].baud: "45,45" is not a number; write it with a decimal point
            channels:~  - id: a~    mode: dtmf           | station.yaml:3: channels[0].mode:
            channels:~  - id: a~  - baud: 50             | station.yaml:3: channels[1].id: is required
            channels:~  - id: a~  - id: A                | station.yaml:3: channels[1].id: "A" is used twice
            channels:~  - id: ../a                       | station.yaml:2: channels[0].id:
            channels:~  id: a                            | station.yaml:1: channels: must be a list
            channels: []                                 | station.yaml:1: channels: needs at least one channel
            station:~  timezone: Mars                    | station.yaml:2: station.timezone: "Mars" is not a time zone
            station:~  callsign: A~  callsign: B         | station.yaml:3: station.callsign: is given twice
            transmitters:~  - {id: t, channel: none}     | station.yaml:2: transmitters[0].channel: "none" is not one of 60wpm, 100wpm
            station: {}~chanels: []                      | station.yaml:2: chanels: unknown key
            station: {}~channels: [                      | station.yaml:2: not valid YAML
            just words                                   | station.yaml:1: expected the keys
            station: &a {callsign: *a}                   | station.yaml:1: more than 20000 values, or nested
            """)
    void aMistakeIsRefusedNamingFileLineAndKey(String yaml, String message) {
        assertThatThrownBy(() -> parse(yaml.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aSyntaxErrorDoesNotQuoteTheKeyBesideIt() {
        assertThatThrownBy(() -> parse("sources:\n  - {id: a, api-key: s3cret, ]\n"))
                .hasMessageNotContaining("s3cret")
                .hasNoCause();
    }

    @Test
    void aSmallFileCannotGrowThroughAliasesOrLongKeys() {
        String word = "x".repeat(100_000);

        assertThatThrownBy(() -> parse("a: &a " + word + "${B:-c}\nb: [" + "*a,".repeat(19_000) + "]"))
                .hasMessageStartingWith("station.yaml:1: the text, with aliases and variables filled in, is larger");
        assertThatThrownBy(() -> parse("? " + word + "\n: [" + "a,".repeat(19_000) + "]"))
                .hasMessage("station.yaml:1: a key is larger than the limit of 100 characters");
    }

    @Test
    void aKeyRunTogetherWithItsValueIsNotQuoted() {
        assertThatThrownBy(() -> parse("sources:\n  - {id: a, type: nyt-newswire, api-key:s3cret}\n"))
                .hasMessage("station.yaml:2: sources[0].api-key: needs a colon and a space before its value");
    }

    @Test
    void anOversizedFileIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("station.yaml"), new byte[StationFile.MAX_BYTES + 1]);

        assertThatThrownBy(() -> new StationFile(Map.of()).read(file)).isInstanceOf(TooLargeException.class);
    }

    private Station parse(String yaml) {
        return new StationFile(Map.of()).parse(yaml, "station.yaml", folder);
    }
}
