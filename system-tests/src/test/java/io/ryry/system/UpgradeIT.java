package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.sun.net.httpserver.HttpServer;
import io.ryry.testkit.LoopbackSite;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Today's station on the data folder that the first release left, a minute after it stopped. record-release.py tells
 * what is in it. The replies before any change are taken at the start, so that the tests can run in any order.
 */
class UpgradeIT {
    private static final String HF = "/api/transmitters/hf";
    private static final String FAST = "/api/channels/fast";
    private static final List<String> UNREAD = List.of("unread-article", "unread-page", "unread-frame");
    /** The fetcher's notes are about addresses, so the site needs the port that it had then. */
    private static final InetSocketAddress SITE = new InetSocketAddress(InetAddress.getLoopbackAddress(), 9731);

    private static final List<String> fetched = new CopyOnWriteArrayList<>();
    private static final List<JsonNode> served = new ArrayList<>();
    private static HttpServer site;
    private static LocalStation station;

    @BeforeAll
    static void upgrade(@TempDir Path folder) throws Exception {
        startSite();
        station = new LocalStation(folder, Files.readString(Release.file("station.yaml")));
        Tools.output("tar", "-xzf", Release.file("data.tar.gz"), "-C", Files.createDirectory(station.data()));
        // Every file in the archive bears the time at which the station stopped.
        Instant stopped =
                Files.getLastModifiedTime(station.data().resolve("version")).toInstant();
        String clock = ClockAgent.flag(folder, stopped.plusSeconds(60));
        for (String part : List.of("kafka", "fetcher", "formatter", "encoder", "audio", "transmitter")) {
            station.withEnvironment("RYRY_" + part.toUpperCase(Locale.ROOT) + "_JAVA_OPTS", clock);
        }
        station.start();
        eventually().untilAsserted(() -> {
            assertThat(station.rendered("fast")).containsAll(UNREAD);
            assertThat(articles(HF + "/queue")).containsAll(UNREAD);
        });
        for (JsonNode request : Release.documents("served.jsonl")) {
            served.add(
                    reply(request.path("service").asText(), request.path("path").asText()));
        }
    }

    @AfterAll
    static void stop() {
        if (station != null) {
            station.close();
        }
        if (site != null) {
            site.stop(0);
        }
    }

    @Test
    void editionsChunksQueuesFilesAndTheLogAreServedAsBefore() throws IOException {
        List<JsonNode> released = Release.documents("served.jsonl");

        assertThat(served).isNotEmpty().hasSameSizeAs(released);
        for (int i = 0; i < released.size(); i++) {
            Release.assertKept(
                    released.get(i).path("path").asText(), released.get(i).path("reply"), served.get(i));
        }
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

        eventually().untilAsserted(() -> assertThat(paper()).contains("SAMPLE LINE 03"));
        assertThat(paper()).contains("SAMPLE LINE 02").doesNotContain("SAMPLE LINE 01", "SAMPLE NOTICE");
    }

    @Test
    void whatHasGoneOutDoesNotGoOutAgain() throws Exception {
        String sent = "e9c292b17c76cf82f9e1e08a";
        station.send(Map.of("id", sent, "title", "Sample: Repeat"));
        // This id shares a partition with the other, and so comes through after it.
        station.send(Map.of("id", "later-1", "title", "Sample: Later"));

        eventually().untilAsserted(() -> {
            assertThat(station.rendered("fast")).contains("later-1");
            assertThat(articles("/api/transmitters/spare/queue")).contains("later-1");
        });
        assertThat(station.json("audio", FAST + "/chunks").findValuesAsText("title"))
                .doesNotContain("Sample: Repeat");
        assertThat(articles("/api/transmitters/spare/queue")).doesNotContain(sent);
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
    void everyRecordIsStillInItsTopic() throws IOException {
        List<String> stored = new ArrayList<>();
        try (var kafka = new KafkaConsumer<>(
                Map.<String, Object>of("bootstrap.servers", station.kafka(), "auto.offset.reset", "earliest"),
                new StringDeserializer(),
                new StringDeserializer())) {
            kafka.assign(kafka.listTopics().values().stream()
                    .flatMap(List::stream)
                    .filter(partition -> !partition.topic().startsWith("_"))
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList());
            Map<TopicPartition, Long> ends = kafka.endOffsets(kafka.assignment());
            eventually().pollInSameThread().until(() -> {
                kafka.poll(Duration.ofMillis(200)).forEach(record -> stored.add(record.topic() + record.value()));
                return ends.keySet().stream().allMatch(partition -> kafka.position(partition) >= ends.get(partition));
            });
        }

        assertThat(Release.documents("topics.jsonl"))
                .isNotEmpty()
                .allSatisfy(record -> assertThat(stored)
                        .contains(record.path("topic").asText()
                                + record.path("payload").asText()));
    }

    @Test
    void theCommandLineOpensTheOldEndpointsAndListsTheDeadLetters(@TempDir Path folder) throws IOException {
        String endpoints = Files.readString(Release.file("endpoints.json")).replace("127.0.0.1:9745", station.kafka());
        Files.writeString(folder.resolve("endpoints.json"), endpoints);

        String list = Tools.output(
                LocalStation.command("dlq", "list", "--data", folder).toArray());

        assertThat(list.lines().filter(line -> line.contains("not JSON at line 1")))
                .hasSize(4);
        assertThat(list).contains("formatter", "encoder", "audio", "transmitter");
        assertThat(station.token()).isEqualTo("sample-token-of-no-station");
    }

    /** It answers in full whatever the validators say, so that the fetcher must know the stories themselves. */
    private static void startSite() throws IOException {
        byte[] feed = Files.readAllBytes(Release.file("feed.xml"));
        byte[] newswire = Files.readAllBytes(Release.file("newswire.json"));
        site = eventually().until(() -> HttpServer.create(SITE, 0), Objects::nonNull);
        site.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            fetched.add(path + " " + exchange.getRequestHeaders().getFirst("If-None-Match"));
            LoopbackSite.reply(200, path.equals("/all.json") ? newswire : feed).handle(exchange);
            exchange.close();
        });
        site.start();
    }

    /** JSON as it is, and anything else as its SHA-256. */
    private static JsonNode reply(String service, String path) throws Exception {
        HttpResponse<byte[]> reply =
                LocalStation.HTTP.send(station.request(service, path).build(), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(reply.statusCode())
                .as(() -> path + new String(reply.body(), UTF_8))
                .isEqualTo(200);
        return reply.headers().firstValue("Content-Type").orElse("").startsWith("application/json")
                ? Json.MAPPER.readTree(reply.body())
                : new TextNode(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(reply.body())));
    }

    private static List<String> articles(String queue) throws Exception {
        return station.json("transmitter", queue).findValuesAsText("articleId");
    }

    private static String paper() throws Exception {
        return station.json("transmitter", HF + "/text").path("text").asText();
    }
}
