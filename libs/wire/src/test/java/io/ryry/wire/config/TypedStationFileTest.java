package io.ryry.wire.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** station.yaml as people type it. In the tables ¶ is a line end, → a tab and ° a no-break space. */
class TypedStationFileTest {
    private static final String FEED = "sources:¶  - id: a¶    type: feed¶    url: http://news.example/a.xml¶    ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '¬', textBlock = """
            sources:¶  - id: a¶    Type: feed¶    URL: http://news.example/a.xml | FEED
            FEEDevery: 15 minutes                   | FEEDevery: 15m
            FEEDMAX_AGE: 2 days                     | FEEDmax-age: 2d
            FEEDmaxItems: 3                         | FEEDmax-items: 3
            station: {timezone: europe/berlin}      | station: {timezone: Europe/Berlin}
            station: {timezone: America/New York}   | station: {timezone: America/New_York}
            station: {timezone: utc}                | station: {timezone: UTC}
            Station: {callsign: WØABC}              | station: {callsign: W0ABC}
            sources: [{id: a, type: nws-forecast, url: http://w.example/39.7,-105}] | sources: [{id: a, type: nws-forecast, url: "http://w.example/39.7,-105"}]
            """)
    void anotherSpellingMeansTheSame(String typed, String usual) {
        assertThat(parse(typed)).usingRecursiveComparison().isEqualTo(parse(usual));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '¬', textBlock = """
            channels:¶  - {id: a, baud: 45,45}                      | 2 | channels[0].baud: "45,45" is not a number; write it with a decimal point
            channels:¶  - {id: a, shift: 170 Hz}                    | 2 | with no unit
            FEEDevery: 1,5h                                         | 5 | with a decimal point
            sources:¶  - {id: a, url: http://n.example/a?p=39.74,-104.99} | 2 | a value with ? # , [ or { needs quotes
            sources:¶  - {id: a, type: samples, credit: Smith, Jones} | 2 | put that value in quotes
            sources:¶  - {id: a, api-key: ${KEY}}                   | 2 | ${NAME} needs quotes
            FEEDexclude: [#ad, raffle]¶                             | 5 | # starts a comment; put the value in quotes
            FEEDexclude: [raffle, #ad]¶channels: []                 | 5 | # starts a comment
            FEEDexclude:¶      - #ad                                | 6 | # starts a comment
            sources:¶  - {id: a, path: "C:\\Users\\me\\news"}       | 2 | write / in a path, or use single quotes
            sources:¶  - id: a¶    path: "D:\\mine"                 | 3 | write / in a path
            station:¶  callsign:DL0ABC                              | 2 | the colon after a key needs a space
            station:¶  callsign:DL0ABC¶  timezone: UTC              | 2 | the colon after a key needs a space
            station:¶  timezone: UTC¶  callsign:DL0ABC¶channels: [] | 3 | the colon after a key needs a space
            channels:¶  - id:a                                      | 2 | the colon after a key needs a space
            channels:¶  - {baud: 50,¶     id:a}                     | 3 | the colon after a key needs a space
            channels:¶  -id: a                                      | 2 | the hyphen of a list needs a space
            channels:¶  -id: a¶   baud: 50                          | 2 | the hyphen of a list needs a space
            channels:¶  – id: a                                     | 2 | a plain hyphen
            station:¶  callsign = DL0ABC                            | 2 | a colon and a space
            station¶  callsign: DL0ABC                              | 1 | a colon and a space
            [station]¶callsign=DL0ABC                               | 2 | a colon and a space
            // mine¶station: {}                                     | 1 | a comment starts with #
            station:¶→callsign: DL0ABC                              | 2 | a tab; use spaces
            station:¶  timezone: UTC¶→callsign: DL0ABC              | 3 | a tab; use spaces
            station:¶°°callsign: DL0ABC                             | 2 | type ordinary spaces
            station:¶  callsign: “DL0ABC”                           | 2 | use straight ones
            FEEDcredit: "Sample¶channels: []                        | 5 | the quote is not closed
            FEEDcredit: 'Bob's news'                                | 5 | text follows the closing quote
            FEEDcredit: News: World                                 | 5 | put the value in quotes
            FEEDcredit: @club                                       | 5 | put the value in quotes
            FEEDexclude: [a, b¶channels: []                         | 5 | is not closed
            channels:¶  - {id: a baud: 50}                          | 2 | a comma is missing
            channels:¶  - id: a¶      baud: 50                      | 3 | line up the keys
            channels:¶  - id: a¶   baud: 50                         | 3 | line up the keys
            station:¶callsign: DL0ABC                               | 2 | indent it under station
            station:¶  callsign: A¶  channels: []                   | 3 | one level further out
            station: {}¶---¶channels: []                            | 2 | remove the line
            station: {}¶# \7 x                                      | 2 | U+0007; remove it
            station: {}¶chanels: []                                 | 2 | did you mean channels?
            sources:¶  - id: a¶    type: feed¶    ulr: http://n.example | 4 | ulr: unknown key; did you mean url?
            transmitters:¶  - id: a¶    keyer: uart¶    prot: /dev/x | 4 | did you mean port?
            FEEDmax items: 3                                        | 5 | did you mean max-items?
            sources: [{id: a, type: fodler}]                        | 1 | did you mean folder?
            FEEDlanguage: dk                                        | 5 | a language tag such as de, da
            station: {timezone: Berlin}                             | 1 | did you mean Europe/Berlin?
            """)
    void aSlipIsAnsweredWithItsLineAndItsMend(String typed, int line, String mend) {
        assertThatThrownBy(() -> parse(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("station.yaml:" + line + ": ")
                .hasMessageContaining(mend);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '¬', textBlock = """
            sources: [{id: bbc, type: samples}]¶channels:¶  - {id: a, sources: [BBC]} | 3: channels[0].sources: no source is called "BBC"; did you mean bbc?
            sources: [{id: bbc, type: samples}]¶channels:¶  - {id: a, sources: [bcc]} | 3: channels[0].sources: no source is called "bcc"; did you mean bbc?
            channels: [{id: a, sources: all}]             | 1: channels[0].sources: no source is called "all"; did you mean to leave the key out
            FEED¶channels: [{id: a, sources: [a a]}]      | 6: channels[0].sources: no source is called "a a"; did you mean [a, a]?
            channels:¶  - {id: a, sources: []}            | 2: channels[0].sources: [] carries every source
            channels:¶  - {id: a, baud: 45}               | 2: channels[0].baud: this is exactly 45 baud; for 60 words a minute, write 45.45
            FEEDsections: World, U.S.                     | 5: sources[0].sections: "World, U.S." is one entry
            FEEDcredit: “Sample”                          | 5: sources[0].credit: curly quotes
            FEEDcredit: Net #1                            | 5: sources[0].credit: from # on
            FEEDexclude: #ad                              | 5: sources[0].exclude: from # on
            sources: [{id: a, type: folder, path: 'C:\\news'}] | 1: sources[0].path: is a Windows path
            sources: [{id: a, type: folder, path: "in\\new"}]  | 1: sources[0].path: is a Windows path
            transmitters: [{id: a, port: COM3, ptt: dtr}] | 1: transmitters[0].port: "COM3" is a Windows port
            """)
    void whatIsValidButUnlikelyGetsAWarning(String typed, String warning) {
        assertThat(parse(typed).warnings()).singleElement().asString().startsWith("station.yaml:" + warning);
    }

    @Test
    void aProducersSourceAndACommentGetNone() {
        assertThat(parse(FEED + "every: 1h #hourly¶channels: [{id: a, sources: [a, club]}] # 2 of them")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aZonesAbbreviationIsNotTakenForAPlace() {
        assertThatThrownBy(() -> parse("station: {timezone: EST}")).hasMessageEndingWith("America/Chicago");
    }

    @Test
    void aTildeIsTheHomeFolder() {
        Station station = parse("sources: [{id: a, type: folder, path: ~/bulletins}, {id: b, type: folder, path: ~}]"
                + "¶transmitters: [{id: a, schedule: ~/schedule.lst}]");
        Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));

        assertThat(station.sources())
                .extracting(source -> source.details(SourceConfig.Folder.class).path())
                .containsExactly(home.resolve("bulletins"), home);
        assertThat(station.transmitters().get(0).playout().schedule()).isEqualTo(home.resolve("schedule.lst"));
    }

    @Test
    void anEncodingThatCannotBeToldMattersOnlyInAValue(@TempDir Path folder) throws IOException {
        String source = "sources:\n  - id: a\n    type: samples\n    credit: ";
        Path comment = Files.write(folder.resolve("a.yaml"), (source + "x # снег").getBytes("windows-1251"));
        Path value = Files.write(folder.resolve("b.yaml"), (source + "снег").getBytes("windows-1251"));

        assertThat(new StationFile(Map.of()).read(comment).sources().get(0).credit())
                .isEqualTo("x");
        assertThatThrownBy(() -> new StationFile(Map.of()).read(value))
                .hasMessageContaining("b.yaml:4: sources[0].credit: the encoding is not UTF-8");
    }

    private static Station parse(String typed) {
        String yaml = typed.replace("FEED", FEED)
                .replace('¶', '\n')
                .replace('→', '\t')
                .replace('°', '\u00A0');
        return new StationFile(Map.of()).parse(yaml, "station.yaml", Path.of("/sample"));
    }
}
