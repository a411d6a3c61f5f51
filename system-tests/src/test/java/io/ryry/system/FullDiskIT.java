package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ryry.testkit.LoopbackSite;
import io.ryry.testkit.Tools;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A station whose data folder is a small tmpfs, with a proxy in its environment. Mounting needs root. */
class FullDiskIT {
    private static final String TRANSMITTER = "/api/transmitters/paper";
    private static final String STATION = """
            channels: [{id: fast, baud: 300}]
            sources: []
            transmitters: [{id: paper, port: "%s", ptt: none}]
            """;

    private LocalStation station;

    @AutoClose
    private Teleprinter printer;

    @Test
    void theConsoleOutlastsAFullDiskAndAllRecoversWithRoom(@TempDir Path folder) throws Exception {
        printer = new Teleprinter(folder);
        station = new LocalStation(folder, STATION.formatted(printer.port()));
        Path data = Files.createDirectory(station.data());
        assumeTrue(
                Tools.run("", "mount", "-t", "tmpfs", "-o", "size=96m", "tmpfs", data)
                                .status()
                        == 0,
                "this user may not mount a tmpfs");
        try (LocalStation running = station;
                LoopbackSite proxy = new LoopbackSite()) {
            running.withEnvironment("http_proxy", proxy.url(""))
                    .withEnvironment("https_proxy", proxy.url(""))
                    .withEnvironment("XDG_CACHE_HOME", data)
                    .start();
            String before = running.send(Map.of("title", "Sample before"));
            eventually()
                    .until(() -> running.rendered("fast").contains(before)
                            && printer.paper().contains("SAMPLE BEFORE"));

            try (OutputStream out = Files.newOutputStream(data.resolve("filler"))) {
                out.write(new byte[(int) data.toFile().getFreeSpace() - (5 << 20)]);
            }
            assertThat(running.ryry("", "status"))
                    .matches(status -> status.status() == 0 && status.out().contains("is nearly full"));

            fill();
            checkConsole();
            assertThat(running.get("audio", "/lab").body()).contains("</html>");
            int refused = postBulletinsUntilRefused();
            Tools.Result sending = running.ryry("Sample during\n" + "Filler. ".repeat(1000), "send", "-");
            assertThat(sending.err()).contains("Kafka").doesNotContain("not sent", "Exception");

            eventually().until(() -> running.output().contains("kafka ended"));
            recoverAndSend("AFTER");

            assertThat(running.stop()).isZero();
            fill();
            running.start();
            checkConsole();
            eventually()
                    .until(() -> running.json("transmitter", TRANSMITTER)
                            .path("portUp")
                            .asBoolean());
            recoverAndSend("RESTARTED");

            assertThat(running.json("transmitter", TRANSMITTER + "/queue").findValuesAsText("title"))
                    .doesNotContain("Sample " + refused);
            assertThat(running.rendered("fast")).contains(before);
            assertThat(running.json("transmitter", "/api/log").findValuesAsText("title"))
                    .contains("Sample before")
                    .doesNotContain("Sample " + refused);
            assertThat(running.output()).contains(data + " is full", "The disk has room again");
            assertThat(proxy.requests()).isEmpty();
        } finally {
            Tools.output("umount", "--lazy", data);
        }
    }

    private void recoverAndSend(String title) throws IOException, InterruptedException {
        Files.delete(station.data().resolve("filler"));
        eventually()
                .pollInterval(Duration.ofSeconds(2))
                .until(() -> station.ryry("", "status").status() == 0);
        station.post("transmitter", TRANSMITTER + "/release", Map.of());
        String id = station.send(Map.of("title", title, "priority", "flash"));
        eventually()
                .until(() ->
                        station.rendered("fast").contains(id) && printer.paper().contains(title));
    }

    private void checkConsole() throws IOException, InterruptedException {
        assertThat(station.get("transmitter", "/").body()).contains("</html>");
        assertThat(station.get("transmitter", "/console/status-panel.js").body())
                .contains("export");
        assertThat(station.post("transmitter", "/api/stop", Map.of()).statusCode())
                .isEqualTo(200);
        assertThat(station.json("transmitter", TRANSMITTER).path("stopped").asBoolean())
                .isTrue();
        assertThat(station.get("transmitter", "/q/health/ready").body()).contains("disk that holds", "is full");
        assertThat(station.ryry("", "status"))
                .matches(status -> status.status() == 1 && status.out().contains("is full"));
    }

    /** The journal has some room of its own. Returns the number of the first bulletin that gets none. */
    private int postBulletinsUntilRefused() throws IOException, InterruptedException {
        for (int number = 1; ; number++) {
            HttpResponse<String> reply = station.post(
                    "transmitter",
                    TRANSMITTER + "/bulletins",
                    Map.of("title", "Sample " + number, "body", "Filler. ".repeat(1000)));
            if (reply.statusCode() != 202) {
                assertThat(reply.statusCode()).as(reply.body()).isEqualTo(507);
                return number;
            }
            assertThat(number).isLessThan(50);
        }
    }

    private void fill() throws IOException {
        try (OutputStream out = Files.newOutputStream(
                station.data().resolve("filler"), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            assertThatIOException().isThrownBy(() -> {
                while (true) {
                    out.write(new byte[1 << 16]);
                }
            });
        }
    }
}
