package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked outside the checkout, in the hands of a newcomer. */
class ArchiveIT {
    private static Path ryry;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path parent) throws Exception {
        Path home = Files.createDirectory(parent.resolve("with space"));
        try (Stream<Path> built = Files.list(Checkout.file("dist/target"))) {
            Path archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
            Tools.output("tar", "-xzf", archive, "--strip-components=1", "-C", home);
        }
        ryry = home.resolve("ryry");
    }

    @Test
    void theBundledStationGoesOnTheAirOfflineAndNoChildOutlivesAKilledLauncher() throws Exception {
        try (LocalStation station =
                new LocalStation(folder, null).withScript(ryry).start()) {
            Path wav = folder.resolve("latest.wav");
            eventually()
                    .until(() ->
                            station.get("audio", "/channels/60wpm/latest.txt").statusCode() == 200);
            LocalStation.HTTP.send(
                    station.request("audio", "/channels/60wpm/latest.wav").build(),
                    HttpResponse.BodyHandlers.ofFile(wav));
            assertThat(Tools.output(ryry, "decode", wav)).contains("SAMPLE");
            eventually()
                    .untilAsserted(() -> assertThat(station.output())
                            .contains("Source nyt-world is off", "Source nyt-us is off", station.url("audio")));

            assertOneLineRefusal("is in use by another ryry up", "up", "--offline", "--data", station.data());
            assertOneLineRefusal(
                    "port " + station.port() + " is in use",
                    "up",
                    "--offline",
                    "--data",
                    folder.resolve("other"),
                    "--port",
                    station.port());

            List<ProcessHandle> children = station.launcher().children().toList();
            Tools.output(
                    "sh", "-c", "kill -TSTP " + station.process("transmitter").pid());
            assertThat(station.get("transmitter", "/q/health/live").statusCode())
                    .as("after Ctrl-Z")
                    .isEqualTo(200);
            station.launcher().destroyForcibly();
            eventually().untilAsserted(() -> assertThat(children).hasSize(7).noneMatch(LocalStation::isRunning));

            runWithoutAudio(station);
        }
    }

    private static void runWithoutAudio(LocalStation station) throws Exception {
        station.start("--no-audio");
        station.send(Map.of("title", "Sample without audio", "priority", "flash"));

        eventually()
                .until(() -> station.get("transmitter", "/api/transmitters/paper")
                        .body()
                        .contains("without audio"));
        assertThat(station.launcher().children())
                .hasSize(5)
                .allSatisfy(child -> assertThat(Path.of("/proc/" + child.pid() + "/maps"))
                        .content()
                        .containsPattern("lib/classes/no-audio-\\w+/classes.jsa"));
        assertThat(station.endpoints().has("s3")).isFalse();
        assertThat(station.ryry("", "status").status()).isZero();
    }

    @Test
    void aMistakeInTheConfigurationStopsTheStartInOneLine() throws Exception {
        Path config = Files.writeString(folder.resolve("station.yaml"), "channels:\n  - {id: a, bauds: 50}\n");

        assertOneLineRefusal(
                "station.yaml:2: channels[0].bauds: unknown key",
                "up",
                "--offline",
                "--config",
                config,
                "--data",
                folder.resolve("data"));
        assertOneLineRefusal("no station is running", "status", "--data", folder.resolve("data"));
    }

    @Test
    void theOtherCommandsRun() throws Exception {
        Path text = Files.writeString(folder.resolve("a.txt"), "Sample: up 5%\n");
        Path schedule = Files.writeString(folder.resolve("schedule.lst"), "a.txt\n");
        Path feed = Files.writeString(
                folder.resolve("feed.xml"), "<rss><channel><item><title>Sample item</title></item></channel></rss>");
        Path page = Files.writeString(
                folder.resolve("page.html"),
                "<article><h1>Sample page</h1><p>" + "A sentence of sample text, for the test. ".repeat(20));

        assertThat(Tools.output(ryry, "format", text)).isEqualTo("SAMPLE: UP 5 PCT\n");
        Tools.output(ryry, "render", text, "-o", folder.resolve("a.wav"));
        assertThat(Tools.output(ryry, "decode", folder.resolve("a.wav"))).contains("SAMPLE: UP 5 PCT");
        assertThat(Tools.output(ryry, "schedule", "check", schedule, "--json")).contains("\"ok\"");
        assertThat(Tools.output(ryry, "feed", feed)).contains("Sample item");
        assertThat(Tools.output(ryry, "extract", page)).contains("A sentence of sample text");
        String schema = Tools.output(ryry, "init", "-")
                .lines()
                .findFirst()
                .orElseThrow()
                .split("=", 2)[1];
        assertThat(Path.of(URI.create(schema)))
                .startsWith(ryry.getParent())
                .content()
                .contains("transmitters");
        assertThat(Tools.run("", ryry, "nonsense").status()).isEqualTo(2);
    }

    @Test
    void aClassArchiveThatWasCutShortIsMadeAgain() throws Exception {
        Path archive = ryry.resolveSibling("lib/cli/ryry.jsa");
        Tools.output(ryry, "--version");
        byte[] whole = Files.readAllBytes(archive);
        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(whole, whole.length / 3));

        assertThat(Tools.output(ryry, "--version")).startsWith("ryry ");
        assertThat(Files.size(archive)).isGreaterThan(whole.length / 2);
    }

    private static void assertOneLineRefusal(String reason, Object... args) {
        Tools.Result result =
                Tools.run("", Stream.concat(Stream.of(ryry), Stream.of(args)).toArray());
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains(reason);
    }
}
