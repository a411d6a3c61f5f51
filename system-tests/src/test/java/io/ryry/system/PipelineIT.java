package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static io.ryry.system.NewswireStation.pages;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One station's day, in order: news from the Times, a restart, a foreign producer, and its operator. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PipelineIT {
    private static NewswireStation wire;
    private static LocalStation station;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        Tools.require("kcat");
        wire = new NewswireStation(
                folder, Files.readAllBytes(Checkout.file("system-tests/src/test/resources/newswire-sample.json")));
        station = wire.station.start();
    }

    @AfterAll
    static void stop() {
        if (wire != null) {
            wire.close();
        }
    }

    @Test
    @Order(1)
    void worldAndUsNewsIsHeardOnBothChannelsAndPrintedFromTheSerialLine() throws Exception {
        assertThat(wire.awaitChunks()).isEqualTo(2);

        List<String> pages = pages(wire.hear("60wpm"));

        assertThat(pages)
                .extracting(page -> page.lines().findFirst().orElseThrow())
                .containsExactlyInAnyOrder(
                        "SAMPLE: CAFE OWNERS' COSTS RISE 5 PCT", "SAMPLE: BRIDGE REOPENS AFTER 1 1/2 YEARS");
        assertThat(String.join("\n", pages)).contains("EUR 3 IN ZURICH", "SAMPLE DESK, 31 JAN 2026 1700 UTC");
        assertThat(pages(wire.hear("100wpm"))).containsExactlyInAnyOrderElementsOf(pages);
        eventually().untilAsserted(() -> assertThat(wire.printer.paper()).contains(pages));
    }

    @Test
    @Order(2)
    void oneArticleIdRunsThroughEveryLogAndTheKeyThroughNone() throws Exception {
        String id = station.rendered("60wpm").get(0);

        for (String service : LocalStation.SERVICES) {
            assertThat(station.log(service)).as(service).contains(id).doesNotContain(NewswireServer.KEY);
        }
    }

    @Test
    @Order(3)
    void afterAStopAndAStartNothingIsFetchedRenderedOrSentAgain() throws Exception {
        eventually()
                .until(() -> station.json("transmitter", "/api/transmitters/printer")
                        .path("state")
                        .asText()
                        .equals("idle"));
        JsonNode chunks = station.json("audio", "/api/channels/60wpm/chunks");
        List<ProcessHandle> children = station.launcher().children().toList();

        assertThat(station.stop()).isZero();
        assertThat(children).hasSize(7).noneMatch(LocalStation::isRunning);
        assertThat(station.data().resolve("endpoints.json")).doesNotExist();
        int calls = wire.times.calls();
        station.start();

        assertThat(wire.awaitChunks()).isEqualTo(2);
        assertThat(wire.times.calls()).isGreaterThan(calls);
        assertThat(station.json("audio", "/api/channels/60wpm/chunks")).containsExactlyInAnyOrderElementsOf(chunks);
        // Whatever was sent again would be on the paper before this is.
        station.send(Map.of("title", "Sample after the restart"));
        eventually().untilAsserted(() -> assertThat(wire.printer.paper()).contains("SAMPLE AFTER THE RESTART"));
        assertThat(pages(wire.printer.paper())).hasSize(3);
        eventually()
                .untilAsserted(() -> assertThat(wire.records("frames.baudot")).hasSize(3 * 3));
    }

    @Test
    @Order(4)
    void aRecordThatIsNotJsonIsDeadLetteredWithItsReasonAndTheNextOneIsRendered() {
        String records =
                "not JSON at all\n{\"id\": \"from-kcat\", \"title\": \"Sample from a producer\", \"body\": \"Hello.\"}\n";

        assertThat(Tools.run(
                                records,
                                "kcat",
                                "-b",
                                station.kafka(),
                                "-P",
                                "-t",
                                "articles.raw",
                                "-p",
                                0,
                                "-z",
                                "snappy")
                        .status())
                .isZero();

        eventually().untilAsserted(() -> assertThat(station.rendered("60wpm")).contains("from-kcat"));
        assertThat(Tools.output(
                        "kcat", "-b", station.kafka(), "-C", "-t", "articles.raw.dlq", "-e", "-q", "-f", "%h|%s\\n"))
                .contains("dead-letter-reason=not JSON at line 1")
                .endsWith("|not JSON at all\n");
    }

    @Test
    @Order(5)
    void deadLettersAreListedReplayedAndCleared() {
        String mended = "{\"id\": \"replayed\", \"title\": \"Sample that was refused once\"}\n";
        assertThat(Tools.run(mended, "kcat", "-b", station.kafka(), "-P", "-t", "articles.raw.dlq")
                        .status())
                .isZero();

        assertThat(station.ryry("", "dlq", "list").out()).contains("articles.raw@0", "formatter", "not JSON");
        assertThat(station.ryry("", "dlq", "replay").out()).isEqualTo("articles.raw@0\narticles.raw@1\n");

        eventually().untilAsserted(() -> assertThat(station.rendered("60wpm")).contains("replayed"));
        eventually().until(() -> wire.records("articles.raw.dlq").size() == 3);
        assertThat(station.ryry("", "dlq", "clear").out()).isEqualTo("articles.raw@2\n");
        assertThat(station.ryry("", "dlq", "list").out()).isEmpty();
    }

    @Test
    @Order(6)
    void sendAndStatusWork() {
        Tools.Result sent =
                station.ryry("Sample bulletin\r\n\r\nSent by hand.\r\n", "send", "-", "--priority", "flash");

        assertThat(sent.status()).as(sent.err()).isZero();
        eventually()
                .untilAsserted(() -> assertThat(station.rendered("100wpm"))
                        .contains(sent.out().strip()));
        eventually().untilAsserted(() -> assertThat(wire.printer.paper()).contains("\007".repeat(10), "SENT BY HAND."));
        Tools.Result status = station.ryry("", "status");
        assertThat(status.status()).as(status.out()).isZero();
        assertThat(status.out())
                .containsPattern("formatter +ready +\\d+ +\\d+ +2 ")
                .containsPattern("nyt +ok +\\d+ ")
                .containsPattern("60wpm +\\w+ ago +0")
                .containsPattern("printer +\\w+ +uart");
    }

    @Test
    @Order(7)
    void everyRouteThatChangesStateRefusesARequestWithoutTheToken() throws Exception {
        List<String> guarded = new ArrayList<>();
        for (String service : LocalStation.SERVICES) {
            for (var path : station.json(service, "/q/openapi?format=json")
                    .path("paths")
                    .properties()) {
                for (var operation : path.getValue().properties()) {
                    String method = operation.getKey().toUpperCase(Locale.ROOT);
                    // The lab computes its replies from the request, and keeps nothing.
                    if (List.of("POST", "PUT", "PATCH", "DELETE").contains(method)
                            && !path.getKey().startsWith("/api/lab/")) {
                        guarded.add(method + " " + path.getKey());
                        assertThat(operation.getValue().path("security")).isNotEmpty();
                        assertRefused(service, method, path.getKey().replaceAll("\\{[^}]*}", "printer"));
                    }
                }
            }
        }
        assertThat(guarded)
                .hasSizeGreaterThan(12)
                .contains("POST /api/articles", "POST /api/stop", "POST /api/channels/{id}/editions");
    }

    @Test
    @Order(8)
    void theLargestArticlePassesUnderTheHeapLimitsAndALargerOneIsRefused() throws Exception {
        List<ProcessHandle> children = station.launcher().children().toList();

        String id = station.send(Map.of("title", "Sample at the limit", "body", "€½漢 ".repeat(25_000)));

        assertThat(station.post("fetcher", "/api/articles", Map.of("title", "Sample", "body", "x".repeat(100_001)))
                        .statusCode())
                .isEqualTo(413);
        eventually().untilAsserted(() -> assertThat(station.rendered("60wpm")).contains(id));
        eventually().untilAsserted(() -> assertThat(wire.printer.paper()).contains("SAMPLE AT THE LIMIT"));
        assertThat(children).allMatch(LocalStation::isRunning);
    }

    @Test
    @Order(9)
    void everyMetricThatTheAlertsAndTheDashboardUseIsExported() throws Exception {
        String monitoring = Files.readString(Checkout.file("deploy/monitoring/alerts.yml"))
                + Files.readString(Checkout.file("deploy/monitoring/grafana/ryry.json"));
        List<String> used = Pattern.compile("\\b(ryry|jvm)_\\w+")
                .matcher(monitoring)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();

        eventually().untilAsserted(() -> {
            List<String> exported = new ArrayList<>();
            for (String service : LocalStation.SERVICES) {
                station.get(service, "/q/metrics")
                        .body()
                        .lines()
                        .forEach(line -> exported.add(line.split("[{ ]", 2)[0]));
            }
            assertThat(used).hasSizeGreaterThan(12).isSubsetOf(exported);
        });
    }

    private static void assertRefused(String service, String method, String path) throws Exception {
        for (String credentials : List.of("", "Bearer ", "Bearer wrong", "Basic " + station.token())) {
            HttpRequest.Builder request =
                    station.request(service, path).method(method, HttpRequest.BodyPublishers.ofString("{}"));
            if (!credentials.isEmpty()) {
                request.header("Authorization", credentials);
            }
            HttpResponse<String> reply = LocalStation.HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            assertThat(reply.statusCode()).as("%s %s", method, path).isEqualTo(401);
            assertThat(reply.headers().firstValue("Content-Type")).contains("application/problem+json");
        }
    }
}
