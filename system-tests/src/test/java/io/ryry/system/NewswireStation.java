package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.LoopbackSite;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A station that reads a Newswire reply from loopback, with both default channels and a printer on a pseudo-terminal. */
final class NewswireStation implements AutoCloseable {
    static final Map<String, String> BAUDS = Map.of("60wpm", "45.45", "100wpm", "75");
    static final String RULE = "-".repeat(69) + "\n";

    final NewswireServer times;
    final Teleprinter printer;
    final LoopbackSite weather = new LoopbackSite();
    final Teleprinter weatherPrinter;
    final LocalStation station;
    private final Path folder;

    NewswireStation(Path folder, byte[] reply) throws IOException {
        Tools.require("minimodem");
        this.folder = folder;
        printer = new Teleprinter(folder);
        weatherPrinter = new Teleprinter(Files.createDirectories(folder.resolve("weather")));
        weather.on("/alerts/active", WarningIT.alerts(""));
        weather.on("/alerts", WarningIT.alerts(""));
        times = new NewswireServer(reply);
        String yaml = Files.readString(Checkout.file("system-tests/src/test/resources/newswire-station.yaml"))
                .replace("NEWSWIRE_URL", times.url())
                .replace("WEATHER_URL", weather.url("/alerts/active?area=OK"))
                .replace("WEATHER_PORT", weatherPrinter.port().toString())
                .replace("PRINTER_PORT", printer.port().toString());
        station = new LocalStation(folder, yaml).withEnvironment("NYT_API_KEY", NewswireServer.KEY);
    }

    /** Waits until the source has been read and every article that it gave is a chunk; returns how many those are. */
    int awaitChunks() throws IOException {
        eventually()
                .until(() -> station.json("fetcher", "/api/sources")
                        .path(0)
                        .path("state")
                        .asText()
                        .equals("ok"));
        List<String> carried = new ArrayList<>();
        int fromTimes = 0;
        for (String record : records("articles.raw")) {
            if (record.startsWith("{")) {
                JsonNode article = Json.MAPPER.readTree(record);
                boolean isFromTimes = article.path("source").asText().equals("nyt");
                fromTimes += isFromTimes ? 1 : 0;
                boolean isWithdrawal = article.has("replaces")
                        && article.path("title").asText().isEmpty();
                if (!isWithdrawal && (isFromTimes || !article.hasNonNull("source"))) {
                    carried.add(article.path("id").asText());
                }
            }
        }
        for (String channel : BAUDS.keySet()) {
            eventually()
                    .untilAsserted(
                            () -> assertThat(station.rendered(channel)).containsExactlyInAnyOrderElementsOf(carried));
        }
        return fromTimes;
    }

    /** Waits until the paper has at least so many pages, and the printer has nothing left to do. */
    void awaitPrinted(int pages) {
        eventually().until(() -> pages(printer.paper()).size() >= pages);
        eventually().until(() -> {
            JsonNode state = station.json("transmitter", "/api/transmitters/printer");
            return state.path("state").asText().equals("idle")
                    && state.path("queued").asInt() == 0;
        });
    }

    /** Takes off the printer's queue whatever is left in it, and waits until the printer has stopped. */
    void clearPrinter() throws IOException, InterruptedException {
        String queue = "/api/transmitters/printer/queue";
        for (JsonNode item : station.json("transmitter", queue)) {
            LocalStation.HTTP.send(
                    station.request("transmitter", queue + "/" + item.path("id").asText())
                            .header("Authorization", "Bearer " + station.token())
                            .DELETE()
                            .build(),
                    HttpResponse.BodyHandlers.discarding());
        }
        awaitPrinted(0);
    }

    /** The channel's latest.txt, after an outside receiver has printed exactly that from latest.wav. */
    String hear(String channel) throws IOException, InterruptedException {
        station.post("audio", "/api/channels/" + channel + "/editions", Map.of());
        HttpResponse<Path> wav = LocalStation.HTTP.send(
                station.request("audio", "/channels/" + channel + "/latest.wav").build(),
                HttpResponse.BodyHandlers.ofFile(folder.resolve(channel + System.nanoTime() + ".wav")));
        String text =
                station.get("audio", "/channels/" + channel + "/latest.txt").body();

        assertThat(wav.statusCode()).isEqualTo(200);
        String heard = Tools.output(
                "minimodem",
                "--rx",
                "-q",
                "-M",
                2125,
                "-S",
                2295,
                "-5",
                "--stopbits",
                1.5,
                "-f",
                wav.body(),
                BAUDS.get(channel));
        assertThat(heard.replace("\r", "")).isEqualTo(text);
        return text;
    }

    /** The values in a topic, as a client that is not ours reads them. */
    List<String> records(String topic) {
        return Tools.output("kcat", "-b", station.kafka(), "-C", "-t", topic, "-e", "-q")
                .lines()
                .toList();
    }

    /** The pages of a text, each without its rule. */
    static List<String> pages(String text) {
        return Arrays.stream(text.split(RULE, -1)).skip(1).map(String::strip).toList();
    }

    @Override
    public void close() {
        station.close();
        times.close();
        printer.close();
        weather.close();
        weatherPrinter.close();
    }
}
