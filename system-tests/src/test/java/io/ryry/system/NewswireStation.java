package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Tools;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A station that reads a Newswire reply from loopback, with both default channels and a printer on a pseudo-terminal. */
final class NewswireStation implements AutoCloseable {
    static final Map<String, String> BAUDS = Map.of("60wpm", "45.45", "100wpm", "75");
    static final String RULE = "-".repeat(69) + "\n";

    final NewswireServer times;
    final Teleprinter printer;
    final LocalStation station;
    private final Path folder;

    NewswireStation(Path folder, byte[] reply) throws IOException {
        Tools.require("minimodem");
        this.folder = folder;
        printer = new Teleprinter(folder);
        times = new NewswireServer(reply);
        // The printer's own channel has the same pages at a speed that a test can wait for.
        station = new LocalStation(folder, """
                sources:
                  - {id: nyt, type: nyt-newswire, url: "%s", api-key: "${NYT_API_KEY}", max-age: off}
                channels:
                  - {id: 60wpm, baud: 45.45}
                  - {id: 100wpm, baud: 75}
                  - {id: loop, baud: 1200, mark: 1200, shift: 2400, rate: 16000}
                transmitters:
                  - {id: printer, channel: loop, keyer: uart, port: "%s", ptt: none, stall-limit: 30s}
                """.formatted(times.url(), printer.port()))
                .withEnvironment("NYT_API_KEY", NewswireServer.KEY);
    }

    /** Waits until the source has been read and every article that it gave is a chunk; returns how many those are. */
    int awaitChunks() {
        eventually()
                .until(() -> station.json("fetcher", "/api/sources")
                        .path(0)
                        .path("state")
                        .asText()
                        .equals("ok"));
        int articles = records("articles.raw").size();
        for (String channel : BAUDS.keySet()) {
            eventually().until(() -> station.rendered(channel).size() == articles);
        }
        return articles;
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
    }
}
