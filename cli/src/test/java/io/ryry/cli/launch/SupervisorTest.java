package io.ryry.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SupervisorTest {
    private static final byte[] DOWN = "{\"checks\": [{\"name\": \"consumer\", \"status\": \"DOWN\"}]}".getBytes(UTF_8);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aServiceIsEndedOnlyIfItDoesNotAnswer(boolean answers, @TempDir Path folder)
            throws IOException, InterruptedException {
        HttpServer health = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        health.createContext("/", exchange -> {
            if (answers) {
                exchange.sendResponseHeaders(503, DOWN.length);
                exchange.getResponseBody().write(DOWN);
            }
            exchange.close();
        });
        health.start();
        ChildProcess service = new ChildProcess(
                StationProcess.AUDIO, new ProcessBuilder("cat"), new RollingLog(folder.resolve("log"), 1000));
        List<String> said = new ArrayList<>();
        Supervisor supervisor =
                new Supervisor(List.of(service), new Ports(health.getAddress().getPort(), 0), said::add);
        service.start();
        try {
            for (int i = 0; i < Supervisor.MOST_SILENCES; i++) {
                supervisor.endIfHung(service);
            }

            assertThat(service.isAlive()).isEqualTo(answers);
            assertThat(said).hasSize(answers ? 0 : 1);
        } finally {
            service.askToStop();
            service.awaitOrKill(Duration.ofSeconds(10));
            health.stop(0);
        }
    }
}
