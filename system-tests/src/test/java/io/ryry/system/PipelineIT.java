package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static io.ryry.system.NewswireStation.pages;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** News from the Times, a restart, a foreign producer, and the station's operator. */
class PipelineIT extends SharedStation {
    private static final String DEAD = "articles.raw.dlq";

    @Test
    void worldAndUsNewsIsHeardOnBothChannelsAndPrintedFromTheSerialLine() throws Exception {
        assertThat(wire.awaitChunks()).isEqualTo(2);

        List<String> pages = hearTheTimes("60wpm");

        assertThat(pages)
                .extracting(page -> page.lines().findFirst().orElseThrow())
                .containsExactlyInAnyOrder(
                        "SAMPLE: CAFE OWNERS' COSTS RISE 5 PCT", "SAMPLE: BRIDGE REOPENS AFTER 1 1/2 YEARS");
        assertThat(String.join("\n", pages)).contains("EUR 3 IN ZURICH", "SAMPLE DESK, 31 JAN 2026 1700 UTC");
        assertThat(hearTheTimes("100wpm")).containsExactlyInAnyOrderElementsOf(pages);
        eventually().untilAsserted(() -> assertThat(wire.printer.paper()).contains(pages));
    }

    @Test
    void oneArticleIdRunsThroughEveryLogAndTheKeyThroughNone() throws Exception {
        String id = Json.MAPPER
                .readTree(wire.records("articles.raw").stream()
                        .filter(record -> record.contains("sample-cafe"))
                        .findFirst()
                        .orElseThrow())
                .path("id")
                .asText();

        for (String service : LocalStation.SERVICES) {
            assertThat(station.log(service)).as(service).contains(id).doesNotContain(NewswireServer.KEY);
        }
    }

    @Test
    void afterAStopAndAStartNothingIsFetchedRenderedOrSentAgain() throws Exception {
        int printed = pages(wire.printer.paper()).size();
        int framed = wire.records("frames.baudot").size();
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
        print("Sample after the restart");
        assertThat(pages(wire.printer.paper())).hasSize(printed + 1);
        eventually()
                .untilAsserted(() -> assertThat(wire.records("frames.baudot"))
                        .as("one more for each of its two channels")
                        .hasSize(framed + 2));
    }

    @Test
    void aRecordThatIsNotJsonIsDeadLetteredWithItsReasonAndTheNextOneIsRendered() {
        produce("articles.raw", "not JSON at all", article("from-kcat"));

        eventually().untilAsserted(() -> assertThat(station.rendered("posted")).contains("from-kcat"));
        assertThat(Tools.output(
                        "kcat", "-b", station.kafka(), "-C", "-t", DEAD, "-o", -1, "-e", "-q", "-f", "%h|%s\\n"))
                .contains("dead-letter-reason=not JSON at line 1")
                .endsWith("|not JSON at all\n");
    }

    @Test
    void deadLettersAreListedReplayedAndCleared() {
        station.ryry("", "dlq", "clear");
        int first = wire.records(DEAD).size();
        produce("articles.raw", "never JSON");
        eventually().until(() -> wire.records(DEAD).size() == first + 1);
        produce(DEAD, article("replayed"));

        assertThat(station.ryry("", "dlq", "list").out()).contains("articles.raw@" + first, "formatter", "not JSON");
        assertThat(station.ryry("", "dlq", "replay").out())
                .isEqualTo("articles.raw@%d\narticles.raw@%d\n", first, first + 1);

        eventually().untilAsserted(() -> assertThat(station.rendered("posted")).contains("replayed"));
        eventually().until(() -> wire.records(DEAD).size() == first + 3);
        assertThat(station.ryry("", "dlq", "clear").out()).isEqualTo("articles.raw@%d\n", first + 2);
        assertThat(station.ryry("", "dlq", "list").out()).isEmpty();
    }

    @Test
    void sendAndStatusWork() throws Exception {
        int dead = deadLettersCounted();
        produce("articles.raw", "one for the count", "two for the count");
        Tools.Result sent =
                station.ryry("Sample bulletin\r\n\r\nSent by hand.\r\n", "send", "-", "--priority", "flash");

        assertThat(sent.status()).as(sent.err()).isZero();
        eventually()
                .untilAsserted(() -> assertThat(station.rendered("100wpm"))
                        .contains(sent.out().strip()));
        eventually().untilAsserted(() -> assertThat(wire.printer.paper()).contains("\007".repeat(10), "SENT BY HAND."));
        eventually().until(() -> deadLettersCounted() == dead + 2);
        eventually()
                .until(() -> station.get("audio", "/channels/60wpm/latest.txt").statusCode() == 200);
        Tools.Result status = station.ryry("", "status");
        assertThat(status.status()).as(status.out()).isZero();
        assertThat(status.out())
                .containsPattern("formatter +ready +\\d+ +\\d+ +" + (dead + 2) + " ")
                .containsPattern("nyt +ok +\\d+ ")
                .containsPattern("60wpm +\\w+ ago +0")
                .containsPattern("printer +\\w+ +uart");
    }

    @Test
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
    void theLargestArticlePassesUnderTheHeapLimitsAndALargerOneIsRefused() throws Exception {
        List<ProcessHandle> children = station.launcher().children().toList();

        String id = station.send(
                Map.of("source", "printed", "title", "Sample at the limit", "body", "€½漢 ".repeat(25_000)));

        assertThat(station.post("fetcher", "/api/articles", Map.of("title", "Sample", "body", "x".repeat(100_001)))
                        .statusCode())
                .isEqualTo(413);
        eventually().untilAsserted(() -> assertThat(station.rendered("posted")).contains(id));
        eventually().untilAsserted(() -> assertThat(wire.printer.paper()).contains("SAMPLE AT THE LIMIT"));
        assertThat(children).allMatch(LocalStation::isRunning);
    }

    @Test
    void everyMetricThatTheAlertsAndTheDashboardUseIsExported() throws Exception {
        String monitoring = Files.readString(Checkout.file("deploy/monitoring/alerts.yml"))
                + Files.readString(Checkout.file("deploy/monitoring/grafana/ryry.json"));
        List<String> used = Pattern.compile("\\b(ryry|jvm)_\\w+")
                .matcher(monitoring)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();

        print("Sample to be counted");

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

    /** The pages that came from the Times, as an outside receiver prints them. Only those have a link. */
    private static List<String> hearTheTimes(String channel) throws Exception {
        List<String> pages = pages(wire.hear(channel));
        JsonNode contents = station.json("audio", "/api/channels/" + channel + "/editions/latest")
                .path("contents");
        assertThat(pages).hasSameSizeAs(contents);
        return IntStream.range(0, pages.size())
                .filter(i -> contents.get(i).hasNonNull("link"))
                .mapToObj(pages::get)
                .toList();
    }

    private static void print(String title) throws Exception {
        station.send(Map.of("source", "printed", "title", title));
        eventually().untilAsserted(() -> assertThat(wire.printer.paper()).contains(title.toUpperCase(Locale.ROOT)));
    }

    private static String article(String id) {
        return Json.text(Map.of("id", id, "source", "posted", "title", "Sample " + id, "body", "Hello."));
    }

    private static void produce(String topic, String... records) {
        Tools.Result result = Tools.run(
                String.join("\n", records) + "\n",
                "kcat",
                "-b",
                station.kafka(),
                "-P",
                "-t",
                topic,
                "-p",
                0,
                "-z",
                "snappy");
        assertThat(result.status()).as(result.err()).isZero();
    }

    private static int deadLettersCounted() throws Exception {
        String metrics = station.get("formatter", "/q/metrics").body();
        return Integer.parseInt(metrics.replaceFirst("(?s).*\nryry_stage_dead_letters_total (\\d+).*", "$1"));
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
