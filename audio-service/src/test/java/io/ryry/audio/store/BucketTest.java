package io.ryry.audio.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.contentOf;

import com.sun.net.httpserver.HttpServer;
import io.ryry.audio.S3Server;
import io.ryry.service.OutageException;
import io.ryry.testkit.LoopbackSite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BucketTest {
    @Test
    void wrongKeysAreAnOutageThatNamesTheRefusalButNotTheSecret(@TempDir Path folder) {
        try (S3Server s3 = new S3Server(folder);
                Bucket bucket = new Bucket(new S3Settings(
                        s3.endpoint(), "us-east-1", "ryry", S3Server.ACCESS_KEY, "mistyped", Duration.ofMinutes(1)))) {
            assertThatThrownBy(() -> bucket.get("key"))
                    .isInstanceOf(OutageException.class)
                    .hasMessageContaining("403 SignatureDoesNotMatch")
                    .hasMessageNotContaining("mistyped");
        }
    }

    @Test
    void aServerThatTakesNothingEndsEvenAnUploadThatFillsTheSocket() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
                Bucket bucket = at(silent.getLocalPort(), Duration.ofMillis(300))) {
            assertThatThrownBy(() -> bucket.get("key")).isInstanceOf(OutageException.class);
            assertThatThrownBy(() -> bucket.put("key", "audio/wav", new byte[8_000_000]))
                    .isInstanceOf(OutageException.class);
            assertThat(bucket.outage().orElseThrow()).contains("is away");
        }
    }

    @Test
    void aFullServerIsAnOutageUntilAWriteSucceedsAgain() throws IOException {
        AtomicBoolean full = new AtomicBoolean(true);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(!exchange.getRequestMethod().equals("PUT") ? 404 : full.get() ? 507 : 200, -1);
            exchange.close();
        });
        server.start();
        try (Bucket bucket = at(server.getAddress().getPort(), Duration.ofMinutes(1))) {
            assertThatThrownBy(() -> bucket.create("key", new byte[9])).isInstanceOf(OutageException.class);
            assertThat(bucket.get("key")).isEmpty();
            assertThat(bucket.outage().orElseThrow()).contains("507");
            full.set(false);
            bucket.probeWrites();
            assertThat(bucket.outage()).isEmpty();
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aServerWithoutTheConditionalPutIsNamedAndGetsNoAudioUntilItHasIt() {
        AtomicInteger conditional = new AtomicInteger(501);
        try (LoopbackSite server = new LoopbackSite();
                Bucket bucket = at(URI.create(server.url("")).getPort(), Duration.ofMinutes(1))) {
            server.on("/ryry/chunk", "");
            server.on("/ryry/probe", exchange -> {
                boolean plain = !exchange.getRequestHeaders().containsKey("If-None-Match");
                LoopbackSite.reply(plain ? 200 : conditional.get(), "").handle(exchange);
            });
            for (int second = 0; second < 30; second++) {
                assertThatThrownBy(bucket::probeWrites).hasMessageContaining("lacks the conditional put");
                assertThatThrownBy(() -> bucket.put("chunk", "audio/wav", new byte[9]))
                        .isInstanceOf(OutageException.class);
            }
            assertThat(server.requests()).hasSize(2);
            assertThat(bucket.outage().orElseThrow()).contains("If-None-Match").doesNotContain("away");

            conditional.set(412);
            bucket.probeWrites();
            bucket.put("chunk", "audio/wav", new byte[9]);
            assertThat(bucket.outage()).isEmpty();
            assertThat(bucket.warning()).isEmpty();
        }
    }

    @Test
    void aServerThatIgnoresTheConditionServesOneInstanceWithAWarning() {
        try (LoopbackSite server = new LoopbackSite();
                Bucket bucket = at(URI.create(server.url("")).getPort(), Duration.ofMinutes(1))) {
            server.on("/ryry/probe", "");
            bucket.probeWrites();
            bucket.probeWrites();

            assertThat(server.requests()).hasSize(2);
            assertThat(bucket.warning().orElseThrow()).contains("ignores the conditional put", "only one");
            assertThat(bucket.outage()).isEmpty();
        }
    }

    @Test
    void aRealServerPassesTheProbeAndKeepsEachObjectThatCannotBeRead(@TempDir Path folder) {
        try (S3Server s3 = new S3Server(folder);
                Bucket bucket = new Bucket(s3.settings())) {
            bucket.probeWrites();
            assertThat(bucket.warning()).isEmpty();

            for (String damaged : List.of("{\"version\": 1, \"te", "{}", "")) {
                assertThat(bucket.create("a/b.json", damaged.getBytes(UTF_8))).isTrue();
                assertThat(StoredJson.read(bucket, "a/b.json", Object.class)).isEmpty();
            }
            assertThat(s3.files("damaged/a"))
                    .map(file -> contentOf(file.toFile()))
                    .containsExactlyInAnyOrder("{\"version\": 1, \"te", "{}");
        }
    }

    private static Bucket at(int port, Duration patience) {
        return new Bucket(new S3Settings(
                URI.create("http://127.0.0.1:" + port), "us-east-1", "ryry", "access", "secret", patience));
    }
}
