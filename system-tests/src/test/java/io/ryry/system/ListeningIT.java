package io.ryry.system;

import static io.ryry.system.LocalStation.HTTP;
import static io.ryry.system.LocalStation.eventually;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A station with two audio instances. The live recordings take a real minute, so the tests run side by side. */
class ListeningIT {
    private static final String STATION = """
            sources: []
            transmitters: []
            channels:
              - {id: live, sources: [live]}
              - {id: idle, sources: [none], rate: 48000, bits: 16}
              - {id: churn, sources: [churn], rate: 48000, bits: 16, editions: {keep: 1, every: 5s, max-age: 10s}}
            """;

    @TempDir
    static Path folder;

    private static LocalStation station;
    private static Process second;
    private static int secondPort;
    private static Socket stalled;
    private static CompletableFuture<Path> liveWav;
    private static CompletableFuture<Path> liveMp3;

    @BeforeAll
    static void start() throws Exception {
        station = new LocalStation(folder, STATION).start();
        for (String word : List.of("first", "second", "third")) {
            station.send(
                    Map.of("source", "live", "title", "Sample: " + word, "body", "The " + word + " of 3 samples."));
        }
        eventually().until(() -> station.rendered("live").size() == 3);
        stalled = open(station.port(), "/channels/idle/live.wav");
        // Two articles, and the identification that a busy machine may put before them.
        liveWav = record("live.wav", 44 + 68 * 8000);
        liveMp3 = record("live.mp3", 68 * 4000);
        startSecondInstance();
    }

    @AfterAll
    static void stop() throws IOException {
        if (second != null) {
            second.destroyForcibly().onExit().join();
        }
        if (stalled != null) {
            stalled.close();
        }
        if (station != null) {
            station.close();
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void anEditionArrivesWholeFromOneInstanceWhileTheOtherCutsAndRemoves() throws Exception {
        JsonNode old = cutWith("Sample to download", "A sample of some length. ".repeat(8));
        String url = old.path("url").asText();
        byte[] expected = HTTP.send(station.request("audio", url).build(), BodyHandlers.ofByteArray())
                .body();
        Path lead = object(url.replace(".wav", ".lead"));
        try (Socket download = open(secondPort, url)) {
            JsonNode next = cutWith("Sample to replace it", "Short.");
            JsonNode last = cutWith("Sample to replace that", "Short.");
            // The newer edition had no listener, so once it has gone the older one is overdue.
            eventually()
                    .until(() -> !Files.exists(object(next.path("url").asText().replace(".wav", ".lead"))));
            assertThat(station.get("audio", url).statusCode()).isEqualTo(404);
            assertThat(Json.MAPPER
                            .readTree(fromSecond("/api/channels/churn/editions").body())
                            .findValuesAsText("name"))
                    .containsExactly(last.path("name").asText());

            assertThat(lead).exists();
            assertThat(Arrays.mismatch(download.getInputStream().readAllBytes(), expected))
                    .isEqualTo(-1);
        }
        eventually().until(() -> !Files.exists(lead));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void eachInstanceOffersTheChunksOfBoth() throws Exception {
        // Until the group has settled, one instance may have all the partitions.
        eventually().until(() -> {
            station.send(Map.of("source", "none", "title", "Sample " + System.nanoTime(), "body", "X"));
            return Files.readString(folder.resolve("second.log")).contains("rendered for idle")
                    && station.log("audio").contains("rendered for idle");
        });
        eventually()
                .untilAsserted(() -> assertThat(Json.MAPPER
                                .readTree(fromSecond("/api/channels/idle/chunks?limit=10000")
                                        .body())
                                .findValuesAsText("articleId"))
                        .isEqualTo(station.rendered("idle"))
                        .hasSizeGreaterThan(1));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void minimodemReadsAMinuteOfEachLiveStreamAcrossAJoin() throws Exception {
        station.post("audio", "/api/channels/live/editions", Map.of());
        String text = station.get("audio", "/channels/live/latest.txt").body();
        Path fromMp3 = folder.resolve("from-mp3.wav");
        Tools.output("ffmpeg", "-v", "error", "-i", liveMp3.get(3, TimeUnit.MINUTES), fromMp3);

        for (Path wav : List.of(liveWav.get(3, TimeUnit.MINUTES), fromMp3)) {
            String printed = Tools.output("minimodem", "--rx", "-q", "-M", 2125, "-S", 2295, "-f", wav, "rtty")
                    .replace("\r", "");
            // If S3 is slow to give the first article the station identifies, and the recording ends inside a
            // character.
            String news = printed.replaceFirst("^(RY)+\n", "");
            assertThat(news).contains("THE FIRST OF 3 SAMPLES.", "THE SECOND OF 3 SAMPLES.");
            assertThat(text.repeat(2)).startsWith(news.substring(0, news.length() - 1));
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aListenerWhoTakesNothingIsDropped() {
        eventually()
                .untilAsserted(
                        () -> assertThat(station.get("audio", "/q/metrics").body())
                                .contains("ryry_live_dropped_total 1.0", "ryry_live_listeners{channel=\"idle\"} 0.0"));
    }

    private static JsonNode cutWith(String title, String body) throws Exception {
        String id = station.send(Map.of("source", "churn", "title", title, "body", body));
        return eventually()
                .until(
                        () -> station.json("audio", "/api/channels/churn/editions/latest"),
                        edition -> edition.findValuesAsText("articleId").contains(id));
    }

    private static void startSecondInstance() throws IOException {
        secondPort = LocalStation.freePorts();
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Checkout.file("audio-service/target/quarkus-app/quarkus-run.jar")
                                .toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("second.log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "QUARKUS_HTTP_PORT", String.valueOf(secondPort),
                        "KAFKA_BOOTSTRAP_SERVERS", station.kafka(),
                        "RYRY_CONFIG", folder.resolve("station.yaml").toString(),
                        "RYRY_TOKEN", station.token(),
                        "RYRY_S3_ENDPOINT", station.url("s3"),
                        "RYRY_S3_ACCESS_KEY", "ryry",
                        "RYRY_S3_SECRET_KEY",
                                Files.readString(station.data().resolve("s3-secret"))
                                        .strip()));
        second = builder.start();
        eventually().until(() -> fromSecond("/q/health/ready").statusCode() == 200);
    }

    private static HttpResponse<String> fromSecond(String path) throws IOException, InterruptedException {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + secondPort + path))
                        .build(),
                BodyHandlers.ofString());
    }

    private static Path object(String path) {
        return station.data().resolve("s3/ryry" + path);
    }

    private static CompletableFuture<Path> record(String stream, int bytes) throws IOException, InterruptedException {
        InputStream body = HTTP.send(
                        station.request("audio", "/channels/live/" + stream).build(), BodyHandlers.ofInputStream())
                .body();
        return CompletableFuture.supplyAsync(
                () -> {
                    try (body) {
                        return Files.write(folder.resolve(stream), body.readNBytes(bytes));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                work -> new Thread(work).start());
    }

    /** A connection with a small window, read up to the start of the body. */
    private static Socket open(int port, String path) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(128 * 1024);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream().write(("GET " + path + " HTTP/1.0\r\n\r\n").getBytes(US_ASCII));
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("after " + head).isNotNegative();
            head.append((char) next);
        }
        assertThat(head).startsWith("HTTP/1.0 200");
        return socket;
    }
}
