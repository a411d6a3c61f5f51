package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A warning, its update and its cancellation, from the weather service to the printer, the live stream and latest.txt. */
class WarningIT extends SharedStation {
    private static final String WEATHER = "/api/transmitters/weather";
    private static final String BELLS = "\007".repeat(10);
    private static final String FIRST = "A SAMPLE STORM IS NEAR ALDER.";
    private static final String SECOND = "THE SAMPLE STORM HAS MOVED ON TO BIRCH.";
    private static final String OVER = "THE SAMPLE STORM HAS WEAKENED.";

    @TempDir
    Path folder;

    private final Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private final ByteArrayOutputStream live = new ByteArrayOutputStream();

    @Test
    void aWarningIsUpdatedAndCancelledEverywhere() throws Exception {
        try (InputStream stream = LocalStation.HTTP
                .send(station.request("audio", "/channels/warnings/live.wav").build(), BodyHandlers.ofInputStream())
                .body()) {
            CompletableFuture<Void> recording =
                    CompletableFuture.runAsync(() -> record(stream), work -> new Thread(work).start());

            wire.weather.on("/alerts/active", alerts(alert(1, "Alert", "NEW", FIRST)));
            awaitEverywhere(FIRST);
            assertThat(latest()).contains(BELLS).doesNotContain("(UPDATE)");

            wire.weather.on("/alerts/active", alerts(alert(2, "Update", "CON", SECOND)));
            awaitEverywhere(SECOND);
            assertThat(latest()).containsSubsequence("(UPDATE)", SECOND).doesNotContain(FIRST);

            wire.weather.on("/alerts/active", alerts(""));
            wire.weather.on("/alerts", alerts(alert(3, "Cancel", "CAN", OVER)));
            awaitEverywhere(OVER);
            assertThat(latest()).containsSubsequence(BELLS, OVER).doesNotContain(FIRST, SECOND);
            assertThat(recording).as("the stream has not broken off").isNotDone();
        }

        String heard = heard();
        assertThat(List.of(wire.weatherPrinter.paper(), heard)).allSatisfy(paper -> {
            assertThat(paper).containsSubsequence(BELLS, FIRST, BELLS, "(UPDATE)", SECOND, BELLS, "CANCELLED", OVER);
            assertThat(paper.substring(paper.indexOf(SECOND))).doesNotContain(FIRST);
            assertThat(paper.substring(paper.indexOf(OVER))).doesNotContain(SECOND);
        });
        assertThat(wire.weatherPrinter.paper())
                .containsOnlyOnce(FIRST)
                .containsOnlyOnce(SECOND)
                .containsOnlyOnce(OVER);
    }

    @Test
    void anOperatorsWithdrawalLeavesTheQueueAndTheLatestEdition() throws Exception {

        station.post("transmitter", WEATHER + "/disable", Map.of());
        try {
            String id = station.send(Map.of("title", "Sample sent in error", "source", "nws", "priority", "flash"));
            eventually().untilAsserted(() -> assertThat(latest()).contains("SAMPLE SENT IN ERROR"));
            eventually()
                    .until(() -> station.json("transmitter", WEATHER + "/queue")
                            .findValuesAsText("articleId")
                            .contains(id));

            assertThat(station.ryry("", "withdraw", id).status()).isZero();

            eventually().untilAsserted(() -> {
                assertThat(latest()).doesNotContain("SAMPLE SENT IN ERROR");
                assertThat(station.json("transmitter", WEATHER + "/queue").findValuesAsText("articleId"))
                        .doesNotContain(id);
                assertThat(station.rendered("warnings")).doesNotContain(id);
            });
        } finally {
            station.post("transmitter", WEATHER + "/enable", Map.of());
        }
        assertThat(wire.records("frames.baudot.dlq")).isEmpty();
    }

    @Test
    void theMenuListsAWatchAndALesserWarningWhileTheyAreInForce() throws Exception {
        List<String> events = List.of("Winter Storm Watch", "Flood Warning");
        List<String> printed =
                List.of("A SAMPLE WINTER STORM WATCH IS IN FORCE.", "A SAMPLE FLOOD WARNING IS IN FORCE.");
        wire.weather.on(
                "/alerts/active", alerts(events.stream().map(this::lesser).collect(Collectors.joining(","))));
        try {
            eventually()
                    .untilAsserted(() -> assertThat(wire.weatherPrinter.paper()).contains(printed));
            eventually()
                    .until(() -> station.json("transmitter", WEATHER)
                            .path("state")
                            .asText()
                            .equals("idle"));
            int asked = wire.weatherPrinter.paper().length();

            wire.weatherPrinter.type("W\r");

            eventually().until(() -> wire.weatherPrinter.paper().indexOf("COMMAND:", asked + 20) > 0);
            assertThat(wire.weatherPrinter.paper().substring(asked))
                    .contains(printed)
                    .doesNotContain("NO WARNINGS");
        } finally {
            wire.weatherPrinter.type("O\r");
            wire.weather.on("/alerts/active", alerts(""));
            for (JsonNode article : station.json("fetcher", "/api/articles").findParents("title")) {
                if (events.contains(article.path("section").asText())) {
                    station.ryry("", "withdraw", article.path("id").asText());
                }
            }
        }
    }

    private String lesser(String event) {
        Map<String, Object> fields = Map.of(
                "id",
                "urn:sample:" + event.length(),
                "event",
                event,
                "status",
                "Actual",
                "messageType",
                "Alert",
                "severity",
                "Moderate",
                "urgency",
                "Future",
                "areaDesc",
                "Sample County",
                "description",
                "A sample " + event + " is in force.",
                "sent",
                now,
                "ends",
                now.plusSeconds(3600));
        return Json.text(Map.of("type", "Feature", "properties", fields));
    }

    static String alerts(String features) {
        return "{\"type\": \"FeatureCollection\", \"features\": [" + features + "]}";
    }

    private String alert(int version, String messageType, String action, String description) {
        DateTimeFormatter vtec = DateTimeFormatter.ofPattern("yyMMdd'T'HHmm'Z'").withZone(ZoneOffset.UTC);
        Instant ends = now.plusSeconds(3600);
        Map<String, Object> fields = new HashMap<>(Map.of(
                "id",
                "urn:sample:" + version,
                "event",
                "Tornado Warning",
                "status",
                "Actual",
                "messageType",
                messageType,
                "severity",
                action.equals("CAN") ? "Minor" : "Extreme",
                "urgency",
                action.equals("CAN") ? "Past" : "Immediate",
                "areaDesc",
                "Sample County",
                "description",
                description,
                "sent",
                now.plusSeconds(version),
                "ends",
                ends));
        fields.put("expires", ends);
        fields.put(
                "references", version == 1 ? List.of() : List.of(Map.of("identifier", "urn:sample:" + (version - 1))));
        fields.put(
                "parameters",
                Map.of("VTEC", List.of("/O." + action + ".KOUN.TO.W.0001.000000T0000Z-" + vtec.format(ends) + "/")));
        return Json.text(Map.of("type", "Feature", "properties", fields));
    }

    private void awaitEverywhere(String text) {
        eventually().pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            assertThat(wire.weatherPrinter.paper()).contains(text);
            assertThat(latest()).contains(text);
            assertThat(heard()).contains(text);
        });
    }

    private String latest() throws IOException, InterruptedException {
        return station.get("audio", "/channels/warnings/latest.txt").body();
    }

    /** What an outside receiver prints from the live stream so far. */
    private String heard() throws IOException {
        Path wav = Files.write(folder.resolve("live.wav"), live.toByteArray());
        return Tools.output("minimodem", "--rx", "-q", "-M", 1200, "-S", 2400, "-5", "--stopbits", 1.5, "-f", wav, 300)
                .replace("\r", "");
    }

    private void record(InputStream stream) {
        try {
            stream.transferTo(live);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
