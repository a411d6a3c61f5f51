package io.ryry.fetch;

import static io.ryry.testkit.LoopbackSite.reply;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.testkit.LoopbackSite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names are looked up in this class, and every connection ends on loopback. */
@Timeout(120)
class ProxyTest {
    @AutoClose
    private final LoopbackSite site = new LoopbackSite();

    private final int port = URI.create(site.url("")).getPort();
    private final AtomicBoolean lookedUp = new AtomicBoolean();

    @AutoClose
    private LoopbackProxy proxy;

    @BeforeEach
    void start() throws IOException {
        proxy = new LoopbackProxy(port);
        site.on("/feed", "news");
    }

    @Test
    void aSourceAndItsPublicLinksGoThroughTheProxy() throws FetchException {
        site.on("/moved", reply(302, "", "Location", "http://public.test/feed"));

        assertThat(get("http://unknown.test/moved", false, Map.of("HTTP_PROXY", proxy.urlWithPassword())))
                .isEqualTo("news");
        assertThat(proxy.passed).containsExactly("GET http://unknown.test/moved", "GET http://public.test/feed");
    }

    @ParameterizedTest
    @CsvSource({
        "inside.test, is a private address",
        "mixed.test, is a private address",
        "0177.0.0.1, is a private address",
        "127.0.0.1, is a private address",
        "nearby, is a private address",
        "other.test, may be a private address"
    })
    void aRedirectStillCannotLeadToAPrivateAddress(String host, String reason) throws FetchException {
        site.on("/moved", reply(302, "", "Location", "http://" + host + ":" + port + "/feed"));
        Map<String, String> environment = Map.of("http_proxy", proxy.urlWithPassword());

        assertThatThrownBy(() -> get("http://unknown.test/moved", false, environment))
                .hasMessageContaining(reason);
        assertThat(site.requests("/feed")).isEmpty();
        assertThat(get("http://unknown.test/moved", true, environment)).isEqualTo("news");
    }

    @Test
    void thisMachineAndWhatNoProxyNamesAreReachedDirect() throws FetchException {
        Map<String, String> environment = Map.of("http_proxy", proxy.urlWithPassword(), "no_proxy", "inside.test");

        assertThat(get(site.url("/feed"), false, environment)).isEqualTo("news");
        assertThat(get("http://inside.test:" + port + "/feed", false, environment))
                .isEqualTo("news");
        assertThat(proxy.passed).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *                     | a.news.test   | true
            'x.test, .NEWS.test'  | a.news.test   | true
            *.news.test           | a.news.test   | true
            news.test             | badnews.test  | false
            news.test:443         | news.test     | true
            news.test:80          | news.test     | false
            192.0.2.0/25          | 192.0.2.127   | true
            192.0.2.0/25          | 192.0.2.128   | false
            2001:db8::1           | [2001:db8::1] | true
            """)
    void noProxyTakesTheUsualForms(String list, String host, boolean direct) throws FetchException {
        Proxies proxies = new Proxies(Map.of("https_proxy", proxy.address(), "NO_PROXY", list));

        assertThat(proxies.of(Urls.parse("https://" + host)).isEmpty()).isEqualTo(direct);
    }

    @Test
    void aFailureNamesTheProxyButNeverItsPassword() throws IOException {
        assertThat(failure("http://ham:s3cret@" + proxy.address())).contains(proxy.address(), "password", "407");
        assertThat(failure("socks5://ham:s3cret@" + proxy.address())).startsWith("http_proxy must be");
        assertThat(failure(proxy.urlWithPassword())).contains("through the proxy " + proxy.address(), "404");
        assertThat(failure("ham:s3cret@unknown.test:3128")).startsWith("the proxy unknown.test:3128 cannot be reached");
    }

    @Test
    void aSiteThatAsksForAPasswordDoesNotGetTheProxys() {
        site.on("/missing", reply(401, "", "WWW-Authenticate", "Basic realm=\"a\""));

        assertThat(failure(proxy.urlWithPassword())).contains("401");
        assertThat(site.requests())
                .singleElement()
                .matches(request -> !request.headers().containsKey("Authorization"));
    }

    private String failure(String setting) {
        try {
            return get("http://unknown.test/missing", false, Map.of("http_proxy", setting));
        } catch (FetchException e) {
            assertThat(e.reason()).doesNotContain("s3cr", "ham:");
            return e.reason();
        }
    }

    private String get(String address, boolean allowPrivate, Map<String, String> environment) throws FetchException {
        URI url = Urls.parse(address);
        Visit visit = new Visit(url, allowPrivate, Duration.ofMinutes(1), Duration.ZERO);
        try (Web web = new Web("1.0", false, Clock.systemUTC(), environment, this::addresses)) {
            return web.get(
                            new Web.Request(url, visit, "*/*", 1000, Validators.NONE),
                            (bytes, reply) -> new String(bytes, UTF_8))
                    .orElseThrow();
        }
    }

    /** The public number is only ever judged: a second look-up, as for a connection, gets loopback. */
    private InetAddress[] addresses(String host) throws UnknownHostException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        InetAddress open = InetAddress.getByAddress(new byte[] {(byte) 177, 0, 0, 1});
        return switch (host) {
            case "unknown.test", "other.test" -> throw new UnknownHostException();
            case "public.test", "0177.0.0.1" -> new InetAddress[] {lookedUp.getAndSet(true) ? loopback : open};
            case "mixed.test" -> new InetAddress[] {loopback, open};
            default -> new InetAddress[] {loopback};
        };
    }
}
