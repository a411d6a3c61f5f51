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
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * Today's station on the data folder that a release left, a minute after it stopped. record-release.py tells what is in
 * it. The replies before any change are taken at the start, so that the tests can run in any order.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class UpgradedStation {
    /** The path and the If-None-Match of each request to the site. */
    final List<String> fetched = new CopyOnWriteArrayList<>();

    LocalStation station;

    private final Release release;
    private final InetSocketAddress siteAddress;
    private final Map<String, String> pages = new ConcurrentHashMap<>();
    private final List<JsonNode> served = new ArrayList<>();
    private HttpServer site;

    /** The fetcher's notes are about addresses, so the site needs the port that it had then. */
    UpgradedStation(Release release, int sitePort) {
        this.release = release;
        siteAddress = new InetSocketAddress(InetAddress.getLoopbackAddress(), sitePort);
    }

    @AfterAll
    void stop() {
        if (station != null) {
            station.close();
        }
        if (site != null) {
            site.stop(0);
        }
    }

    @Test
    void whatWasServedIsServedAsBefore() throws IOException {
        List<JsonNode> released = release.documents("served.jsonl");

        assertThat(served).isNotEmpty().hasSameSizeAs(released);
        for (int i = 0; i < released.size(); i++) {
            Release.assertKept(
                    released.get(i).path("path").asText(), released.get(i).path("reply"), served.get(i));
        }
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

        assertThat(release.documents("topics.jsonl"))
                .isNotEmpty()
                .allSatisfy(record -> assertThat(stored)
                        .contains(record.path("topic").asText()
                                + record.path("payload").asText()));
    }

    String sample(String name) throws IOException {
        return Files.readString(release.file(name));
    }

    void serve(String path, String page) {
        pages.put(path, page);
    }

    void start(Path folder) throws IOException {
        startSite();
        station = new LocalStation(folder, sample("station.yaml"));
        Tools.output("tar", "-xzf", release.file("data.tar.gz"), "-C", Files.createDirectory(station.data()));
        // Every file in the archive bears the time at which the station stopped.
        Instant stopped =
                Files.getLastModifiedTime(station.data().resolve("version")).toInstant();
        String clock = ClockAgent.flag(folder, stopped.plusSeconds(60));
        for (String part : List.of("kafka", "fetcher", "formatter", "encoder", "audio", "transmitter")) {
            station.withEnvironment("RYRY_" + part.toUpperCase(Locale.ROOT) + "_JAVA_OPTS", clock);
        }
        station.start();
    }

    void askWhatWasServed() throws Exception {
        for (JsonNode request : release.documents("served.jsonl")) {
            served.add(
                    reply(request.path("service").asText(), request.path("path").asText()));
        }
    }

    /** The article id of each item in a transmitter's queue. */
    List<String> queued(String transmitter) throws Exception {
        return station.json("transmitter", "/api/transmitters/" + transmitter + "/queue")
                .findValuesAsText("articleId");
    }

    /** What a transmitter has sent since the upgrade. */
    String paper(String transmitter) throws Exception {
        return station.json("transmitter", "/api/transmitters/" + transmitter + "/text")
                .path("text")
                .asText();
    }

    /** It answers in full whatever the validators say, so that the fetcher must know the stories themselves. */
    private void startSite() {
        site = eventually().until(() -> HttpServer.create(siteAddress, 0), Objects::nonNull);
        site.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            fetched.add(path + " " + exchange.getRequestHeaders().getFirst("If-None-Match"));
            LoopbackSite.reply(pages.containsKey(path) ? 200 : 404, pages.getOrDefault(path, ""))
                    .handle(exchange);
            exchange.close();
        });
        site.start();
    }

    /** JSON as it is, and anything else as its SHA-256. */
    private JsonNode reply(String service, String path) throws Exception {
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
}
