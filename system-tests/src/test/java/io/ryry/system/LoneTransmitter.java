package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.wire.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** The packaged transmitter service under line_tap, with Kafka away and a file as its only sound card. */
final class LoneTransmitter implements AutoCloseable {
    private static final String TOKEN = "sample-token";

    private final Path folder;
    private final int port;
    private Process process;

    /** It uses {@code port} for HTTP, and looks for Kafka in vain on the next. */
    LoneTransmitter(Path folder, int port, String yaml) throws IOException {
        this.folder = folder;
        this.port = port;
        Files.writeString(folder.resolve("station.yaml"), yaml);
        Files.writeString(
                folder.resolve("alsa.conf"),
                "pcm.default { type file slave.pcm { type null } format raw truncate false file \"" + sound()
                        + "\" }\n");
        TappedPort.buildTap(folder);
    }

    LoneTransmitter start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx96m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Checkout.file("transmitter-service/target/quarkus-app/quarkus-run.jar")
                                .toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("service.log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "LD_PRELOAD",
                        folder.resolve("line_tap.so").toString(),
                        "LINE_TAP",
                        "lines.log",
                        "LINE_TAP_DATA",
                        "data.log",
                        "ALSA_CONFIG_PATH",
                        folder.resolve("alsa.conf").toString(),
                        "QUARKUS_HTTP_PORT",
                        String.valueOf(port),
                        "KAFKA_BOOTSTRAP_SERVERS",
                        "127.0.0.1:" + (port + 1),
                        "RYRY_CONFIG",
                        "station.yaml",
                        "RYRY_DATA",
                        "data",
                        "RYRY_TOKEN",
                        TOKEN,
                        "RYRY_TELNET_PORT",
                        "0"));
        process = builder.start();
        eventually().until(() -> !process.isAlive() || get("/q/health/live").contains("UP"));
        assertThat(process.isAlive())
                .as(Files.readString(folder.resolve("service.log")))
                .isTrue();
        return this;
    }

    Process process() {
        return process;
    }

    /** Raw 16-bit samples of all that has been played. */
    Path sound() {
        return folder.resolve("sound.raw");
    }

    String get(String path) throws IOException, InterruptedException {
        return LocalStation.HTTP
                .send(request(path).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    JsonNode state(String id) throws IOException, InterruptedException {
        return Json.MAPPER.readTree(get("/api/transmitters/" + id));
    }

    void change(String method, String id, String route, String body) throws IOException, InterruptedException {
        HttpRequest request = request("/api/transmitters/" + id + "/" + route)
                .header("Authorization", "Bearer " + TOKEN)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> reply = LocalStation.HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(reply.statusCode()).as(reply.body()).isLessThan(300);
    }

    void bulletin(String id, String text) throws IOException, InterruptedException {
        change("POST", id, "bulletins", Json.text(Map.of("body", text, "preformatted", true)));
    }

    void awaitSilence(String id) {
        eventually().until(() -> {
            JsonNode state = state(id);
            return state.path("queued").asInt() == 0 && !state.path("keyed").asBoolean();
        });
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(1));
    }
}
