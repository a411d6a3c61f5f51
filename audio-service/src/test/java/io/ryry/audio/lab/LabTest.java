package io.ryry.audio.lab;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.ryry.modem.Wav;
import io.ryry.testkit.OpenApiContract;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No request here carries the token. */
@QuarkusTest
class LabTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TestHTTPResource
    URI root;

    private OpenApiContract contract;

    @BeforeEach
    void readOpenApi() {
        contract = new OpenApiContract();
    }

    @ParameterizedTest
    @CsvSource({"tape", "render", "decode"})
    void openApiDeclaresEveryOptionThatARouteKnows(String route) throws Exception {
        String refusal = new String(post(route + "?unheard-of=1", "RY").body(), UTF_8);
        List<String> declared =
                RestAssured.get("/q/openapi?format=json").path("paths.'/api/lab/" + route + "'.post.parameters.name");

        // The option figures is a table, which a query cannot give.
        assertThat(refusal.replace("figures, ", "")).contains("known here: " + String.join(", ", declared) + '"');
    }

    @Test
    void servesItsPage() throws Exception {
        assertThat(new String(get("/lab").body(), UTF_8)).contains("<title>Signal lab</title>");
    }

    @Test
    void minimodemReadsWhatItRenders(@TempDir Path folder) throws Exception {
        Path wav =
                Files.write(folder.resolve("lab.wav"), post("render", "Café 73").body());

        assertThat(Tools.output("minimodem", "--rx", "-q", "-M", 2125, "-S", 2295, "-f", wav, "rtty"))
                .isEqualTo("CAFE 73\r\r\n");
    }

    @ParameterizedTest
    @CsvSource({
        "rtty, &baud=50&shift=425, RYRY THE FOX 123",
        "ascii, '', The quick fox 123",
        "tdd, '', HELLO THERE GA",
        "bell103, '', The quick brown fox 123",
        "v21, &bits=16&rate=11025, The quick brown fox 123",
        "cw, &wpm=12&farnsworth=18&tone=600, CQ DE N0CALL <SK>",
        "dtmf, '', 5550123*#"
    })
    void everyModeReadsBackAndItsTapeFitsItsAudio(String mode, String options, String text) throws Exception {
        JsonNode tape = json(post("tape?tail=0.5&mode=" + mode + options, text));
        byte[] wav = post("render?tail=0.5&mode=" + mode + options, text).body();
        JsonNode copy = json(post("decode?mode=" + mode, BodyPublishers.ofByteArray(wav)));

        assertThat(copy.path("text").asText().strip()).isEqualTo(text);
        assertThat(String.join("", tape.findValuesAsText("prints")).strip()).isEqualTo(text);
        assertThat(wav).hasSize(tape.path("bytes").asInt());
        assertThat(tape.findValues("end").stream()
                                .mapToDouble(JsonNode::asDouble)
                                .max()
                                .orElseThrow()
                        + 0.5)
                .isCloseTo(copy.path("seconds").asDouble(), within(0.01));
    }

    @Test
    void sitorIsFoundUntoldAndItsTapeLeavesRoomForThePhasing() throws Exception {
        JsonNode tape = json(post("tape?mode=sitor-b&preformatted=true", "a\nb"));
        byte[] wav = post("render?mode=sitor-b&preformatted=true", "a\nb").body();

        assertThat(json(post("decode", BodyPublishers.ofByteArray(wav)))
                        .path("text")
                        .asText())
                .isEqualTo("A\nB\n");
        assertThat(tape.findValues("start").stream().map(start -> Math.round(start.asDouble() / 0.14)))
                .containsExactly(33L, 34L, 35L, 36L, 43L, 44L, 45L, 46L);
        assertThat(tape.path("slots")).hasSize(2 * 20);
    }

    @Test
    void theTapeHasTheCodesAndTheMorse() throws Exception {
        assertThat(json(post("tape", BodyPublishers.ofString("ry", UTF_16))).findValuesAsText("code"))
                .containsSubsequence("31", "10", "21", "8", "2");
        assertThat(json(post("tape?mode=cw", "A <SK>")).findValuesAsText("morse"))
                .startsWith(".-", "", "...-.-");
    }

    @Test
    void theSweepPeaksAtTheTone() throws Exception {
        byte[] wav = post("render?lead=3&mark=1500", "").body();

        JsonNode sweep = json(post("decode", BodyPublishers.ofByteArray(wav))).path("sweep");

        JsonNode peak = sweep.valueStream()
                .max(Comparator.comparing(level -> level.path("db").asDouble()))
                .orElseThrow();
        assertThat(peak.path("hz").asInt()).isEqualTo(1500);
    }

    @ParameterizedTest
    @CsvSource({
        "render?baud=fast, RY, 1, 400, baud: ",
        "render?bawd=50, RY, 1, 400, bawd: unknown key",
        "tape?baud=50&baud=75, RY, 1, 400, given twice",
        "render?mode=dtmf, HELLO, 1, 400, DTMF has no key",
        "render, ' ', 1, 400, nothing to send",
        "tape, R, 2001, 413, 2000 characters",
        "tape, R, 20000, 413, 2000 characters",
        "tape?baud=300, ‰, 2000, 413, 10000 line codes",
        "render?lead=3600, RY, 1, 413, 600 seconds",
        "render?lead=500&rate=48000, RY, 1, 413, 16000000 bytes",
        "decode, not a recording, 1, 400, not a WAV file",
        "decode, '', 1, 400, empty"
    })
    void refusesWithTheCause(String route, String text, int times, int status, String cause) throws Exception {
        assertRefused(post(route, text.repeat(times)), status, cause);
    }

    @Test
    void refusesARecordingThatIsTooLongOrTooLarge() throws Exception {
        byte[] tooLong = Arrays.copyOf(Wav.endlessHeader(2000, 8), 2000 * 610);
        byte[] tooLarge = Arrays.copyOf(Wav.endlessHeader(192_000, 16), LabLimits.WAV_BYTES + 1);

        assertRefused(post("decode?mode=dtmf", BodyPublishers.ofByteArray(tooLong)), 413, "600 seconds");
        BodyPublisher ofUnknownLength = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooLarge));
        assertRefused(post("decode?mode=dtmf", ofUnknownLength), 413, "16000000 bytes");
    }

    @Test
    void uploadsThatStallHoldTheirTurnsUntilTheyHangUp() throws Exception {
        try (Socket first = new Socket(root.getHost(), root.getPort());
                Socket second = new Socket(root.getHost(), root.getPort())) {
            stall(first);
            stall(second);

            HttpResponse<byte[]> refusal = post("tape", "RY");
            assertRefused(refusal, 429, "your other requests");
            assertThat(refusal.headers().firstValue("Retry-After")).hasValue("2");
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> post("tape", "RY").statusCode() == 200);
    }

    @Test
    void describesModesAlphabetsAndOscillators() throws Exception {
        assertThat(json(get("/api/lab/modes")).findValuesAsText("mode"))
                .containsExactly("rtty", "ascii", "tdd", "bell103", "v21", "cw", "dtmf", "sitor-b");
        JsonNode type = json(get("/api/lab/channels/60wpm/type"));
        assertThat(type.at("/letters/10").asText() + type.at("/figures/10").asText())
                .isEqualTo("R4");
        assertRefused(get("/api/lab/channels/none/type"), 404, "no channel");
        JsonNode trial = json(get("/api/lab/oscillators"));
        assertThat(trial.findValuesAsText("name")).contains("table", "phasor", "goertzel", "coupled");
        assertThat(trial.findValues("errors").stream().flatMap(JsonNode::valueStream))
                .as("every error is below a step of 8-bit audio, as the page says")
                .allSatisfy(error -> assertThat(error.asDouble()).isStrictlyBetween(0.0, 1 / 256.0));
    }

    /** Returns once the lab has begun to read the body, which never comes. */
    private static void stall(Socket socket) throws IOException {
        String head =
                "POST /api/lab/decode HTTP/1.1\r\nHost: lab\r\nExpect: 100-continue\r\nContent-Length: 99\r\n\r\n";
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write(head.getBytes(US_ASCII));
        assertThat(new String(socket.getInputStream().readNBytes(12), US_ASCII)).isEqualTo("HTTP/1.1 100");
    }

    private static void assertRefused(HttpResponse<byte[]> reply, int status, String cause) throws IOException {
        assertThat(Json.MAPPER.readTree(reply.body()).path("detail").asText()).contains(cause);
        assertThat(reply.statusCode()).isEqualTo(status);
    }

    private static JsonNode json(HttpResponse<byte[]> reply) throws IOException {
        assertThat(reply.statusCode()).as(new String(reply.body(), UTF_8)).isEqualTo(200);
        return Json.MAPPER.readTree(reply.body());
    }

    private HttpResponse<byte[]> get(String path) throws IOException, InterruptedException {
        return HTTP.send(HttpRequest.newBuilder(root.resolve(path)).build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private HttpResponse<byte[]> post(String route, String text) throws IOException, InterruptedException {
        return post(route, BodyPublishers.ofString(text));
    }

    /** With the type that curl gives a body unless it is told another. */
    private HttpResponse<byte[]> post(String route, BodyPublisher body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(root.resolve("/api/lab/" + route))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .timeout(Duration.ofMinutes(2))
                .POST(body)
                .build();
        HttpResponse<byte[]> reply = HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
        String type = reply.headers().firstValue("Content-Type").orElse("");
        contract.check("POST", request.uri(), reply.statusCode(), type, () -> new String(reply.body(), UTF_8));
        return reply;
    }
}
