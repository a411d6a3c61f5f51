package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.LoopbackSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** station.yaml is edited while a printer is sending. */
class LiveEditIT extends SharedStation {
    private static final String DEN = "/api/transmitters/den";
    private static final String SHED = "/api/transmitters/shed";
    private static final List<String> READERS = List.of("fetcher", "formatter", "audio", "transmitter");
    private static final String SLOW = "  - {id: edited, baud: 110, sources: [letters, added]}\n";
    private static final String FAST = SLOW.replace("baud: 110", "baud: 1200, mark: 1200, shift: 2400, rate: 16000");
    private static final List<String> LINES = IntStream.rangeClosed(1, 60)
            .mapToObj(n -> "SAMPLE LINE " + n + " END")
            .toList();

    @TempDir
    Path folder;

    @Test
    void editsLoseAndRepeatNothing() throws Exception {
        String original = Files.readString(station.config());
        long service = station.process("transmitter").pid();
        int otherPrinterChanges = changes("printer");
        try (Teleprinter den = new Teleprinter(folder);
                LoopbackSite site = new LoopbackSite()) {
            site.on(
                    "/feed",
                    "<rss version='2.0'><channel><title>Sample</title><item><guid>edit-1</guid><title>Sample from an added source</title><description>It came without a restart.</description></item></channel></rss>");
            String yaml = original.replace("channels:\n", "channels:\n" + SLOW);
            Files.writeString(station.config(), yaml);
            eventually()
                    .until(() -> station.get("audio", "/api/channels/edited").statusCode() == 200);
            String id = station.send(Map.of(
                    "title",
                    "Long sample",
                    "source",
                    "letters",
                    "preformatted",
                    true,
                    "body",
                    String.join("\n", LINES)));
            eventually().until(() -> station.rendered("edited").contains(id));

            // The printer is added after the story has passed, and still gets it.
            yaml = yaml.replace(
                    "transmitters:\n",
                    "transmitters:\n  - {id: den, channel: edited, port: '" + den.port()
                            + "', ptt: none, stall-limit: 30s}\n");
            Files.writeString(station.config(), yaml);
            eventually().until(() -> den.paper().contains(LINES.get(0)));

            yaml = yaml.replace(
                    "sources:\n", "sources:\n  - {id: added, type: feed, url: '" + site.url("/feed") + "'}\n");
            Files.writeString(station.config(), yaml);
            eventually()
                    .until(() -> station.json("transmitter", DEN + "/queue")
                            .toString()
                            .contains("an added source"));

            String faster = yaml.replace(SLOW, FAST);
            Files.writeString(station.config(), faster.replace("id: added, type: feed", "id: added, type: fede"));
            for (String name : READERS) {
                eventually().untilAsserted(() -> assertThat(refusal(name)).contains("old settings"));
            }
            assertThat(refusal("encoder")).isEmpty();
            assertThat(station.ryry("", "status").out()).contains("fede");
            eventually().until(() -> station.output().contains("fede"));
            assertThat(station.json("transmitter", DEN).at("/format/baud").asInt())
                    .isEqualTo(110);
            assertThat(station.json("transmitter", DEN).path("state").asText()).isEqualTo("sending");

            Files.writeString(station.config(), faster);
            eventually()
                    .until(() ->
                            station.json("transmitter", DEN).at("/format/baud").asInt() == 1200);
            assertThat(den.paper()).doesNotContain(LINES.get(LINES.size() - 1));
            eventually().until(() -> den.paper().contains("WITHOUT A RESTART"));

            assertThat(den.paper().lines().filter(line -> line.startsWith("SAMPLE LINE")))
                    .isEqualTo(LINES);
            assertThat(den.paper()).containsOnlyOnce("SAMPLE FROM AN ADDED SOURCE");
            assertThat(changes("den")).isEqualTo(1);
            eventually().until(() -> station.endpoints().path("telnet").has("den"));
            eventually()
                    .until(() -> station.json("audio", "/api/channels/edited")
                                    .findValue("baud")
                                    .asInt()
                            == 1200);
            assertThat(station.rendered("edited")).contains(id).doesNotHaveDuplicates();
        } finally {
            Files.writeString(station.config(), original);
        }
        eventually().until(() -> station.get("transmitter", DEN).statusCode() == 404);
        eventually()
                .untilAsserted(
                        () -> assertThat(station.json("fetcher", "/api/sources").findValuesAsText("id"))
                                .doesNotContain("added"));
        assertThat(station.get("transmitter", "/q/metrics").body()).doesNotContain("\"den\"");
        assertThat(changes("printer")).isEqualTo(otherPrinterChanges);
        assertThat(station.process("transmitter").pid()).isEqualTo(service);
        assertThat(wire.records("frames.baudot.dlq")).isEmpty();
    }

    /** Each of these faults can be seen by only one service, and the same edit moves the printer to a new channel. */
    @Test
    void anEditIsTakenByAllServicesThoughOneSourceOrTransmitterCannotStart() throws Exception {
        String original = Files.readString(station.config());
        try (Teleprinter shed = new Teleprinter(folder)) {
            String before = original.replace(
                            "channels:\n",
                            "channels:\n" + FAST.replace("edited", "former").replace("letters", "notes"))
                    .replace(
                            "transmitters:\n",
                            "transmitters:\n  - {id: shed, channel: former, port: '" + shed.port()
                                    + "', ptt: none, stall-limit: 30s}\n");
            Files.writeString(station.config(), before);
            eventually()
                    .until(() ->
                            station.json("transmitter", SHED).path("portUp").asBoolean());

            Files.writeString(
                    station.config(),
                    before.replace("former", "renamed")
                            .replace("sources:\n", """
            sources:
              - {id: keyless, type: nyt-newswire, api-key: "${UNSET_SAMPLE_KEY}"}
              - {id: malformed, type: feed, url: "http://127.0.0.1:99999999/feed"}
            """)
                            .replace(
                                    "transmitters:\n",
                                    "transmitters:\n  - {id: twin, channel: loop, port: '" + wire.printer.port()
                                            + "', ptt: none}\n"));

            eventually()
                    .until(() -> station.json("transmitter", SHED)
                            .path("channel")
                            .asText()
                            .equals("renamed"));
            String id = station.send(Map.of("title", "Sample after the edit", "source", "notes"));
            eventually()
                    .until(() -> shed.paper().contains("SAMPLE AFTER THE EDIT")
                            && station.rendered("renamed").contains(id));
            eventually()
                    .untilAsserted(() -> assertThat(station.ryry("", "status").out())
                            .contains("UNSET_SAMPLE_KEY is not set", "url or fallback", "twin and printer both use"));
            assertThat(LocalStation.SERVICES)
                    .allSatisfy(name -> assertThat(refusal(name)).isEmpty());
            assertThat(station.get("transmitter", "/api/transmitters/twin").statusCode())
                    .isEqualTo(404);
            assertThat(station.json("transmitter", "/api/transmitters/printer")
                            .path("portUp")
                            .asBoolean())
                    .isTrue();
        } finally {
            Files.writeString(station.config(), original);
        }
        eventually()
                .until(() -> station.get("transmitter", SHED).statusCode() == 404
                        && station.ryry("", "status").status() == 0);
    }

    private static String refusal(String service) throws Exception {
        JsonNode check = station.json(service, "/q/health/group/config").at("/checks/0");
        assertThat(check.path("name").asText()).isEqualTo("config");
        return check.at("/data/warning").asText();
    }

    private static int changes(String transmitter) throws IOException {
        return (int) station.log("transmitter")
                .lines()
                .filter(line -> line.contains(transmitter + " runs with its new settings"))
                .count();
    }
}
