package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sends articles while each part is killed in turn, and while the store is blocked and full. It prints how long each
 * part took to pass an article again. benchmarks/faults runs it with 1,000 articles and judges those times.
 */
class FaultRunIT {
    private static final int ARTICLES = Integer.getInteger("ryry.faults.articles", 180);
    private static final List<String> CHANNELS = List.of("60wpm", "100wpm");
    private static final List<String> TRANSMITTERS = List.of("slow", "fast");
    private static final List<String> PARTS =
            List.of("fetcher", "formatter", "encoder", "audio", "transmitter", "kafka", "s3");
    private static final int FAULTS = PARTS.size() + 2;

    private final List<String> accepted = new CopyOnWriteArrayList<>();
    private final ExecutorService producer = Executors.newSingleThreadExecutor();
    private LocalStation station;
    private int faults;

    private interface Fault {
        void strike() throws Exception;
    }

    @AfterEach
    void stop() {
        producer.shutdownNow();
        if (station != null) {
            station.close();
        }
    }

    @Test
    void everyAcceptedArticleIsRenderedOncePerChannelAndQueuedOncePerTransmitter(@TempDir Path folder)
            throws Exception {
        Tools.require("prlimit");
        station = new LocalStation(folder, """
                transmitters:
                  - {id: slow, channel: 60wpm, max-queue: 30d}
                  - {id: fast, channel: 100wpm, max-queue: 30d}
                """).start();
        send("first");
        awaitDelivery();

        for (String part : PARTS) {
            during("kill -9 " + part, () -> station.kill(part));
        }
        long s3 = station.process("s3").pid();
        during("store blocked", () -> {
            Tools.output("sh", "-c", "kill -STOP " + s3);
            awaitAudioNotReadyForS3();
            Tools.output("sh", "-c", "kill -CONT " + s3);
        });
        during("store full", () -> {
            // To the server, a file that may not grow is what a full disk is.
            Tools.output("prlimit", "--pid", s3, "--fsize=100:");
            send("while full");
            awaitAudioNotReadyForS3();
            Tools.output("prlimit", "--pid", s3, "--fsize=unlimited:");
        });

        assertThat(accepted).hasSizeGreaterThan(ARTICLES).doesNotHaveDuplicates();
        for (String channel : CHANNELS) {
            assertThat(station.rendered(channel)).containsExactlyInAnyOrderElementsOf(accepted);
            assertAudioIsWhole(channel);
        }
        for (String transmitter : TRANSMITTERS) {
            station.post("transmitter", "/api/transmitters/" + transmitter + "/stop", Map.of());
            eventually()
                    .untilAsserted(
                            () -> assertThat(queuedOrSent(transmitter)).containsExactlyInAnyOrderElementsOf(accepted));
        }
        assertThat(station.ryry("", "dlq", "list", "--all").out()).isEmpty();
        assertThat(station.output().lines().filter(line -> line.contains("starting it again")))
                .hasSameSizeAs(PARTS);

        System.out.printf(
                "fault run: %d articles accepted; each rendered once on %d channels and queued once on %d transmitters%n",
                accepted.size(), CHANNELS.size(), TRANSMITTERS.size());
    }

    /** Strikes while a share of the articles is on its way, then times how long it takes until all have arrived. */
    private void during(String name, Fault fault) throws Exception {
        int from = ARTICLES * faults / FAULTS;
        faults++;
        int to = ARTICLES * faults / FAULTS;
        int strikeAt = accepted.size() + (to - from) / 3;
        Future<?> sending = producer.submit(() -> {
            for (int i = from; i < to; i++) {
                send("number " + i);
            }
        });
        eventually().pollInterval(Duration.ofMillis(2)).until(() -> accepted.size() >= strikeAt);

        fault.strike();
        long struck = System.nanoTime();
        sending.get();
        send("after " + name);
        awaitDelivery();
        System.out.printf(
                Locale.ROOT,
                "fault run: %-20s back at work, backlog done, after %.1f s%n",
                name,
                (System.nanoTime() - struck) / 1e9);
    }

    /** Posts until the article is accepted, as a producer should. */
    private void send(String name) {
        Map<String, String> article = Map.of("title", "Sample " + name, "body", "Sample text for the fault run.");
        String reply = eventually()
                .pollInSameThread()
                .until(() -> station.post("fetcher", "/api/articles", article), answer -> answer.statusCode() == 202)
                .body();
        accepted.add(Json.read(reply.getBytes(StandardCharsets.UTF_8), JsonNode.class)
                .path("id")
                .asText());
    }

    private void awaitDelivery() {
        for (String channel : CHANNELS) {
            eventually().until(() -> station.rendered(channel).containsAll(accepted));
        }
        for (String transmitter : TRANSMITTERS) {
            eventually().until(() -> queuedOrSent(transmitter).containsAll(accepted));
        }
    }

    private void awaitAudioNotReadyForS3() {
        eventually()
                .until(
                        () -> station.get("audio", "/q/health/ready"),
                        reply -> reply.statusCode() == 503 && reply.body().contains("S3"));
    }

    private List<String> queuedOrSent(String transmitter) throws IOException, InterruptedException {
        List<String> ids =
                new ArrayList<>(station.json("transmitter", "/api/transmitters/" + transmitter + "/queue?limit=10000")
                        .findValuesAsText("articleId"));
        for (JsonNode row : station.json("transmitter", "/api/log?limit=10000&transmitter=" + transmitter)) {
            if (row.path("outcome").asText().equals("sent") && row.has("articleId")) {
                ids.add(row.path("articleId").asText());
            }
        }
        return ids;
    }

    private void assertAudioIsWhole(String channel) throws IOException, InterruptedException {
        for (JsonNode chunk : station.json("audio", "/api/channels/" + channel + "/chunks?limit=10000")) {
            byte[] wav = LocalStation.HTTP
                    .send(
                            station.request("audio", chunk.path("url").asText()).build(),
                            HttpResponse.BodyHandlers.ofByteArray())
                    .body();
            assertThat(wav.length)
                    .as(chunk.toString())
                    .isEqualTo(chunk.path("bytes").asInt());
        }
    }
}
