package io.ryry.wire.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.input.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every fault at once, and none that only follows from another. In the tables ¶ is a line end and → a tab. */
class StationFindingsTest {
    private static final StationFile READER = new StationFile(Map.of());
    private static final String GOOD = """
            station:
              callsign: DL0ABC
              timezone: Europe/Berlin
            sources:
              - id: club
                type: feed
                url: http://club.example/a.xml
                exclude: [raffle, bingo]
              - {id: desk, type: folder, path: in}
            channels:
              - id: telex
                baud: 50
                figures: {D: none}
                editions:
                  every: 2h
              - {id: morse, mode: cw, wpm: 18}
            transmitters:
              - id: den
                channel: telex
                machine: printer
                port: tty
                motor: dtr
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '¬', textBlock = """
            channels:¶  - id: a¶    baud: fast¶    width: 5¶    colour: red¶    style: tiny¶    size: 3 | 3 baud, 4 width, 5 colour, 6 style, 7 size
            station:¶  callsign: A_B¶  timezone: Mars¶version: 2¶extra: 1     | 2 callsign, 3 timezone, 4 version, 5 extra
            sources:¶  - type: feed¶    every: soon¶  - id: b¶    type: folder | 2 id, 2 url, 3 every, 4 path
            sources:¶  - id: a¶    type: fodler¶    path: in¶    settle: x    | 3 type, 5 settle
            sources:¶  - id: a¶    type: directory¶    path: in¶    every: x  | 3 type, 5 every
            sources:¶  - id: a¶    path: in¶    every: x                      | 2 type, 4 every
            sources:¶  - id: a¶    type: rss¶    url: ftp://a¶    every: x    | 3 type, 4 url, 5 every
            sources:¶  - id: a¶    type: feed¶    ulr: http://a¶    evry: x   | 4 ulr, 5 evry, 5 evry
            sources:¶  - id: a¶    type: feed¶    url: ${A}¶    credit: ${B}¶    exclude: ['${C}'] | 4 url, 5 credit, 6 exclude
            sources:¶  - a¶  - {id: b, type: samples}¶  - {id: B, type: samples, every: 0} | 2 sources[0], 4 id, 4 every
            channels:¶  - id: a¶    mode: morse¶    wpm: 18¶    tone: 5       | 3 mode, 5 tone
            channels:¶  - id: a¶    mdoe: cw¶    wpm: 18¶    width: 1        | 3 mdoe, 5 width
            channels:¶  - id: a¶    rate: 96000¶    mark: 9000                | 3 rate
            channels:¶  - id: a¶    baud: 50¶    baud: 75¶    width: 1        | 4 twice, 5 width
            channels:¶  - id: a¶    figures: {D: [x]}¶    editions: {keep: 0, storage: big} | 3 figures, 4 keep, 4 storage
            channels:¶  - id: a b¶    width: 1¶transmitters:¶  - {id: t, channel: a b} | 2 id, 3 width
            channels: {id: a}¶transmitters:¶  - {id: t, channel: a, lead: 1h} | 1 channels, 3 lead
            channels: []¶transmitters:¶  - {id: t, lead: 1h}                  | 1 at least one, 3 lead
            chanels:¶  - id: a¶    width: 1¶transmitters: [{id: t, channel: a}] | 1 chanels, 3 width
            transmitters:¶  - id: t¶    keyer: uart¶    channel: x¶    rest: 0 | 2 port, 4 channel, 5 rest
            transmitters:¶  - id: t¶    port: p¶    machine: teletype¶    motor: dtr | 4 machine
            transmitters:¶  - id: t¶    port: p¶    ptt: dtr¶    motor: dtr¶    identify: {by: dtr} | 5 motor, 6 identify.by
            sources:¶  - id: a¶    type: feed¶    url: http://a¶    credit: A: B¶    exclude: @x¶    every: x | 5 quotes, 6 quotes, 7 every
            sources:¶  - {id: a, type: samples¶  - {id: b}¶channels: [{id: c, baud: x}] | 2 not closed, 3 type, 4 baud
            station:¶→callsign: A¶channels:¶  - id: a¶      baud: 50¶  - {id: b, width: 1}¶transmitters: [{id: t, channel: a}] | 2 tab, 5 line up, 6 width
            station: {callsign: _}¶---¶channels: [{id: a, width: 1}]          | 1 callsign, 2 second document, 3 width
            ```yaml¶channels: [{id: a, width: 1}]¶```                         | 1 remove the line, 2 width, 3 remove the line
            just words                                                        | 1 expected the keys
            """)
    void eachFaultIsFoundOnceAtItsLine(String typed, String expected) {
        List<Finding> faults =
                check(typed.replace('¶', '\n').replace('→', '\t')).faults();

        assertThat(faults)
                .zipSatisfy(
                        List.of(expected.split(", ", -1)),
                        (fault, wanted) -> assertThat(fault.toString())
                                .startsWith("station.yaml:" + wanted.split(" ", 2)[0] + ": ")
                                .contains(wanted.split(" ", 2)[1]));
    }

    @Test
    void warningsStandAmongTheFaults() {
        assertThat(check("channels:\n  - id: a\n    baud: 45\n    width: 1").all())
                .extracting(finding -> finding.line() + " " + finding.fault())
                .containsExactly("3 false", "4 true");
    }

    @Test
    void theSearchEndsAtItsLimit() {
        String entries = IntStream.range(0, 1000)
                .mapToObj(i -> "  - {id: s" + i + ", type: x, every: y}\n")
                .collect(Collectors.joining());

        assertThat(check("sources:\n" + entries).faults()).hasSize(StationFindings.MAX_FAULTS);
    }

    @Test
    void aDamagedFileHasFaultsJustWhenTheServicesRefuseIt() {
        Random random = new Random(1);
        for (int round = 0; round < 600; round++) {
            StringBuilder text = new StringBuilder(GOOD);
            for (int slips = random.nextInt(5); slips > 0; slips--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf(" \n\t:-x9\"{[#$".charAt(random.nextInt(12))));
            }
            StationFindings findings = check(text.toString());
            try {
                Station station = READER.parse(text.toString(), "station.yaml", Path.of(""));
                assertThat(findings.faults()).as("%s", text).isEmpty();
                assertThat(findings.station()).contains(station);
            } catch (BadInputException first) {
                assertThat(findings.faults()).as("%s%s", text, first.reason()).isNotEmpty();
            }
        }
    }

    private static StationFindings check(String text) {
        return READER.check(text, "station.yaml", Path.of(""));
    }
}
