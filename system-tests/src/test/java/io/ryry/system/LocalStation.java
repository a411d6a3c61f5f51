package io.ryry.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/**
 * The packaged product under {@code ryry up --offline}, on free ports. To run one test class after packaging:
 * {@code mvn -Dquick verify -pl system-tests -am -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false -Dit.test=NAME}.
 */
final class LocalStation implements AutoCloseable {
    static final List<String> SERVICES = List.of("fetcher", "formatter", "encoder", "audio", "transmitter");
    static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    private static final int PORTS = 20;
    private static final Set<Integer> HANDED_OUT = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final int port = freePorts();
    private final Map<String, String> environment = new HashMap<>();
    private List<String> script = command();
    private Process launcher;

    /** A station in {@code folder}, not yet started; with no yaml it is the bundled one. */
    LocalStation(Path folder, String yaml) throws IOException {
        this.folder = folder;
        if (yaml != null) {
            Files.writeString(folder.resolve("station.yaml"), yaml);
        }
    }

    /** Polls for as long as a loaded machine may need. */
    static ConditionFactory eventually() {
        return Awaitility.await()
                .atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(200))
                .ignoreExceptionsInstanceOf(IOException.class);
    }

    /** The command that runs the packaged command line without building it. */
    static List<String> command(Object... args) {
        List<String> command = new ArrayList<>(List.of(
                "env",
                "RYRY_HOME=" + Checkout.file("."),
                "RYRY_JAR=" + Checkout.file("cli/target/ryry.jar"),
                Checkout.file("cli/src/main/sh/ryry").toString()));
        for (Object arg : args) {
            command.add(arg.toString());
        }
        return command;
    }

    LocalStation withEnvironment(String name, Object value) {
        environment.put(name, value.toString());
        return this;
    }

    /** Runs an installed ryry in place of the checkout's. */
    LocalStation withScript(Path ryry) {
        script = List.of(ryry.toString());
        return this;
    }

    LocalStation start(String... options) throws IOException {
        Files.deleteIfExists(console());
        List<String> up = new ArrayList<>(script);
        up.addAll(List.of("up", "--offline", "--data", data().toString(), "--port", String.valueOf(port)));
        up.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(up)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(console().toFile());
        builder.environment().remove("NYT_API_KEY");
        builder.environment().putAll(environment);
        launcher = builder.start();
        eventually()
                .atMost(Duration.ofMinutes(6))
                .until(() -> !launcher.isAlive() || output().contains("Ctrl-C stops"));
        if (!launcher.isAlive()) {
            fail("ryry up ended:\n" + output());
        }
        return this;
    }

    /** Sends SIGTERM and returns the exit status. */
    int stop() throws InterruptedException {
        launcher.destroy();
        assertThat(launcher.waitFor(2, TimeUnit.MINUTES))
                .as("ryry up has ended")
                .isTrue();
        return launcher.exitValue();
    }

    @Override
    public void close() {
        if (launcher != null) {
            List<ProcessHandle> children = launcher.descendants().toList();
            launcher.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
            eventually().until(() -> children.stream().noneMatch(LocalStation::isRunning));
        }
    }

    /** Unlike {@link ProcessHandle#isAlive}, false for an orphan that has ended but has not been reaped. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    Process launcher() {
        return launcher;
    }

    int port() {
        return port;
    }

    Path config() {
        return folder.resolve("station.yaml");
    }

    Path data() {
        return folder.resolve("data");
    }

    /** What {@code ryry up} has printed. */
    String output() throws IOException {
        return new String(Files.readAllBytes(console()), UTF_8);
    }

    String log(String part) throws IOException {
        return new String(Files.readAllBytes(data().resolve("logs/" + part + ".log")), UTF_8);
    }

    JsonNode endpoints() {
        try {
            return Json.MAPPER.readTree(data().resolve("endpoints.json").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String url(String service) {
        return entry(service).path("url").asText();
    }

    String kafka() {
        return entry("kafka").path("address").asText();
    }

    String token() throws IOException {
        return Files.readString(Path.of(endpoints().path("tokenFile").asText())).strip();
    }

    /** The process of a service, or of {@code kafka} or {@code s3}. */
    ProcessHandle process(String part) {
        long pid = entry(part).path("pid").asLong();
        return launcher.children()
                .filter(child -> child.pid() == pid)
                .findFirst()
                .orElseThrow();
    }

    /** Kills a part with SIGKILL, and returns once the launcher has started another. */
    void kill(String part) {
        ProcessHandle process = process(part);
        process.destroyForcibly();
        eventually()
                .pollInterval(Duration.ofMillis(50))
                .until(() -> entry(part).path("pid").asLong() != process.pid());
    }

    /** Runs another ryry command against this station. */
    Tools.Result ryry(String input, Object... args) {
        List<String> command = command(args);
        command.addAll(List.of("--data", data().toString()));
        return Tools.run(input, command.toArray());
    }

    HttpRequest.Builder request(String service, String path) {
        return HttpRequest.newBuilder(URI.create(url(service) + path)).timeout(Duration.ofMinutes(1));
    }

    HttpResponse<String> get(String service, String path) throws IOException, InterruptedException {
        return HTTP.send(request(service, path).build(), HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    /** The body of a GET; any status but 200 is an IOException, which {@link #eventually} waits out. */
    JsonNode json(String service, String path) throws IOException, InterruptedException {
        HttpResponse<String> reply = get(service, path);
        if (reply.statusCode() != 200) {
            throw new IOException(path + ": " + reply.statusCode() + " " + reply.body());
        }
        return Json.MAPPER.readTree(reply.body());
    }

    /** Posts JSON with the token. */
    HttpResponse<String> post(String service, String path, Object body) throws IOException, InterruptedException {
        HttpRequest request = request(service, path)
                .header("Authorization", "Bearer " + token())
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body)))
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    /** Posts an article and returns its id. */
    String send(Map<String, ?> article) throws IOException, InterruptedException {
        HttpResponse<String> reply = post("fetcher", "/api/articles", article);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(202);
        return Json.MAPPER.readTree(reply.body()).path("id").asText();
    }

    /** The article id of each of a channel's chunks. */
    List<String> rendered(String channel) throws IOException, InterruptedException {
        return json("audio", "/api/channels/" + channel + "/chunks?limit=10000").findValuesAsText("articleId");
    }

    private JsonNode entry(String part) {
        return (SERVICES.contains(part) ? endpoints().path("services") : endpoints()).path(part);
    }

    private Path console() {
        return folder.resolve("up.log");
    }

    /** The first of a run of free ports, below the kernel's own range and apart from those of the other JVM. */
    static int freePorts() {
        return ThreadLocalRandom.current()
                .ints(200, 500, 1500)
                .filter(block -> block % 2 == Integer.getInteger("ryry.fork", 0) % 2)
                .map(block -> block * PORTS)
                .filter(HANDED_OUT::add)
                .filter(first -> IntStream.range(first, first + PORTS).allMatch(LocalStation::isFree))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
