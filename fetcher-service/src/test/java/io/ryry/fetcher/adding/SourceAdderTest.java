package io.ryry.fetcher.adding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.ryry.fetcher.adding.SourceAdder.SourceAddition;
import io.ryry.input.BadInputException;
import io.ryry.service.ProblemException;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceAdderTest {
    private static final Map<String, String> ENVIRONMENT = Map.of("SECRET", "hunter2");
    private static final String URL = "https://example.org/feed";
    private static final NewSource CLUB = new NewSource("club", URL, false, List.of());
    private static final String OLD = "{id: old, type: samples}";
    private static final String NEW = "{id: club, type: feed, url: \"" + URL + "\"}";
    private static final String PLAIN = "sources:\n  - " + OLD + "\n";

    @TempDir
    Path folder;

    private Path file;
    private StationWatch<Station> watch;
    private Runnable meanwhile = () -> {};

    @BeforeEach
    void name() {
        file = folder.resolve("station.yaml");
    }

    /** What stands between « and » is added, and what stands between ‹ and › gives way. */
    static Stream<String> layouts() {
        return Stream.of(
                "# Ours\nsources:  # news\n  - OLD  # first\n«  - NEW\n»\n# Next\nstation: {callsign: N0CALL}\n",
                "sources:\n- OLD\n«- NEW\n»station:\n  callsign: N0CALL\n",
                "sources:\n    - OLD«\n    - NEW»",
                "sources:\n  - id: old\n    type: samples\n    # every: 1h\n«  - id: club\n    type: feed\n    url: \"URL\"\n»  # - id: later\n",
                "sources:\n  - id: old\n    type: samples\n    credit: |\n      # Not a comment\n«  - id: club\n    type: feed\n    url: \"URL\"\n»",
                "sources: &all\n  - OLD\n«  - NEW\n»",
                "Sources: [OLD«, NEW»]  # ]\n",
                "sources: [OLD«, NEW», ]\n",
                "sources: [\n    OLD«,» # first\n«    NEW\n»  ]\n",
                "sources: [\n    OLD, # first\n«    NEW,\n»  ]\n",
                "sources:‹ []› # none\n«  - NEW\n»version: 1\n",
                "sources:‹ ~›\n«  - NEW\n»",
                "sources: [«NEW» # none\n  ]\n",
                "sources:\n«  - NEW\n»  # - OLD\nversion: 1\n",
                "sources:«\n  - NEW»",
                "version: 1\n# The end\n«sources:\n  - NEW\n»",
                "version: 1«\nsources:\n  - NEW\n»",
                "---\n  version: 1\n«  sources:\n    - NEW\n»...\n",
                "«sources:\n  - NEW\n»",
                "# Nothing yet\n«sources:\n  - NEW\n»",
                "{«sources: [NEW], »\"version\": 1}",
                "{«sources: [NEW]»}",
                "{version: 1, sources:« [NEW]» }",
                "{\"sources\": [«NEW»]}",
                "sources:\n  - {id: old, type: samples, credit: \"${SECRET}\"}\n«  - NEW\n»\u001A");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void theSourceJoinsInTheStyleOfItsNeighboursWithEitherLineEnd(String layout) throws IOException {
        for (String lineEnd :
                layout.replaceAll("(?s)«.*?»", "").contains("\n") ? List.of("\n", "\r\n", "\r") : List.of("\n")) {
            assertEdit(layout.replace("\n", lineEnd), UTF_8, CLUB);
        }
    }

    static Stream<Arguments> encodings() {
        return Stream.of(
                arguments("UTF-8", "\uFEFF", "Grüße 📻"),
                arguments("UTF-16LE", "\uFEFF", "Grüße 📻"),
                arguments("UTF-16BE", "\uFEFF", "Grüße 📻"),
                arguments("UTF-16LE", "", "Grüße"),
                arguments("UTF-32LE", "\uFEFF", "Grüße 📻"),
                arguments("windows-1252", "", "Grüße… für die Hörer"),
                arguments("KOI8-R", "", "Новости нашего клуба"),
                arguments("Shift_JIS", "", "表ソース"));
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void everyByteOfTheFileStays(String charset, String mark, String comment) throws IOException {
        assertEdit(
                mark + "sources: # " + comment + "\r\n  - OLD # " + comment + "\r\n«  - NEW\r\n»version: 1\r\n",
                Charset.forName(charset),
                CLUB);
    }

    @Test
    void theChosenChannelsListItToo() throws IOException {
        assertEdit("""
                channels:
                  - {id: a, sources: [old«, club»]}
                  - id: b
                    sources:
                      - old # ours
                «      - club
                »  - {id: c, sources: «[»old«, club]»}
                  - {id: all}
                  - {id: other, sources: [old]}
                «sources:
                  - NEW
                »""", UTF_8, new NewSource("club", URL, false, List.of("a", "b", "c", "all")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/${SECRET}",
                "/$${SECRET}?a=${SECRET:-x}",
                "/\", api-key: \"x",
                "/a\n  - {id: evil, type: folder, path: /}\n",
                "/a\\\u2028b\u0085: 'c' *d &e !f\t[g]",
                "/grüße#\"}"
            })
    void anAddressStaysAnAddress(String path) throws IOException {
        Files.writeString(file, PLAIN);
        NewSource source = new NewSource("club", "https://example.org" + path, true, List.of());

        assertThat(adder(file).add(source).added()).isTrue();

        assertThat(Files.readAllLines(file)).hasSize(3).noneMatch(line -> line.contains("${"));
        assertThat(watch.current()
                        .sources()
                        .get(1)
                        .details(SourceConfig.Feed.class)
                        .http())
                .matches(http -> http.url().equals(source.url()) && http.fullText());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://${SECRET}@example.org/",
                "https://${SECRET}.example/",
                "https://a\"b/",
                "https://a\\@b/",
                "file:/tmp",
                "javascript:alert(1)",
                " "
            })
    void whatIsNoWebAddressIsRefused(String url) {
        assertThatThrownBy(() -> new NewSource("club", url, false, List.of())).isInstanceOf(BadInputException.class);
    }

    @Test
    void anIdIsANameAndIsNeverReadAsAnythingElse() throws IOException {
        Files.writeString(file, PLAIN);
        adder(file).add(new NewSource("null", URL, false, List.of()));

        assertThat(ids()).containsExactly("old", "null");
        for (String id : List.of("a, type: folder", "${SECRET}", "a\nb", "", "x".repeat(65))) {
            assertThatThrownBy(() -> new NewSource(id, URL, false, List.of())).hasMessageStartingWith("id: ");
        }
    }

    @Test
    void aLinkStaysALinkAndTheFileKeepsItsPermissions() throws IOException {
        Path real = Files.writeString(
                Files.createDirectory(folder.resolve("kept")).resolve("real.yaml"),
                "sources:\n  - {id: old, type: folder, path: in}\n");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
        Files.createSymbolicLink(file, Path.of("kept/real.yaml"));

        adder(file).add(CLUB);

        assertThat(file).isSymbolicLink();
        assertThat(real).content().contains(NEW);
        assertThat(Files.getPosixFilePermissions(real)).isEqualTo(PosixFilePermissions.fromString("rw-rw----"));
        assertThat(real.getParent().toFile().list()).containsExactly("real.yaml");
    }

    @Test
    void anEditThatIsSavedMeanwhileIsKept() throws IOException {
        Files.writeString(file, PLAIN);
        AtomicBoolean once = new AtomicBoolean(true);
        meanwhile = () -> append(once.getAndSet(false) ? "  - {id: theirs, type: samples}\n" : "");

        adder(file).add(CLUB);

        assertThat(ids()).containsExactly("old", "theirs", "club");
    }

    @Test
    void aFileThatNeverRestsIsLeftAlone() throws IOException {
        Files.writeString(file, PLAIN);
        meanwhile = () -> append("# more\n");

        assertThatThrownBy(() -> adder(file).add(CLUB)).hasMessageContaining("keeps changing");
        assertThat(file).content().doesNotContain("club");
        assertThat(folder.toFile().list()).containsExactly("station.yaml");
    }

    @Test
    void aRepeatAnUnknownChannelOrAFaultyFileIsRefusedWithItsCause() throws IOException {
        Files.writeString(file, PLAIN + "  - " + NEW + "\n");
        SourceAdder adder = adder(file);
        NewSource other = new NewSource("other", URL + "2", false, List.of());

        assertThatThrownBy(() -> adder.add(new NewSource("CLUB", URL + "2", false, List.of())))
                .hasMessageContaining("called CLUB already");
        assertThatThrownBy(() -> adder.add(new NewSource("other", "EXAMPLE.org/feed#top", false, List.of())))
                .hasMessage("the source club reads this address already");
        assertThatThrownBy(() -> adder.add(new NewSource("other", URL + "2", false, List.of("none"))))
                .hasMessageContaining("no channel \"none\"");
        append("#\n".repeat((int) (StationFile.MAX_BYTES - Files.size(file)) / 2));
        assertThatThrownBy(() -> adder.add(other)).hasMessageContaining("larger than the limit");
        Files.writeString(file, PLAIN + "sorces: []\n");
        assertThatThrownBy(() -> adder.add(other))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("mend station.yaml first")
                .hasMessageContaining("station.yaml:3");
    }

    @Test
    void nothingIsAddedToAFileThatIsNotInForce() throws IOException {
        Files.writeString(file, PLAIN);
        SourceAdder adder = adder(file);
        append("transmitters: [{id: a, channel: odd, port: p, keyer: tinyfsk}]\nchannels: [{id: odd, baud: 56.9}]\n");
        watch.check();

        assertThatThrownBy(() -> adder.add(CLUB)).hasMessageContainingAll("mend station.yaml first", "cannot carry");
    }

    @Test
    void theLinesAreGivenWhereTheFileCannotBeChangedSafely() throws IOException {
        Files.writeString(file, "channels: [{id: a, sources: &both [old]}, {id: b, sources: *both}]\n");
        assertByHand(new NewSource("club", URL, false, List.of("a")), "alias", "to the sources of the channel a");

        Path twin = Files.createLink(folder.resolve("twin"), file);
        assertByHand(CLUB, "hard link", NEW);
        Files.delete(twin);

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        assertByHand(CLUB, "read-only", NEW);
    }

    @Test
    void theBundledStationGetsAWholeFileThatKeepsItsSources() {
        SourceAddition addition = adder(null).add(CLUB);

        assertThat(addition.added()).isFalse();
        assertThat(new StationFile(Map.of())
                        .parse(addition.lines(), "station.yaml", folder)
                        .sources())
                .extracting(SourceConfig::id)
                .containsExactly("samples", "nyt-world", "nyt-us", "club");
    }

    private void assertByHand(NewSource source, String reason, String lines) throws IOException {
        byte[] before = Files.readAllBytes(file);
        SourceAddition addition = adder(file).add(source);

        assertThat(addition.added()).isFalse();
        assertThat(addition.advice()).contains(reason);
        assertThat(addition.lines()).contains(lines);
        assertThat(file).hasBinaryContent(before);
    }

    private void assertEdit(String layout, Charset charset, NewSource source) throws IOException {
        String text = layout.replace("OLD", OLD).replace("NEW", NEW).replace("URL", URL);
        Files.write(file, text.replaceAll("(?s)«.*?»|[‹›]", "").getBytes(charset));

        assertThat(adder(file).add(source).advice()).isNull();

        String wanted = text.replaceAll("‹.*›|[«»]", "");
        assertThat(Files.readAllBytes(file))
                .as(new String(Files.readAllBytes(file), charset))
                .isEqualTo(wanted.getBytes(charset));
        assertThat(ids()).endsWith("club");
    }

    private SourceAdder adder(Path path) {
        watch = new StationWatch<>(path, false, ENVIRONMENT, Station.class, Clock.systemUTC());
        return new SourceAdder(watch, new StationFile(ENVIRONMENT), () -> meanwhile.run());
    }

    private List<String> ids() {
        return watch.current().sources().stream().map(SourceConfig::id).toList();
    }

    private void append(String text) {
        try {
            Files.writeString(file, text, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
