package io.ryry.fetch;

import static io.ryry.testkit.LoopbackSite.reply;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.ryry.testkit.LoopbackSite;
import io.ryry.testkit.MovableClock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class WebTest {
    private static final int LIMIT = 1_000_000;

    private final MovableClock clock = new MovableClock(Instant.parse("2026-03-01T12:00:00Z"));

    @AutoClose
    private final LoopbackSite site = new LoopbackSite();

    @AutoClose
    private final LoopbackSite neighbour = new LoopbackSite();

    @AutoClose
    private final Web web = new Web("1.0", true, clock);

    private final Pages pages = new Pages(web, clock);
    private Visit visit = new Visit(URI.create(site.url("/feed")), false, Duration.ofMinutes(1), Duration.ZERO);

    @Test
    void namesItselfAndUnpacksWhatIsCompressedWhetherLabelledOrNot() throws IOException {
        String text = "0123456789".repeat(60_000);
        site.on("/labelled", reply(200, gzip(text), "Content-Encoding", "gzip"));
        site.on("/unlabelled", reply(200, gzip(text)));

        assertThat(get(site.url("/labelled"))).isEqualTo(text);
        assertThat(get(site.url("/unlabelled"))).isEqualTo(text);
        assertThat(site.requests().get(0).headers().getFirst("User-Agent")).startsWith("ryry/1.0");
        assertThat(site.requests().get(0).headers().getFirst("Accept-Encoding")).contains("gzip");
    }

    @Test
    void theSizeLimitHoldsAfterDecompression() throws IOException {
        site.on("/full", reply(200, gzip("x".repeat(LIMIT)), "Content-Encoding", "gzip"));
        site.on("/over", reply(200, gzip("x".repeat(LIMIT + 1)), "Content-Encoding", "gzip"));

        assertThat(get(site.url("/full"))).hasSize(LIMIT);
        assertThatThrownBy(() -> get(site.url("/over"))).hasMessageContaining("too large");
    }

    @Test
    void aReplyThatTricklesForEverEndsAtTheTimeLimit() {
        visit = new Visit(visit.home(), false, Duration.ofMillis(300), Duration.ZERO);
        site.on("/drip", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(10_000_000);
            }
        });

        assertThatThrownBy(() -> get(site.url("/drip"))).hasMessageContaining("timed out");
    }

    @Test
    void aReplyThatIsCutShortIsNotTakenForADocument() {
        site.on("/cut", exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write("half".getBytes(UTF_8));
        });

        assertThatThrownBy(() -> get(site.url("/cut"))).hasMessageContaining("before the reply was complete");
    }

    @Test
    void retryAfterIsReadAsSecondsOrAsADateAndIsBounded() {
        site.on("/seconds", reply(429, "", "Retry-After", "120"));
        site.on("/date", reply(503, "", "Retry-After", "Tue, 01 Jan 2999 00:00:00 GMT"));

        assertThat(catchThrowableOfType(FetchException.class, () -> get(site.url("/seconds")))
                        .retryAfter())
                .contains(Duration.ofMinutes(2));
        assertThat(catchThrowableOfType(FetchException.class, () -> get(site.url("/date")))
                        .retryAfter())
                .contains(Duration.ofDays(1));
    }

    @Test
    void aPrivateAddressOtherThanTheSourcesOwnIsNotConnectedTo() throws FetchException {
        neighbour.on("/page", "private");
        site.on("/away", reply(302, "", "Location", neighbour.url("/page")));

        assertThatThrownBy(() -> get(neighbour.url("/page"))).hasMessageContaining("private address");
        assertThatThrownBy(() -> get(neighbour.url("/page").replace("127.0.0.1", "localhost")))
                .hasMessageContaining("private address");
        assertThatThrownBy(() -> get(site.url("/away"))).hasMessageContaining("private address");
        assertThat(neighbour.requests()).isEmpty();

        visit = new Visit(visit.home(), true, visit.timeout(), Duration.ZERO);
        assertThat(get(site.url("/away"))).isEqualTo("private");
    }

    @Test
    void aPasswordGoesOnlyToTheSourcesOwnServer() throws FetchException {
        visit = new Visit(
                Urls.parse(site.url("/feed").replace("//", "//ann:p%40ss@")), true, visit.timeout(), Duration.ZERO);
        site.on("/feed", reply(302, "", "Location", neighbour.url("/feed")));
        neighbour.on("/feed", "moved");

        assertThat(get(visit.home().toString())).isEqualTo("moved");
        assertThat(site.requests().get(0).headers().getFirst("Authorization")).isEqualTo("Basic YW5uOnBAc3M=");
        assertThat(neighbour.requests().get(0).headers().getFirst("Authorization"))
                .isNull();
    }

    @Test
    void onlyWebAddressesAreFollowedAndOfflineOnlyThoseOfThisMachine() {
        site.on("/file", reply(302, "", "Location", "file:///notes.txt"));

        assertThatThrownBy(() -> get(site.url("/file"))).hasMessageContaining("only http and https");
        assertThatThrownBy(() -> get("https://example.invalid/")).hasMessageContaining("offline");
    }

    @Test
    void requestsToOneHostAreSpacedAndOthersAreNot() {
        HostPacer pacer = new HostPacer();
        Duration gap = Duration.ofNanos(1_000);

        assertThat(pacer.reserve("a", gap, 0)).isZero();
        assertThat(pacer.reserve("a", gap, 100)).isEqualTo(900);
        assertThat(pacer.reserve("a", gap, 100)).isEqualTo(1_900);
        assertThat(pacer.reserve("b", gap, 100)).isZero();
        assertThat(pacer.reserve("a", gap, 5_000)).isZero();
    }

    @Test
    void robotsTxtIsReadOnceAndObeyedOnRedirectsToo() throws FetchException {
        site.on(
                "/robots.txt",
                "User-agent: *\nDisallow: /\n\nUser-agent: RYRY\nDisallow: /closed\nAllow: /closed/open$\n");
        site.on("/closed/open", "open");
        site.on("/door", reply(301, "", "Location", "closed/room"));

        assertThat(page("/closed/open")).isEqualTo("open");
        assertThatThrownBy(() -> page("/door")).hasMessageContaining("robots.txt");
        assertThat(site.requests())
                .extracting(request -> request.uri().getPath())
                .containsExactly("/robots.txt", "/closed/open", "/door");
    }

    @Test
    void aSiteWhoseRobotsTxtFailsIsLeftAloneUntilItCanBeRead() throws FetchException {
        site.on("/robots.txt", reply(500, ""));
        site.on("/page", "text");
        assertThatThrownBy(() -> page("/page")).hasMessageContaining("robots.txt cannot be read");

        site.on("/robots.txt", reply(404, ""));
        clock.advance(Duration.ofMinutes(1));
        assertThat(page("/page")).isEqualTo("text");
    }

    @Test
    void aSiteThatAsksForAPauseGetsIt() throws FetchException {
        site.on("/busy", reply(429, "", "Retry-After", "600"));
        site.on("/page", "text");

        assertThatThrownBy(() -> page("/busy")).hasMessageContaining("429");
        clock.advance(Duration.ofSeconds(599));
        assertThatThrownBy(() -> page("/page")).hasMessageContaining("429");
        clock.advance(Duration.ofSeconds(1));
        assertThat(page("/page")).isEqualTo("text");
    }

    @Test
    void aContentEncodingThatIsNoCompressionIsIgnored() throws FetchException {
        site.on("/feed", reply(200, "text", "Content-Encoding", "UTF-8"));

        assertThat(get(site.url("/feed"))).isEqualTo("text");
    }

    @Test
    void aMachineWithoutANetworkIsNotSaidToHaveLostAConnection() {
        assertThat(FailureReasons.failure("host", new NoRouteToHostException())).contains("cannot be reached");
        assertThat(FailureReasons.failure("host", new SocketException("Network is unreachable")))
                .contains("cannot be reached");
    }

    private String get(String url) throws FetchException {
        return web.get(
                        new Web.Request(Urls.parse(url), visit, "*/*", LIMIT, Validators.NONE),
                        (bytes, reply) -> new String(bytes, UTF_8))
                .orElseThrow();
    }

    private String page(String path) throws FetchException {
        return pages.get(Urls.parse(site.url(path)), visit, LIMIT, (bytes, reply) -> new String(bytes, UTF_8));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }
}
