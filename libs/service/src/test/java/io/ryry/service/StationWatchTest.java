package io.ryry.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.ryry.testkit.MovableClock;
import io.ryry.wire.config.ChannelSettings;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.Station;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationWatchTest {
    @TempDir
    Path folder;

    private final MovableClock clock = new MovableClock(Instant.EPOCH);
    private final List<String> callsigns = new ArrayList<>();
    private StationWatch<?> watch;

    @Test
    void anEditIsTakenOnceItHasSettled() throws IOException {
        start("station: {callsign: N0ONE}");
        write("station: {callsign: N0HALF}");
        watch.look();
        write("station: {callsign: N0TWO}\n");
        watch.look();
        assertThat(callsigns).containsExactly("N0ONE");

        settle();
        assertThat(callsigns).containsExactly("N0ONE", "N0TWO");
    }

    @Test
    void anEditThatIsTakenAtOnceIsNotSettledUntilTheOtherServicesWouldTakeIt() throws IOException {
        start("station: {callsign: N0ONE}");
        write("station: {callsign: N0TWO}\n");
        watch.check();
        assertThat(callsigns).containsExactly("N0ONE", "N0TWO");
        assertThat(watch.isSettled()).isFalse();

        settle();
        assertThat(watch.isSettled()).isTrue();
    }

    @Test
    void aFileThatIsRenamedIntoPlaceIsTakenThoughItsDateAndSizeAreTheSame() throws IOException {
        start("station: {callsign: N0ONE}");
        Path draft = Files.writeString(folder.resolve("draft"), "station: {callsign: N0TWO}");
        Files.setLastModifiedTime(draft, Files.getLastModifiedTime(file()));
        Files.move(draft, file(), StandardCopyOption.ATOMIC_MOVE);
        settle();

        assertThat(watch.current().callsign()).isEqualTo("N0TWO");
    }

    @Test
    void anEditThatChangesNoSettingDisturbsNobody() throws IOException {
        String yaml = "channels: [{id: a}, {id: b, mode: cw}]\ntransmitters: [{id: t, port: p, ptt: rts}]\n";
        start(yaml);
        write(yaml + "# a remark");
        settle();

        assertThat(callsigns).hasSize(1);
    }

    @Test
    void aFaultyAnEmptyOrAMissingFileLeavesTheOldSettingsUntilItIsMended() throws IOException {
        start("station: {callsign: N0ONE}");
        write("station: {callsign: N0TWO}\nchannels: [{id: a, bawd: 50}]");
        settle();
        assertThat(watch.problem().orElseThrow()).contains("old settings", "station.yaml:2", "bawd");
        write("");
        settle();
        assertThat(watch.problem().orElseThrow()).contains("is empty");
        Files.delete(file());
        settle();
        assertThat(watch.problem()).isPresent();
        assertThat(callsigns).containsExactly("N0ONE");

        write("station: {callsign: N0TWO}");
        settle();
        assertThat(watch.problem()).isEmpty();
        assertThat(callsigns).containsExactly("N0ONE", "N0TWO");
    }

    @Test
    void aServiceThatFetchesAndKeysNothingRefusesWhatTheOthersWould() throws IOException {
        String secret = "sources:\n  - {id: nyt, type: nyt-newswire, api-key: '${UNSET}'}\n";
        start(secret);
        write(secret + "  - {id: b, type: fede}\nstation: {callsign: N0TWO}");
        settle();
        assertThat(watch.problem().orElseThrow()).contains("station.yaml:3: sources[1].type");
        write(secret + "channels: [{id: c, baud: 56.9}]\ntransmitters: [{id: a, port: p, keyer: tinyfsk}]");
        settle();
        assertThat(watch.problem().orElseThrow()).contains("a cannot carry channel c");

        write(secret + "station: {callsign: N0TWO}");
        settle();
        assertThat(callsigns).containsExactly("N0CALL", "N0TWO");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {id: nyt, type: nyt-newswire, api-key: '${UNSET}'}           | sources[1].api-key: the environment variable UNSET is not set
        {id: nyt, type: feed, url: '${UNSET}'}                       | sources[1].url: the environment variable UNSET is not set
        {id: nyt, type: nyt-newswire, api-key: '${KEY}', evry: 5m}   | sources[1].evry
        {id: nyt, type: '${KEY}', url: 'https://example.org/'}       | sources[1].type
        """)
    void aFaultThatOnlyTheFetcherCanSeeStopsThatSourceAndNoEdit(String source, String fault) throws IOException {
        start("station: {callsign: N0ONE}");
        var fetcher = new StationWatch<>(file(), false, Map.of("KEY", "sample"), Station.class, clock);

        write("station: {callsign: N0TWO}\nsources:\n  - {id: good, type: samples}\n  - " + source);
        watch.check();
        fetcher.check();

        assertThat(List.of(watch, fetcher)).allSatisfy(one -> {
            assertThat(one.problem()).isEmpty();
            assertThat(one.current().callsign()).isEqualTo("N0TWO");
        });
        List<SourceConfig> sources = fetcher.current().sources();
        assertThat(sources).extracting(SourceConfig::id).containsExactly("good", "nyt");
        assertThat(sources.get(0).details()).isEqualTo(new SourceConfig.Samples());
        assertThat(sources.get(1).details(SourceConfig.Unreadable.class).reason())
                .contains("station.yaml:4: " + fault);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{id: good, type: feed, url: '${UNSET}'}", "{id: '${UNSET}', type: samples}"})
    void aFaultySourceWithNoIdOfItsOwnNeitherRunsNorDisplacesAnother(String source) throws IOException {
        write("sources:\n  - {id: good, type: samples}\n  - " + source);

        assertThat(new StationWatch<>(file(), false, Map.of(), Station.class, clock)
                        .current()
                        .sources())
                .extracting(SourceConfig::id, one -> one.details().getClass())
                .containsExactly(
                        tuple("good", SourceConfig.Samples.class), tuple("sources[1]", SourceConfig.Unreadable.class));
    }

    @Test
    void aVariableInPlaceOfASourceIsRefusedByAll() {
        assertThatThrownBy(() -> start("sources:\n  - {id: good, type: samples}\n  - ${UNSET}"))
                .hasMessageContaining("station.yaml:3");
    }

    @Test
    void aServiceThatRestartsDoesNotTakeWhatTheOthersHaveRefused() {
        assertThatThrownBy(() -> start("sources: [{id: b, type: feed, exclude: ['kill*']}]"))
                .hasMessageContaining("sources[0].url");
    }

    @Test
    void theBundledStationRunsUntilAnOptionalFileIsMade() throws IOException {
        assertThatThrownBy(() -> new StationWatch<>(file(), false, Map.of(), Station.class, clock))
                .hasMessageContaining("station.yaml");
        watch = new StationWatch<>(file(), true, Map.of(), Station.class, clock);
        settle();
        assertThat(watch.file()).isEmpty();
        assertThat(watch.problem()).isEmpty();

        write("station: {callsign: N0ONE}");
        settle();
        assertThat(watch.file()).contains(file());
        assertThat(watch.current().callsign()).isEqualTo("N0ONE");
    }

    private void start(String yaml) throws IOException {
        write(yaml);
        watch = new StationWatch<>(file(), false, Map.of(), ChannelSettings.class, clock);
        watch.onChange(station -> callsigns.add(station.callsign()));
    }

    private void settle() {
        watch.look();
        clock.advance(Duration.ofSeconds(1));
        watch.look();
    }

    private void write(String yaml) throws IOException {
        Files.writeString(file(), yaml);
    }

    private Path file() {
        return folder.resolve("station.yaml");
    }
}
