package io.ryry.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.teletype.Alphabet;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.PlayoutConfig;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.TransmitterConfig;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterviewTest {
    private final StringWriter screen = new StringWriter();

    @TempDir
    Path root;

    @Test
    void aPrinterGetsItsPortsStableNameAndTheKeyerThatItsChipNeeds() throws IOException {
        Station station = parse(written(Map.of(), "dlØabc\neurope/berlin\nprinter\n2\n50\n\n\n\n"));

        TransmitterConfig printer = station.transmitters().get(0);
        assertThat(station.callsign()).isEqualTo("DL0ABC");
        assertThat(station.timezone()).isEqualTo(ZoneId.of("Europe/Berlin"));
        assertThat(printer.machine()).isEqualTo(TransmitterConfig.Machine.PRINTER);
        assertThat(printer.keyer().port()).isEqualTo(MadeUpMachine.FTDI);
        assertThat(printer.keyer().type()).isEqualTo(KeyerConfig.Type.SOFTWARE);
        assertThat(printer.channel().format().page().alphabet()).isEqualTo(Alphabet.ITA2);
        assertThat(station.warnings()).isEmpty();
    }

    @Test
    void aWrongAnswerIsAskedForAgainAndAFlagIsNotAskedFor() throws IOException {
        Station station = parse(
                written(
                        Map.of("callsign", "W0ABC"),
                        "Denver\nAmerica/Denver\nradoi\nradio\n9\nttyUSB2\n60\n45,45\nrts\nbbc\n\n39.7,105\n39.739236 N, 104.990251 W\n"));

        TransmitterConfig radio = station.transmitters().get(0);
        assertThat(screen.toString())
                .contains(
                        "did you mean America/Denver?",
                        "did you mean radio?",
                        "no port 9",
                        "write 45.45",
                        "a web address",
                        "negative")
                .doesNotContain("Call sign", "\u001B");
        assertThat(radio.ptt().by()).isEqualTo(PttConfig.By.RTS);
        assertThat(radio.identify().every()).isEqualTo(Duration.ofMinutes(10));
        assertThat(radio.playout().news()).isEqualTo(PlayoutConfig.News.OFF);
        assertThat(urls(station)).contains("https://api.weather.gov/points/39.7392,-104.9903");
    }

    @Test
    void feedsKeepTheirAddressesAndGetIdsOfTheirOwn() throws IOException {
        String odd = "https://feeds.example.co.uk/a?b=\"c\"&d=${E},f\\#g";
        Station station = parse(written(
                Map.of(), "\n\n\n\n" + odd + "\nexample.org/rss, 192.168.1.9:8000/rss\nhttp://localhost/a\n\n\n"));

        assertThat(urls(station))
                .containsExactly(odd, "https://example.org/rss", "http://192.168.1.9:8000/rss", "http://localhost/a");
        assertThat(station.sources())
                .extracting(SourceConfig::id)
                .containsExactly("example", "example-2", "feed", "feed-2");
        assertThat(station.sources())
                .extracting(
                        source -> source.details(SourceConfig.Feed.class).http().allowPrivate())
                .containsExactly(false, false, true, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"printer", "radio"})
    void theSettingsInCommentsAreValidToo(String machine) throws IOException {
        String text = written(Map.of("machine", machine, "port", "/dev/ttyUSB2"), "\n".repeat(9));

        Station opened = parse(text.replaceAll("(?m)^( +)# ([a-z-]+: )", "$1$2"));

        assertThat(opened.transmitters().get(0).house().restricts()).isTrue();
        assertThat(text.lines().count()).isLessThan(40);
    }

    @Test
    void theEndOfTheInputWritesNothing() {
        assertThatThrownBy(() -> written(Map.of(), "W0ABC\n")).hasMessageContaining("nothing was written");
    }

    private String written(Map<String, Object> flags, String typed) throws IOException {
        Questions questions =
                new Questions(flags, new BufferedReader(new StringReader(typed)), new PrintWriter(screen, true));
        return StationTemplate.of(
                new Interview(questions, MadeUpMachine.in(root)).ask(List.of(), ZoneId.of("UTC")), Optional.empty());
    }

    private static Station parse(String text) {
        return new StationFile(Map.of()).parse(text, "station.yaml", Path.of(""));
    }

    private static List<String> urls(Station station) {
        return station.sources().stream()
                .map(SourceConfig::details)
                .filter(SourceConfig.OnWeb.class::isInstance)
                .map(details -> ((SourceConfig.OnWeb) details).http().url())
                .toList();
    }
}
