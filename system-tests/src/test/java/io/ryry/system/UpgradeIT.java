package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Today's station on the data folder that the first release left. */
class UpgradeIT extends UpgradedStation {
    private static final String HF = "/api/transmitters/hf";
    private static final String FAST = "/api/channels/fast";
    private static final List<String> UNREAD = List.of("unread-article", "unread-page", "unread-frame");

    UpgradeIT() {
        super(Release.FIRST, 9731);
    }

    @BeforeAll
    void upgrade(@TempDir Path folder) throws Exception {
        serve("/feed.xml", sample("feed.xml"));
        serve("/all.json", sample("newswire.json"));
        start(folder);
        eventually().untilAsserted(() -> {
            assertThat(station.rendered("fast")).containsAll(UNREAD);
            assertThat(queued("hf")).containsAll(UNREAD);
        });
        askWhatWasServed();
    }

    @Test
    void theNextEditionHasWhatWasUnairedAndGoesOnWithTheSerial() throws Exception {
        HttpResponse<String> cut = station.post("audio", FAST + "/editions", Map.of());
        assertThat(cut.statusCode()).as(cut.body()).isEqualTo(201);

        JsonNode expected = Json.MAPPER.readTree("""
                {"number": 3, "contents": [{"articleId": "unaired"}, {"articleId": "serial", "continued": true}]}""");
        Release.assertKept("edition", expected, station.json("audio", FAST + "/editions/latest"));
    }

    @Test
    void theTransmitterKeepsItsSettingsAndResumesAtTheLineWhereItStopped() throws Exception {
        JsonNode expected = Json.MAPPER.readTree("""
                [{"id": "hf", "enabled": false, "formatChosen": true, "format": {"baud": 300.0},
                  "next": {"name": "notice.txt", "start": "2026-02-01T12:30:00Z"}},
                 {"id": "spare", "stopped": true}]""");
        Release.assertKept("transmitters", expected, station.json("transmitter", "/api/transmitters"));
        assertThat(station.json("transmitter", HF + "/schedule").path("text").asText())
                .isEqualTo("// A sample\n$B500\nnotice.txt\n$B45\ndaily 06:30 notice.txt\n$NEWS 20m\n");

        station.post("transmitter", HF + "/enable", Map.of());

        eventually().untilAsserted(() -> assertThat(paper("hf")).contains("SAMPLE LINE 03"));
        assertThat(paper("hf")).contains("SAMPLE LINE 02").doesNotContain("SAMPLE LINE 01", "SAMPLE NOTICE");
    }

    @Test
    void whatHasGoneOutDoesNotGoOutAgain() throws Exception {
        String sent = "e9c292b17c76cf82f9e1e08a";
        station.send(Map.of("id", sent, "title", "Sample: Repeat"));
        // This id shares a partition with the other, and so comes through after it.
        station.send(Map.of("id", "later-1", "title", "Sample: Later"));

        eventually().untilAsserted(() -> {
            assertThat(station.rendered("fast")).contains("later-1");
            assertThat(queued("spare")).contains("later-1");
        });
        assertThat(station.json("audio", FAST + "/chunks").findValuesAsText("title"))
                .doesNotContain("Sample: Repeat");
        assertThat(queued("spare")).doesNotContain(sent);
    }

    @Test
    void theFetcherRemembersStoriesValidatorsAndPauses() throws Exception {
        JsonNode expected = Json.MAPPER.readTree("""
                [{"id": "club", "state": "ok", "known": 1, "published": 0}, {"id": "wire", "state": "ok", "published": 0}]""");

        eventually()
                .untilAsserted(() -> Release.assertKept("sources", expected, station.json("fetcher", "/api/sources")));
        assertThat(fetched).contains("/feed.xml \"sample\"").noneMatch(request -> request.startsWith("/busy.xml"));
    }

    @Test
    void theCommandLineOpensTheOldEndpointsAndListsTheDeadLetters(@TempDir Path folder) throws IOException {
        String endpoints = sample("endpoints.json").replace("127.0.0.1:9745", station.kafka());
        Files.writeString(folder.resolve("endpoints.json"), endpoints);

        String list = Tools.output(
                LocalStation.command("dlq", "list", "--data", folder).toArray());

        assertThat(list.lines().filter(line -> line.contains("not JSON at line 1")))
                .hasSize(4);
        assertThat(list).contains("formatter", "encoder", "audio", "transmitter");
        assertThat(station.token()).isEqualTo("sample-token-of-no-station");
    }
}
