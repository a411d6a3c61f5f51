package io.ryry.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.ryry.testkit.Checkout;
import io.ryry.wire.config.Finding;
import io.ryry.wire.config.StationFindings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationCheckTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^( *)```ya?ml *\n(.*?)^ *```");

    @TempDir
    Path folder;

    @Test
    void warnsOfWhatThisMachineLacks() throws IOException {
        Files.createDirectory(folder.resolve("in"));
        Files.createFile(folder.resolve("plain"));

        assertThat(check(Map.of(), """
                sources:
                  - {id: a, type: folder, path: in}
                  - {id: b, type: folder, path: gone}
                  - {id: c, type: folder, path: plain}
                transmitters:
                  - {id: a, machine: printer, port: /dev/ttyUSB77}
                  - {id: b, machine: printer, port: /dev/ttyUSB0}
                  - {id: c, machine: radio, port: /dev/ttyUSB2}
                  - {id: d, machine: printer, port: /dev/ttyUSB10}
                  - {id: e, machine: printer, port: plain}
                """))
                .noneMatch(Finding::fault)
                .satisfiesExactly(
                        finding -> is(finding, 3, "gone does not exist"),
                        finding -> is(finding, 4, "not a folder"),
                        finding -> is(finding, 6, "ports that exist are /dev/ttyS0 (16550 UART), /dev/ttyUSB0 (FTDI)"),
                        finding -> is(finding, 7, "use keyer: software"),
                        finding -> is(finding, 8, "would identify as N0CALL"),
                        finding -> is(finding, 9, "a container must be given the device"),
                        finding -> is(finding, 10, "is not a serial port"));
    }

    @Test
    void findsTheTransmittersFaultsAndTheSchedulesBesideThoseOfTheFile() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "Sample");
        Files.writeString(folder.resolve("a.lst"), "a.txt\nlost.txt\n$COM3\na.txt\n13/45/2031 10:00:00 a.txt\n");
        Path kept = Files.createDirectories(folder.resolve("data/transmitter/c/schedule"));
        Files.writeString(kept.resolve("schedule.lst"), "gone.txt\n");

        assertThat(check(Map.of(), """
                station: {callsign: W0ABC}
                channels: [{id: odd, baud: 56.9, width: 1}]
                transmitters:
                  - {id: a, machine: printer, port: /dev/ttyUSB2, schedule: a.lst, rest: never}
                  - {id: b, port: /dev/ttyUSB2, keyer: tinyfsk, schedule: none.lst}
                  - {id: c}
                """))
                .allMatch(Finding::fault)
                .satisfiesExactly(
                        finding -> is(finding, 2, "width"),
                        finding -> is(finding, 4, "rest"),
                        finding -> is(finding, 5, "cannot carry channel odd"),
                        finding -> is(finding, 5, "a and b both use /dev/ttyUSB2"),
                        finding -> is(finding, 5, "none.lst"),
                        finding -> is(finding, 2, "a.lst:2: "),
                        finding -> is(finding, 4, "$COM3 is not among"),
                        finding -> is(finding, 5, "not a date"),
                        finding -> is(finding, 1, "schedule.lst:1: "));
    }

    @Test
    void aValueThatWasOnlyGuessedBringsNoFurtherFinding() throws IOException {
        assertThat(check(Map.of(), """
                station: {callsign: W0_ABC}
                sources: [{id: a, type: folder}]
                transmitters:
                  - {id: a, machine: radio, keyer: uart}
                  - {id: b, machine: radio, keyer: uart}
                """)).extracting(Finding::line).containsExactly(1, 2, 4, 5);
    }

    @Test
    void theTransmittersOfAnotherMachineMayUseTheSamePort() throws IOException {
        assertThat(check(Map.of("RYRY_TRANSMITTERS", "b"), """
                transmitters:
                  - {id: a, machine: printer, port: /dev/ttyUSB2, schedule: elsewhere.lst}
                  - {id: b, machine: printer, port: /dev/ttyUSB2}
                """)).isEmpty();
    }

    /** The ports, folders and schedule files that an example names are the reader's own, so they are not looked for. */
    @Test
    void everyExampleInTheDocsPassesTheCheckAndTheSchema() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(
                        Files.readString(Checkout.file("libs/wire/src/main/resources/schemas/station.schema.json")),
                        InputFormat.JSON);
        List<String> faults = new ArrayList<>();
        Map<String, String> examples = examples();
        examples.forEach((place, yaml) -> {
            Map<String, String> variables = new HashMap<>();
            Pattern.compile("\\$\\{(\\w+)}")
                    .matcher(yaml)
                    .results()
                    .forEach(name -> variables.put(name.group(1), "sample"));
            StationFindings findings = new StationCheck(variables, new Hardware(folder)).of(yaml, place, folder);
            findings.faults().forEach(fault -> faults.add(fault.toString()));
            findings.station().ifPresent(station -> {
                faults.addAll(station.warnings());
                // Editors read YAML 1.2, in which off is a word, and this validator reads it as false.
                schema.validate(yaml.replaceAll(": off\\b", ": 'off'"), InputFormat.YAML)
                        .forEach(error -> faults.add(place + ": " + error));
            });
        });

        assertThat(examples).hasSizeGreaterThan(5);
        assertThat(faults).isEmpty();
    }

    private static Map<String, String> examples() throws IOException {
        Map<String, String> examples = new HashMap<>();
        Path example = Checkout.file("deploy/station/station.example.yaml");
        examples.put(example.toString(), Files.readString(example));
        try (Stream<Path> docs = Files.walk(Checkout.file("docs"))) {
            for (Path page : Stream.concat(Stream.of(Checkout.file("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                String text = Files.readString(page);
                for (MatchResult block : EXAMPLE.matcher(text).results().toList()) {
                    long line = text.substring(0, block.start()).lines().count() + 1;
                    examples.put(
                            page + ", example at " + line,
                            block.group(2).indent(-block.group(1).length()));
                }
            }
        }
        return examples;
    }

    private List<Finding> check(Map<String, String> environment, String yaml) throws IOException {
        StationCheck check = new StationCheck(environment, MadeUpMachine.in(folder.resolve("root")));
        StationFindings findings = check.of(Files.writeString(folder.resolve("station.yaml"), yaml));
        check.addSchedules(findings, folder.resolve("data"), Instant.parse("2030-01-01T00:00:00Z"));
        return findings.all();
    }

    private static void is(Finding finding, int line, String words) {
        assertThat(finding.toString()).contains(":" + line + ": ", words);
    }
}
