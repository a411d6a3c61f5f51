package io.ryry.fetch;

import static io.ryry.testkit.LoopbackSite.reply;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.ryry.testkit.LoopbackSite;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One loopback server whose certificate, made afresh, names 127.0.0.1 and news.test alone. */
@Timeout(120)
class HttpsTest {
    private static final String PASSWORD = "sample";
    private static final Duration AMPLE = Duration.ofMinutes(1);
    private static final ExecutorService THREADS = Executors.newCachedThreadPool();

    private static HttpsServer server;
    private static Web trusting;
    private static Web wary;
    private static LoopbackProxy proxy;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        KeyStore keys = newKeys(folder.resolve("server.p12"));
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/feed", exchange -> {
            reply(200, "news").handle(exchange);
            exchange.close();
        });
        server.createContext("/stall", LoopbackSite::stall);
        server.createContext("/flood", LoopbackSite::flood);
        server.setExecutor(THREADS);
        server.start();
        proxy = new LoopbackProxy(server.getAddress().getPort());
        wary = new Web("1.0", true, Clock.systemUTC());
        trusting = trust(keys, folder.resolve("trusted.p12"));
    }

    @AfterAll
    static void stop() throws IOException {
        proxy.close();
        trusting.close();
        wary.close();
        server.stop(0);
        THREADS.shutdownNow();
    }

    @Test
    void aTrustedCertificateIsAccepted() throws FetchException {
        assertThat(get(trusting, url("/feed"), AMPLE)).isEqualTo("news");
    }

    @Test
    void aProxyOnlyTunnelsAndTheCertificateIsStillChecked() throws FetchException {
        assertThat(get(trusting, "https://news.test/feed?api-key=secret", AMPLE))
                .isEqualTo("news");
        assertThatThrownBy(() -> get(trusting, "https://other.test/feed", AMPLE))
                .hasMessageContaining("for another name");
        assertThat(proxy.passed).containsExactly("CONNECT news.test:443", "CONNECT other.test:443");
    }

    @Test
    void anUntrustedCertificateIsRefused() {
        assertThatThrownBy(() -> get(wary, url("/feed?api-key=secret"), AMPLE))
                .hasMessageContaining("not signed by an authority that Java trusts")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aTrustedCertificateForAnotherNameIsRefused() {
        assertThatThrownBy(() -> get(trusting, url("/feed").replace("127.0.0.1", "localhost"), AMPLE))
                .hasMessageContaining("for another name");
    }

    @Test
    void theLimitsOfTimeAndSizeHold() {
        assertThatThrownBy(() -> get(trusting, url("/flood"), AMPLE)).hasMessageContaining("too large");
        assertThatThrownBy(() -> get(trusting, url("/stall"), Duration.ofSeconds(1)))
                .hasMessageContaining("timed out");
    }

    @Test
    void aHandshakeThatIsNeverAnsweredEndsAtTheTimeLimit() throws Exception {
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> get(trusting, "https://127.0.0.1:" + mute.getLocalPort(), Duration.ofMillis(300)))
                    .hasMessageContaining("timed out");
        }
    }

    @Test
    void aRedirectToAPrivateAddressIsRefusedOverHttpsToo() {
        try (LoopbackSite site = new LoopbackSite()) {
            site.on("/away", reply(302, "", "Location", url("/feed")));

            assertThatThrownBy(() -> get(trusting, site.url("/away"), AMPLE)).hasMessageContaining("private address");
        }
    }

    private static String url(String path) {
        return "https://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    private static String get(Web web, String address, Duration timeout) throws FetchException {
        URI url = Urls.parse(address);
        Visit visit = new Visit(url, false, timeout, Duration.ZERO);
        return web.get(
                        new Web.Request(url, visit, "*/*", 100_000, Validators.NONE),
                        (bytes, reply) -> new String(bytes, UTF_8))
                .orElseThrow();
    }

    private static KeyStore newKeys(Path file) throws Exception {
        ProcessBuilder keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-alias",
                "site",
                "-keyalg",
                "EC",
                "-dname",
                "CN=Sample",
                "-ext",
                "san=ip:127.0.0.1,dns:news.test",
                "-storepass",
                PASSWORD,
                "-keystore",
                file.toString());
        Process process = keytool.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    }

    /** By Java's own properties, as an operator would. */
    private static Web trust(KeyStore keys, Path file) throws Exception {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry("site", keys.getCertificate("site"));
        try (OutputStream out = Files.newOutputStream(file)) {
            trusted.store(out, PASSWORD.toCharArray());
        }
        Properties before = (Properties) System.getProperties().clone();
        System.setProperty("javax.net.ssl.trustStore", file.toString());
        System.setProperty("javax.net.ssl.trustStorePassword", PASSWORD);
        try {
            return new Web("1.0", false, Clock.systemUTC(), Map.of("https_proxy", proxy.urlWithPassword()), host ->
                    new InetAddress[] {InetAddress.getLoopbackAddress()});
        } finally {
            System.setProperties(before);
        }
    }
}
