package io.ryry.transmitter;

import static io.restassured.RestAssured.given;
import static io.restassured.RestAssured.when;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import io.ryry.service.StationWatch;
import io.ryry.testkit.Batches;
import io.ryry.testkit.OpenApiContract;
import io.ryry.wire.AsRun;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import io.ryry.wire.Topics;
import io.ryry.wire.config.TransmitterSettings;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TransmitterServiceTest {
    private static final String DESK = "/api/transmitters/desk";

    @Inject
    @Any
    InMemoryConnector connector;

    @Inject
    StationWatch<TransmitterSettings> station;

    @BeforeEach
    void holdRepliesAgainstOpenApi() {
        OpenApiContract.enforce();
    }

    @Test
    void routesWithNoJsonReplyServeAGeneratedClientThatAcceptsOnlyProblems() {
        operator().accept("application/problem+json").post("/api/login").then().statusCode(204);
        given().accept("application/problem+json").get("/api/log.csv").then().statusCode(200);
    }

    @Test
    void parametersTakeTheSpellingsOfTheCommandLineAndOnlyAPostRefusesUnknownOnes() {
        operator()
                .body("SAMPLE")
                .post(DESK + "/preview?width=2e1&width=30&baud=50.0&reflow=ON")
                .then()
                .body("width", equalTo(20), "baud", equalTo(50f));
        operator()
                .body("SAMPLE")
                .post(DESK + "/preview?reflow=")
                .then()
                .statusCode(400)
                .body("detail", equalTo("reflow: \"\" is neither true nor false"));
        operator()
                .body("SAMPLE")
                .post(DESK + "/preview?wide=20")
                .then()
                .statusCode(400)
                .body("detail", equalTo("wide: unknown key; known here: baud, reflow, width"));
        when().get("/api/log?limit=0").then().statusCode(400).body("detail", containsString("not between 1 and 10000"));
        when().get("/api/log?limit=1.0&other=1").then().statusCode(200);
    }

    @Test
    void aFrameGoesOutOnceAndIsLoggedWhileABadOneIsDeadLettered() throws IOException {
        byte[] frame = Json.bytes(Frames.of(
                station.current().channel("fast").orElseThrow(),
                "=sample",
                Priority.ROUTINE,
                Instant.now(),
                null,
                "SAMPLE 73\n"));
        byte[] bad =
                new String(frame, UTF_8).replace("\"baud\":300.0", "\"baud\":0").getBytes(UTF_8);
        connector.source("in").send(Batches.of(Topics.FRAMES, bad, frame, frame));

        eventually(() -> assertThat(published(Topics.AS_RUN).stream().map(row -> Json.read(row, AsRun.class)))
                .filteredOn(row -> "=sample".equals(row.articleId()))
                .extracting(AsRun::transmitter, AsRun::outcome)
                .containsExactly(tuple("wire", AsRun.Outcome.SENT)));
        assertThat(published("frames.baudot.dlq")).containsExactly(bad);
        when().get("/api/log?transmitter=wire&limit=10000")
                .then()
                .body("articleId", contains("=sample"), "kind", contains("news"));
        when().get("/api/log.csv").then().contentType("text/csv").body(containsString("news,sent,\"'=sample\""));
        when().get("/api/transmitters/wire/text").then().body("text", equalTo("SAMPLE 73\n"), "next", equalTo(10));
        when().get("/api/transmitters/wire/text?after=7").then().body("text", equalTo("73\n"));
        String telnet = when().get("/api/transmitters/wire").path("telnet");
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), Integer.parseInt(telnet.substring("127.0.0.1:".length())))) {
            socket.setSoTimeout(60_000);
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                            .lines()
                            .limit(2))
                    .endsWith("SAMPLE 73");
        }
    }

    @Test
    void onlyTheChosenTransmittersRunAndAPortThatIsAwayIsNamed() {
        when().get("/api/transmitters")
                .then()
                .body("id", contains("wire", "desk", "unplugged"), "keyer", hasItems("paper", "uart"));
        when().get("/api/transmitters/elsewhere").then().statusCode(404).contentType("application/problem+json");
        eventually(() -> when().get("/q/health/ready").then().statusCode(503).body(containsString("no-such-adapter")));
        when().get("/q/health/live").then().statusCode(200);
        when().get("/q/metrics")
                .then()
                .body(containsString("ryry_transmitter_port_up{transmitter=\"unplugged\"} 0.0"))
                .body(containsString("ryry_transmitter_watchdog_trips_total{transmitter=\"wire\"} 0.0"))
                .body(containsString("ryry_transmitter_queued_seconds{"))
                .body(containsString("ryry_transmitter_key_down_seconds{"))
                .body(containsString("ryry_transmitter_stopped{"));
        when().get("/api/station").then().body("timezone", equalTo("America/Chicago"));
    }

    @Test
    void theOperatorSendsABulletinStopsItAndRemovesIt() {
        when().post(DESK + "/stop").then().statusCode(401);
        operator().post("/api/login").then().statusCode(204);
        String item = operator()
                .body(Json.bytes(Map.of("title", "Sample", "body", Frames.lines("b", 50), "priority", "urgent")))
                .post(DESK + "/bulletins")
                .then()
                .statusCode(202)
                .extract()
                .path("id");
        eventually(() -> when().get(DESK).then().body("keyed", equalTo(true), "current.id", equalTo(item)));

        operator().post(DESK + "/stop").then().body("state", equalTo("stopped"));
        eventually(() -> when().get(DESK).then().body("keyed", equalTo(false)));
        operator().post(DESK + "/identify").then().statusCode(409);
        when().get(DESK + "/queue").then().body("id", contains(item), "priority", contains("urgent"));
        when().get(DESK + "/queue?offset=1").then().body("size()", equalTo(0));
        operator().delete(DESK + "/queue/").then().statusCode(404);
        operator().delete(DESK + "/queue/" + item).then().statusCode(204);
        operator().delete(DESK + "/queue").then().body("removed", equalTo(0));
        operator().delete(DESK + "/queue/" + item).then().statusCode(404);
        operator().post(DESK + "/disable").then().body("enabled", equalTo(false));
        operator().post(DESK + "/release").then().body("state", equalTo("disabled"));
        operator().post(DESK + "/enable").then().body("enabled", equalTo(true));
        when().get("/api/log?transmitter=desk")
                .then()
                .body("reason", hasItem("removed by the operator"), "title", hasItem("emergency stop"));
    }

    @Test
    void modeAndSpeedAreCheckedAndCanBeReset() {
        String format = "/api/transmitters/unplugged/format";
        operator()
                .body("{\"mode\": \"ascii\"}")
                .put(format)
                .then()
                .body("format.baud", equalTo(110f), "formatChosen", equalTo(true));
        operator().body("{\"baud\": 5}").put(format).then().statusCode(400).body("detail", startsWith("baud:"));
        operator().body("{\"speed\": 50}").put(format).then().statusCode(400).body("detail", startsWith("speed:"));
        operator().put(format).then().statusCode(400);
        operator().delete(format).then().body("format.baud", equalTo(45.45f));
    }

    @Test
    void theScheduleAndItsFilesAreEditedAndChecked() {
        operator()
                .body("Café test\r\n".getBytes(UTF_16))
                .put(DESK + "/files/Texts/One.txt")
                .then()
                .statusCode(204);
        when().get(DESK + "/files").then().body("name", hasItem("Texts/One.txt"));
        when().get(DESK + "/files/texts/one.TXT").then().body(equalTo("Café test\r\n"));
        String good = "01/01/2999 12:00:00 texts\\one.txt // sample\n$B75\nabsent.txt\n";
        operator()
                .body(good)
                .post(DESK + "/schedule/check")
                .then()
                .body("status", contains("ok", "ok", "missing"), "[0].start", equalTo("2999-01-01T18:00:00Z"));
        when().get(DESK + "/schedule").then().body("text", equalTo(""));
        operator().body(good).put(DESK + "/schedule").then().statusCode(200).body("entries.line", contains(1, 2, 3));
        operator().body("$B0\n").put(DESK + "/schedule").then().statusCode(400).body("detail", startsWith("line 1:"));
        when().get(DESK + "/schedule").then().body("text", equalTo(good));
        operator().delete(DESK + "/files/texts/one.txt").then().statusCode(204);
        when().get(DESK + "/files").then().body("name", not(hasItem("Texts/One.txt")));
    }

    @Test
    void filesBeyondTheTextsAreNotServed() {
        for (String name : List.of("..%2Fjournal", "..%5C..%5Cx.txt", "schedule.lst", ".hidden.txt", "a%00.txt")) {
            given().urlEncodingEnabled(false)
                    .get(DESK + "/files/" + name)
                    .then()
                    .statusCode(400);
            operator()
                    .urlEncodingEnabled(false)
                    .body("X")
                    .put(DESK + "/files/" + name)
                    .then()
                    .statusCode(400);
        }
        when().get(DESK + "/files/absent.txt").then().statusCode(404);
        when().get("/api/log?limit=10001").then().statusCode(400);
    }

    @Test
    void aPreviewGivesThePageAndItsAirTime() {
        operator()
                .body("one two three four")
                .post(DESK + "/preview?width=10&baud=75&reflow=true")
                .then()
                .body("page", equalTo("ONE TWO\nTHREE FOUR\n"), "seconds", equalTo(2.5f));
        operator().post(DESK + "/preview").then().body("lines", equalTo(0));
        operator().post(DESK + "/preview?width=1").then().statusCode(400);
    }

    private List<byte[]> published(String topic) {
        return connector.<byte[]>sink("out").received().stream()
                .filter(message -> topic.equals(message.getMetadata(OutgoingKafkaRecordMetadata.class)
                        .orElseThrow()
                        .getTopic()))
                .map(message -> message.getPayload())
                .toList();
    }

    private static RequestSpecification operator() {
        return given().header("Authorization", "Bearer test-token");
    }

    private static void eventually(ThrowingRunnable check) {
        Awaitility.await().atMost(Duration.ofMinutes(1)).untilAsserted(check);
    }
}
