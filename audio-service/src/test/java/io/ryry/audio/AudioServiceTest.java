package io.ryry.audio;

import static io.restassured.RestAssured.given;
import static io.restassured.RestAssured.when;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.ryry.modem.Wav;
import io.ryry.service.StationWatch;
import io.ryry.testkit.Batches;
import io.ryry.testkit.OpenApiContract;
import io.ryry.wire.Chunk;
import io.ryry.wire.Heading;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import io.ryry.wire.Topics;
import io.ryry.wire.config.ChannelSettings;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

@QuarkusTest
@QuarkusTestResource(TestStation.class)
class AudioServiceTest {
    @Inject
    @Any
    InMemoryConnector connector;

    @Inject
    StationWatch<ChannelSettings> station;

    S3Server s3;

    @BeforeEach
    void waitUntilReady() {
        soon().until(() -> when().get("/q/health/ready").statusCode() == 200);
    }

    @ParameterizedTest
    @CsvSource({"60wpm, 45.45", "100wpm, 75"})
    void theFirstEditionIsCutUnaskedAndMinimodemReadsItsText(String channel, double baud, @TempDir Path folder)
            throws IOException {
        send(
                channel,
                Samples.heading("first", Priority.ROUTINE, Instant.now()),
                "SAMPLE: 12 SHIPS, $3.50 (\"FAIR\")\n\nEND 1 2 3\n");
        soon().until(() -> when().get("/channels/" + channel + "/latest.wav").statusCode() == 200);
        send(channel, Samples.heading("second", Priority.FLASH, Instant.now()), Samples.lines("TWO", 2));
        soon().untilAsserted(() -> when().get("/api/channels/" + channel + "/editions/latest")
                .then()
                .body("contents.articleId", equalTo(List.of("second", "first"))));

        Path wav = Files.write(
                folder.resolve("latest.wav"),
                when().get("/channels/" + channel + "/latest.wav").asByteArray());
        String text = when().get("/channels/" + channel + "/latest.txt").asString();
        assertThat(text).isEqualTo(Samples.lines("TWO", 2) + "SAMPLE: 12 SHIPS, $3.50 (\"FAIR\")\n\nEND 1 2 3\n");
        assertThat(Samples.minimodem(wav, baud)).isEqualTo(text);
        cut(channel).then().statusCode(200).body("number", equalTo(2));
        assertThat(when().get("/channels/" + channel + "/podcast.xml").asString())
                .containsOnlyOnce("<item>")
                .contains("Edition 2");

        Chunk announced = published(Topics.CHUNKS).stream()
                .map(message -> Json.read(message, Chunk.class))
                .filter(chunk -> chunk.channel().equals(channel))
                .findFirst()
                .orElseThrow();
        assertThat(when().get(announced.url()).asByteArray()).isEqualTo(Files.readAllBytes(s3.file(announced.key())));
        when().get("/api/channels/" + channel + "/chunks?limit=1").then().body("articleId", equalTo(List.of("second")));
        when().get("/q/metrics").then().body(containsString("ryry_edition_age_seconds{channel=\"" + channel + "\"}"));
    }

    @BeforeEach
    void holdRepliesAgainstOpenApi() {
        OpenApiContract.enforce();
    }

    @Test
    void anEditionHasRangesValidatorsContentsAndAFeed() throws Exception {
        String title = "<script>alert(1)</script> & \u0001\uFFFF]]>";
        send(
                "ranges",
                new Heading(
                        "markup",
                        title,
                        null,
                        null,
                        null,
                        "javascript:alert(1)",
                        null,
                        null,
                        Priority.ROUTINE,
                        Instant.now()),
                Samples.lines("R", 8));
        cut("ranges");
        String url = given().redirects()
                .follow(false)
                .get("/channels/ranges/latest.wav")
                .then()
                .statusCode(302)
                .header("Cache-Control", "no-store")
                .extract()
                .header("Location");
        assertThat(url).matches("/channels/ranges/editions/\\d{8}T\\d{6}Z-\\w+\\.wav");
        Response whole = when().get(url);
        byte[] wav = whole.asByteArray();
        String tag = whole.header("ETag");

        when().head(url)
                .then()
                .statusCode(200)
                .header("Content-Length", String.valueOf(wav.length))
                .header("Cache-Control", containsString("immutable"));
        for (int[] range :
                new int[][] {{0, 0}, {40, 80_100}, {80_043, wav.length - 7_000}, {wav.length - 1, wav.length - 1}}) {
            Response part = given().header("Range", "bytes=" + range[0] + "-" + range[1])
                    .header("If-Range", tag)
                    .get(url);
            part.then()
                    .statusCode(206)
                    .header("Content-Range", "bytes " + range[0] + "-" + range[1] + "/" + wav.length);
            assertThat(part.asByteArray()).isEqualTo(Arrays.copyOfRange(wav, range[0], range[1] + 1));
        }
        given().header("Range", "bytes=" + wav.length + "-")
                .get(url)
                .then()
                .statusCode(416)
                .header("Content-Range", "bytes */" + wav.length);
        given().header("Range", "bytes=5-")
                .header("If-Range", "\"other\"")
                .get(url)
                .then()
                .statusCode(200);
        given().header("If-None-Match", tag).get(url).then().statusCode(304);

        JsonPath edition = when().get("/api/channels/ranges/editions/latest").jsonPath();
        assertThat(edition.getString("contents[0].title")).isEqualTo(title);
        assertThat(edition.getString("contents[0].link")).isNull();
        assertThat(edition.getDouble("contents[0].start")).isEqualTo(10);
        assertThat(edition.getLong("bytes")).isEqualTo(wav.length);
        JsonPath timing = when().get(edition.getString("timingUrl")).jsonPath();
        assertThat(timing.getString("text")).isEqualTo(Samples.lines("R", 8));
        assertThat(timing.getList("millis", Integer.class))
                .hasSize(Samples.lines("R", 8).length())
                .isSorted();

        Document buffer = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        when().get("/channels/ranges/podcast.xml").asByteArray()));
        assertThat(attribute(buffer, "enclosure", "url"))
                .isEqualTo(RestAssured.baseURI + ":" + RestAssured.port + url.replace(".wav", ".mp3"));
        assertThat(buffer.getElementsByTagName("description").item(1).getTextContent())
                .contains("&lt;script&gt;")
                .doesNotContain("<script>");
    }

    @Test
    void thePodcastHasWhatDirectoriesDemandAndAnMp3ThatMinimodemReads(@TempDir Path scratch) throws Exception {
        send("podcast", Samples.heading("cast", Priority.ROUTINE, Instant.now()), Samples.lines("CAST", 5));
        cut("podcast");
        Document feed = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(when().get("/channels/podcast/podcast.xml").asInputStream());

        Map.of("language", "en", "itunes:author", "N0CALL", "itunes:explicit", "false")
                .forEach((tag, text) -> assertThat(
                                feed.getElementsByTagName(tag).item(0).getTextContent())
                        .isEqualTo(text));
        assertThat(attribute(feed, "itunes:category", "text")).isEqualTo("News");
        BufferedImage cover =
                ImageIO.read(when().get(attribute(feed, "itunes:image", "href")).asInputStream());
        assertThat(cover.getWidth()).isEqualTo(cover.getHeight()).isBetween(1400, 3000);
        assertThat(cover.getColorModel().hasAlpha()).isFalse();

        String url = attribute(feed, "enclosure", "url");
        String length = attribute(feed, "enclosure", "length");
        when().head(url)
                .then()
                .contentType(attribute(feed, "enclosure", "type"))
                .contentType("audio/mpeg")
                .header("Content-Length", length)
                .header("Accept-Ranges", "bytes");
        byte[] range = given().header("Range", "bytes=70001-150000")
                .get(url)
                .then()
                .statusCode(206)
                .extract()
                .asByteArray();
        byte[] mp3 = when().get("/channels/podcast/latest.mp3").asByteArray();
        assertThat(mp3).hasSize(Integer.parseInt(length));
        assertThat(range).isEqualTo(Arrays.copyOfRange(mp3, 70_001, 150_001));
        assertThat(Samples.minimodem(Samples.fromMp3(mp3, scratch), 45.45)).isEqualTo(Samples.lines("CAST", 5));
    }

    private static String attribute(Document xml, String tag, String name) {
        return xml.getElementsByTagName(tag)
                .item(0)
                .getAttributes()
                .getNamedItem(name)
                .getNodeValue();
    }

    @Test
    void aDownloadArrivesWholeWhileItsEditionIsReplacedAndS3Restarts() throws IOException {
        send("churn", Samples.heading("old", Priority.ROUTINE, Instant.now()), Samples.lines("OLD", 10));
        String url = cut("churn").path("url");
        byte[] expected = when().get(url).asByteArray();
        try (Socket download = open(url)) {
            // Too late for the first edition, which would else be cut again and kept.
            send(
                    "churn",
                    Samples.heading("new", Priority.ROUTINE, Instant.now().plusSeconds(600)),
                    Samples.lines("NEW", 10));
            cut("churn").then().statusCode(201);
            when().get(url).then().statusCode(404);
            soon().until(() -> !s3.files("leases").isEmpty());
            s3.close();
            try {
                soon().untilAsserted(() ->
                        when().get("/q/health/ready").then().statusCode(503).body(containsString("S3 at")));
                when().get("/channels/churn/latest.txt").then().statusCode(503).header("Retry-After", "5");
            } finally {
                s3.start();
            }
            assertThat(Arrays.mismatch(download.getInputStream().readNBytes(expected.length), expected))
                    .isEqualTo(-1);
        }
        soon().untilAsserted(() -> when().get("/q/metrics").then().body(containsString("ryry_downloads 0.0")));
    }

    @Test
    void listenersAreCountedAndBounded() throws IOException {
        List<Socket> listeners = new ArrayList<>();
        try {
            for (int i = 0; i < 8; i++) {
                listeners.add(open("/channels/empty/live." + (i == 0 ? "mp3" : "wav")));
            }
            assertThat(listeners.get(0).getInputStream().read())
                    .as("the sync byte of an MP3 frame")
                    .isEqualTo(0xFF);
            assertThat(listeners.get(1).getInputStream().readNBytes(16_000))
                    .hasSize(16_000)
                    .startsWith(Wav.endlessHeader(8000, 8));
            when().get("/channels/empty/live.wav").then().statusCode(503).contentType("application/problem+json");
            when().get("/q/metrics").then().body(containsString("ryry_live_listeners{channel=\"empty\"} 8.0"));
        } finally {
            for (Socket listener : listeners) {
                listener.close();
            }
        }
        soon().untilAsserted(() -> when().get("/api/channels/empty").then().body("listeners", equalTo(0)));
        when().head("/channels/empty/live.mp3").then().statusCode(200).contentType("audio/mpeg");
        when().get("/channels/empty/live.m3u")
                .then()
                .body(equalTo("#EXTM3U\n#EXTINF:-1,N0CALL empty\n" + RestAssured.baseURI + ":" + RestAssured.port
                        + "/channels/empty/live.mp3\n"));
    }

    @Test
    void downloadsAreBoundedAndAHangUpFreesItsPlace() throws IOException {
        send("large", Samples.heading("large", Priority.ROUTINE, Instant.now()), Samples.lines("L", 5));
        String url = cut("large").path("url");
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 8; i++) {
                stalled.add(open(url));
            }
            when().get(url).then().statusCode(503).header("Retry-After", "5");
            when().head(url).then().statusCode(200);
        } finally {
            for (Socket download : stalled) {
                download.close();
            }
        }
        soon().untilAsserted(() -> when().get("/q/metrics").then().body(containsString("ryry_downloads 0.0")));
        given().header("Range", "bytes=0-3").get(url).then().statusCode(206).body(equalTo("RIFF"));
    }

    @Test
    void refusalsNameTheirCause() {
        when().get("/channels/empty/latest.wav")
                .then()
                .statusCode(404)
                .body("detail", containsString("no edition yet"));
        when().get("/channels/nope/latest.wav").then().statusCode(404).body("detail", containsString("60wpm, 100wpm"));
        when().get("/api/channels/empty/editions/20200101T000000Z-0")
                .then()
                .statusCode(404)
                .body("detail", containsString("last 10"));
        when().get("/channels/empty/chunks/..%2Fmanifests%2F0000000001.json")
                .then()
                .statusCode(404);
        when().get("/api/channels/empty/chunks?limit=10001")
                .then()
                .statusCode(400)
                .body("detail", containsString("10000"));
        when().post("/api/channels/empty/editions").then().statusCode(401);
        cut("empty").then().statusCode(409);
        when().get("/api/channels")
                .then()
                .body("id", hasItems("60wpm", "empty"))
                .body("settings.baud", hasItem(45.45f));
        when().get("/q/openapi")
                .then()
                .body(containsString("/channels/{id}/live.mp3"), containsString("/api/channels/{id}/chunks"));
    }

    @Test
    void aWithdrawalEmptiesTheChunkListAndTheLatestEditionAndIsNoDeadLetter() {
        send("changing", Samples.heading("untrue", Priority.ROUTINE, Instant.now()), Samples.lines("UNTRUE", 1));
        String old = cut("changing").path("self");

        connector.source("in").send(Batches.of(Topics.FRAMES, Json.bytes(Samples.withdrawal("untrue", Instant.now()))));

        soon().untilAsserted(() -> {
            when().get("/channels/changing/latest.txt").then().statusCode(200).body(equalTo(""));
            when().get("/api/channels/changing/chunks").then().body(equalTo("[]"));
        });
        when().get(old).then().body("contents.ended", equalTo(List.of("withdrawn")));
        assertThat(published("frames.baudot.dlq")).noneMatch(value -> new String(value, UTF_8).contains("untrue"));
    }

    @Test
    void aFrameForAnUnknownChannelIsDeadLettered() {
        connector
                .source("in")
                .send(Batches.of(
                        Topics.FRAMES,
                        Json.bytes(Samples.frame(
                                Samples.channel(Map.of()),
                                Samples.heading("stray", Priority.ROUTINE, Instant.now()),
                                "SAMPLE"))));
        soon().untilAsserted(() -> assertThat(published("frames.baudot.dlq"))
                .map(value -> new String(value, UTF_8))
                .singleElement()
                .asString()
                .contains("stray"));
    }

    private void send(String channel, Heading article, String text) {
        connector
                .source("in")
                .send(Batches.of(
                        Topics.FRAMES,
                        Json.bytes(
                                Samples.frame(station.current().channel(channel).orElseThrow(), article, text))));
        soon().untilAsserted(() ->
                when().get("/api/channels/" + channel + "/chunks").then().body("articleId", hasItem(article.id())));
    }

    private List<byte[]> published(String topic) {
        return List.copyOf(connector.<byte[]>sink("out").received()).stream()
                .filter(message -> topic.equals(message.getMetadata(OutgoingKafkaRecordMetadata.class)
                        .orElseThrow()
                        .getTopic()))
                .map(message -> message.getPayload())
                .toList();
    }

    private static Response cut(String channel) {
        return given().header("Authorization", "Bearer test-token").post("/api/channels/" + channel + "/editions");
    }

    /** A connection with a small window, read up to the start of the body. */
    private static Socket open(String path) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(128 * 1024);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), RestAssured.port));
        socket.getOutputStream().write(("GET " + path + " HTTP/1.0\r\n\r\n").getBytes(US_ASCII));
        InputStream in = socket.getInputStream();
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = in.read();
            assertThat(next).as("after " + head).isNotNegative();
            head.append((char) next);
        }
        assertThat(head).startsWith("HTTP/1.0 200");
        return socket;
    }

    private static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(1));
    }
}
