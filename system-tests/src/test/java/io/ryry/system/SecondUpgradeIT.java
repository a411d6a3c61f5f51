package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Today's station on what the second release newly stored: the menu, changed stories, house rules and i-Telex calls. */
class SecondUpgradeIT extends UpgradedStation {
    private static final String PROMPT = "COMMAND: ";
    private static final int PARTITIONS = 4;

    private Teleprinter printer;
    private JsonNode sources;
    private String headlines;
    private String stories;
    private String weather;

    SecondUpgradeIT() {
        super(Release.SECOND, 9732);
    }

    @BeforeAll
    void upgrade(@TempDir Path folder) throws Exception {
        for (String page : List.of("feed.xml", "alerts.json", "forecast.json")) {
            serve("/" + page, sample(page));
        }
        printer = new Teleprinter(folder);
        start(folder);
        sources = eventually()
                .until(
                        () -> station.json("fetcher", "/api/sources"),
                        all -> !all.findValuesAsText("state").contains("waiting"));
        askWhatWasServed();
        List<String> answers = menu("N", "2", "3", "4", "W");
        headlines = answers.get(0);
        stories = String.join("", answers.subList(1, 4));
        weather = answers.get(4);
    }

    @AfterAll
    void switchOff() {
        if (printer != null) {
            printer.close();
        }
    }

    @Test
    void theMenuHasItsStoriesWithTheirTextsAndNoneThatHasEnded() {
        assertThat(headlines.lines().filter(line -> line.contains("SAMPLE")))
                .containsExactly(
                        "1  SAMPLE: SEVERE THUNDERSTORM WARNING",
                        "2  SAMPLE: NET TONIGHT",
                        "3  SAMPLE: FERRY CORRECTED",
                        "4  SAMPLE: BRIDGE");
        assertThat(stories).containsSubsequence("POSTPONED UNTIL SUNDAY.", "IT SAILS AT TWO.", "IT OPENS AT NOON.");
    }

    @Test
    void theMenuHasTheWarningInForceAndTheForecast() {
        assertThat(weather).containsSubsequence("MOVED ON TO BIRCH", "SUNSHINE").doesNotContain("ALDER", "CREEK");
    }

    /** One was withdrawn after it had gone out, one was replaced, and one was withdrawn before it ever came. */
    @Test
    void storiesThatHaveEndedStayOutOfQueueMenuAndAudio() throws Exception {
        List<String> ended = List.of("mistake", "ferry", "overtaken");
        List<String> later = ended.stream().map(SecondUpgradeIT::behind).toList();
        for (String id : ended) {
            station.send(Map.of("id", id, "source", "desk", "title", "Sample: ended"));
        }
        for (String id : later) {
            station.send(Map.of("id", id, "source", "desk", "title", "Sample: later"));
        }

        eventually().untilAsserted(() -> {
            assertThat(queued("den")).containsAll(later);
            assertThat(station.rendered("brief")).containsAll(later);
        });
        assertThat(queued("den")).doesNotContainAnyElementsOf(ended);
        assertThat(station.rendered("brief")).doesNotContainAnyElementsOf(ended);
        assertThat(menu("N").get(0)).contains("SAMPLE: LATER").doesNotContain("SAMPLE: ENDED");
    }

    @Test
    void aStoryThatWasWithdrawnHalfWayIsClosedAndNotResumed() throws Exception {
        station.post("transmitter", "/api/transmitters/spare/enable", Map.of());

        eventually().untilAsserted(() -> assertThat(paper("spare")).contains("SAMPLE"));
        assertThat(paper("spare").strip()).startsWith("(WITHDRAWN)").doesNotContain("SAMPLE LINE");
    }

    @Test
    void aCorrectionOfWhatWasPrintedIsMarkedAsAnUpdate() throws Exception {
        station.send(Map.of("source", "shack", "title", "Sample: printed anew", "replaces", List.of("raised")));

        eventually().untilAsserted(() -> assertThat(paper("paper")).contains("(UPDATE)\nSAMPLE: PRINTED ANEW"));
    }

    @Test
    void aCorrectionOfWhatWasPlayedIsMarkedAsAnUpdateInTheEditionAndLive(@TempDir Path folder) throws Exception {
        station.send(Map.of("source", "auto", "title", "Sample: played anew", "replaces", List.of("played")));

        eventually()
                .untilAsserted(() -> assertThat(station.get("audio", "/channels/auto/latest.txt")
                                .body())
                        .contains("(UPDATE)\nSAMPLE: PLAYED ANEW"));
        assertThat(heardUntil("PLAYED ANEW", folder)).containsSubsequence("(UPDATE)", "PLAYED ANEW");
    }

    @Test
    void theDaysCountStillHoldsTheLimit() throws Exception {
        station.send(Map.of("source", "shack", "title", "Sample: passes the limit", "priority", "flash"));

        eventually().untilAsserted(() -> assertThat(paper("ration")).contains("PASSES THE LIMIT"));
        assertKept("""
                {"storiesToday": 1, "quiet": {"reason": "daily-limit", "until": "2026-02-01T06:00:00Z"}}""", transmitter("ration"));
        assertThat(paper("ration")).containsOnlyOnce("SAMPLE:");
    }

    /** The end is of routine priority, and goes out only if the fetcher ties it to the warning. */
    @Test
    void theEndOfAWarningWakesTheMachineThatTheWarningWoke() throws Exception {
        serve("/alerts.json", """
                {"features": [{"properties": {
                  "id": "urn:sample:5", "status": "Actual", "messageType": "Update", "urgency": "Past",
                  "event": "Severe Thunderstorm Warning", "description": "The sample storm is over.",
                  "sent": "2026-01-31T18:00:00Z", "expires": "2026-02-01T00:00:00Z", "geocode": {"UGC": ["OKC001"]},
                  "parameters": {"VTEC": ["/O.EXP.KOUN.SV.W.0001.000000T0000Z-260201T0000Z/"]}}}]}""");
        poll("alerts");

        eventually().untilAsserted(() -> assertThat(paper("night")).contains("THE SAMPLE STORM IS OVER."));
        assertKept("{\"quiet\": {\"reason\": \"hours\"}}", transmitter("night"));
    }

    @Test
    void aBusyTelexMachineIsLeftAloneUntilItsNextRound() throws Exception {
        JsonNode call = transmitter("telex").path("call");
        Instant failed = Instant.parse(
                logged("telex", "call failed").orElseThrow().path("ended").asText());

        assertKept("""
                {"to": "127.0.0.1:9733", "problem": "it is busy (occ)", "failures": 1}""", call);
        assertThat(Instant.parse(call.path("notBefore").asText()))
                .isCloseTo(failed.plus(Duration.ofDays(1)), within(30, ChronoUnit.SECONDS));
    }

    @Test
    void aTransmitterKnowsWhenItWasAdded() throws Exception {
        ObjectNode frame = (ObjectNode) Json.MAPPER.readTree(Release.SECOND.documents("topics.jsonl").stream()
                .filter(record -> record.path("topic").asText().equals("frames.baudot"))
                .map(record -> record.path("payload").asText())
                .filter(payload -> payload.contains("\"channel\":\"fast\"") && payload.contains("Sample: bridge"))
                .findFirst()
                .orElseThrow());
        frame.put("id", "0".repeat(24));
        frame.withObjectProperty("article")
                .put("id", "old-flash")
                .put("title", "Sample: old flash")
                .put("priority", "flash")
                .put("received", "2026-01-31T17:00:00Z");
        try (var kafka = new KafkaProducer<>(
                Map.<String, Object>of("bootstrap.servers", station.kafka()),
                new StringSerializer(),
                new StringSerializer())) {
            kafka.send(new ProducerRecord<>("frames.baudot", frame.toString())).get();
        }

        assertKept(
                """
                {"outcome": "dropped", "reason": "a flash from before this transmitter was added"}""",
                eventually()
                        .until(() -> logged("paper", "Sample: old flash"), Optional::isPresent)
                        .orElseThrow());
    }

    @Test
    void theFetcherRepeatsNeitherStoriesNorAlertsNorTheForecast() throws IOException {
        assertKept("""
                [{"id": "club", "state": "ok", "known": 2, "published": 0},
                 {"id": "alerts", "state": "ok", "listed": 4, "published": 0},
                 {"id": "forecast", "state": "ok", "known": 1, "published": 0}]""", sources);
    }

    @Test
    void theFetcherKnowsTheWordsAndVersionsOfAStoryAndWhichWasWithdrawn() throws Exception {
        List<String> versions =
                station.json("fetcher", "/api/articles?q=tonight").findValuesAsText("id");
        String feed = sample("feed.xml").replace("Tickets are on sale", "No tickets are left");

        serve("/feed.xml", feed.replace("postponed", "postponned"));
        assertThat(poll("club").path("published").asInt()).isZero();
        serve("/feed.xml", feed.replace("Sunday", "further notice"));
        assertThat(poll("club").path("published").asInt()).isOne();

        assertThat(versions).hasSize(2);
        eventually()
                .untilAsserted(() -> assertThat(station.json("fetcher", "/api/articles?q=further")
                                .at("/0/replaces"))
                        .map(JsonNode::asText)
                        .containsExactlyInAnyOrderElementsOf(versions));
    }

    @Test
    void theFetcherKnowsWhatWasPosted() throws Exception {
        HttpResponse<String> reply =
                station.post("fetcher", "/api/articles", Map.of("id", "bridge", "source", "desk", "title", "Sample"));

        assertKept("{\"repeat\": true}", Json.MAPPER.readTree(reply.body()));
    }

    private static void assertKept(String expected, JsonNode today) throws IOException {
        Release.assertKept("reply", Json.MAPPER.readTree(expected), today);
    }

    /** An id that shares a partition with this one, and so comes through after it. */
    private static String behind(String id) {
        return Stream.iterate(1, n -> n + 1)
                .map(n -> "after-" + id + "-" + n)
                .filter(other -> partition(other) == partition(id))
                .findFirst()
                .orElseThrow();
    }

    private static int partition(String key) {
        return Utils.toPositive(Utils.murmur2(key.getBytes(UTF_8))) % PARTITIONS;
    }

    private JsonNode transmitter(String id) throws Exception {
        return station.json("transmitter", "/api/transmitters/" + id);
    }

    private Optional<JsonNode> logged(String transmitter, String title) throws Exception {
        return station.json("transmitter", "/api/log?transmitter=" + transmitter)
                .valueStream()
                .filter(row -> row.path("title").asText().equals(title))
                .findFirst();
    }

    /** The source's status after one more poll. */
    private JsonNode poll(String id) throws Exception {
        int before = source(id).path("listed").asInt();
        station.post("fetcher", "/api/sources/" + id + "/poll", Map.of());
        return eventually()
                .until(() -> source(id), status -> status.path("listed").asInt() > before);
    }

    private JsonNode source(String id) throws Exception {
        return station.json("fetcher", "/api/sources")
                .valueStream()
                .filter(status -> status.path("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Opens the menu, gives the answer to each command, and closes it. */
    private List<String> menu(String... commands) throws Exception {
        eventually().until(() -> transmitter("den").path("portUp").asBoolean());
        answer("\0");
        List<String> answers = new ArrayList<>();
        for (String command : commands) {
            answers.add(answer(command + "\r"));
        }
        printer.type("O\r");
        eventually().until(() -> transmitter("den").path("state").asText().equals("idle"));
        return answers;
    }

    private String answer(String keys) throws IOException {
        int from = printer.paper().length();
        printer.type(keys);
        return eventually().until(() -> printer.paper().substring(from), text -> text.endsWith(PROMPT));
    }

    /** What the autostart stream carries, up to these words. */
    private String heardUntil(String words, Path folder) throws Exception {
        ByteArrayOutputStream wav = new ByteArrayOutputStream();
        try (InputStream stream = LocalStation.HTTP
                .send(
                        station.request("audio", "/channels/auto/live.wav").build(),
                        HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            return eventually()
                    .until(
                            () -> {
                                wav.write(stream.readNBytes(3 * 8000));
                                Path file = Files.write(folder.resolve("live.wav"), wav.toByteArray());
                                return Tools.run(
                                                "",
                                                LocalStation.command(
                                                                "decode", file, "--baud", 500, "--mark", 1000,
                                                                "--shift", 1000)
                                                        .toArray())
                                        .out();
                            },
                            text -> text.contains(words));
        }
    }
}
