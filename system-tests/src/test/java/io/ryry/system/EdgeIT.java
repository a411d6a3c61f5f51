package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged transmitter and the real broker, each with the settings of its compose file, moved to free ports. */
class EdgeIT {
    private final int port = LocalStation.freePorts();
    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    void anEdgeStartsBeforeItsHubAndThenTakesFramesOverTlsWithSasl() throws Exception {
        Tools.require("kcat");
        Tools.require("openssl");
        Tools.output(Checkout.file("deploy/edge/make-certificate"), "hub.test", folder);
        Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
        startEdge("right", "s3cret", port + 5, hosts);
        startEdge("wrong", "guess", port + 6, hosts);

        // The hub's name does not even resolve yet, as on a machine that boots before its network.
        eventually()
                .untilAsserted(() -> assertThat(get(port + 5, "/q/health/ready"))
                        .contains("Kafka at hub.test:" + (port + 2) + " is away"));
        assertThat(get(port + 5, "/api/transmitters")).contains("\"idle\"");

        startHub();
        Files.writeString(hosts, "127.0.0.1 localhost hub.test\n");
        eventually()
                .untilAsserted(
                        () -> assertThat(get(port + 5, "/q/health/ready")).doesNotContain("DOWN"));
        String frame = Files.readString(Checkout.file("libs/wire/src/test/resources/v1/frame.json"))
                .replace("2026-01-31T18:00:00.899Z", Instant.now().toString());
        Tools.output(
                "kcat",
                "-b",
                "127.0.0.1:" + port,
                "-P",
                "-t",
                "frames.baudot",
                Files.writeString(folder.resolve("frame"), frame));

        eventually()
                .untilAsserted(() -> assertThat(get(port + 5, "/api/transmitters/paper/text"))
                        .contains("HELLO EUR 3."));
        eventually()
                .untilAsserted(() -> assertThat(Tools.output(
                                "kcat", "-b", "127.0.0.1:" + port, "-C", "-t", "transmitter.log", "-e", "-q"))
                        .contains("\"sent\""));
        eventually()
                .untilAsserted(
                        () -> assertThat(get(port + 6, "/q/health/ready")).contains("Authentication failed"));
        assertThat(get(port + 6, "/api/transmitters/paper/text")).doesNotContain("HELLO");
        assertThat(Files.readString(folder.resolve("right.log"))).doesNotContain("s3cret");
    }

    private void startHub() throws IOException {
        Map<String, String> settings =
                Compose.environment(Compose.services(variables("s3cret"), "docker-compose.yml", "deploy/edge/hub.yml")
                        .path("kafka"));
        String properties = settings.entrySet().stream()
                .filter(setting -> setting.getKey().startsWith("KAFKA_"))
                .map(setting -> setting.getKey()
                                .substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.') + "=" + moved(setting.getValue()))
                .collect(Collectors.joining("\n"));
        Path file = Files.writeString(folder.resolve("hub.properties"), properties);
        start(
                "hub",
                Map.of(),
                "-cp",
                Checkout.file("local/kafka/target/kafka.jar") + ":" + Checkout.file("local/kafka/target/lib") + "/*",
                "io.ryry.broker.LocalBroker",
                file.toString());
    }

    private void startEdge(String name, String password, int httpPort, Path hosts) throws IOException {
        Map<String, String> environment =
                Compose.environment(Compose.services(variables(password), "deploy/edge/docker-compose.yml")
                        .path("transmitter"));
        environment.replaceAll((key, value) -> moved(value));
        environment.putAll(Map.of(
                "QUARKUS_HTTP_PORT",
                "" + httpPort,
                "RYRY_DATA",
                folder.resolve(name).toString(),
                "RYRY_TELNET_HOST",
                "127.0.0.1",
                "RYRY_TELNET_PORT",
                "0"));
        start(
                name,
                environment,
                "-Djdk.net.hosts.file=" + hosts,
                "-jar",
                Checkout.file("transmitter-service/target/quarkus-app/quarkus-run.jar")
                        .toString());
    }

    private static Map<String, String> variables(String password) {
        return Map.of(
                "RYRY_HUB",
                "hub.test",
                "RYRY_EDGE_PASSWORD",
                password,
                "RYRY_TRANSMITTERS",
                "paper",
                "RYRY_DEVICE",
                "/dev/null");
    }

    private String moved(String setting) {
        return setting.replace("://:", "://127.0.0.1:")
                .replace("kafka:9092", "127.0.0.1:9092")
                .replace(":9092", ":" + port)
                .replace(":9093", ":" + (port + 1))
                .replace(":9094", ":" + (port + 2))
                .replace(":8085", ":" + (port + 3))
                .replace("/etc/ryry-tls", folder.toString())
                .replace("/var/lib/kafka", folder.toString());
    }

    private void start(String name, Map<String, String> environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx256m"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().putAll(environment);
        processes.add(builder.start());
    }

    private static String get(int port, String path) throws IOException, InterruptedException {
        return LocalStation.HTTP
                .send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
