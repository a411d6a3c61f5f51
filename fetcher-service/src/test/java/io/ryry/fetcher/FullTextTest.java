package io.ryry.fetcher;

import static io.ryry.fetcher.Documents.item;
import static io.ryry.fetcher.Documents.rss;
import static io.ryry.testkit.LoopbackSite.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.sun.net.httpserver.HttpHandler;
import io.ryry.fetcher.SourceStatus.State;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.LoopbackSite;
import io.ryry.wire.Article;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FullTextTest {
    @AutoClose
    private final Rig rig = new Rig();

    private static final String FEED = "type: feed, url: 'SITE/feed', full-text: true";
    private static final String FIRST =
            "The sample harbour reopened on Sunday, after a week in which ice had kept every boat at its mooring.";
    private static final String SECOND =
            "Pilots said that the channel was narrow, but safe by day, and that more ships were expected soon.";
    private static final String PAGE =
            "<html><body><h1 data-testid='headline'>Harbour reopens</h1><section name='articleBody'><p>" + FIRST
                    + "</p><p>" + SECOND + "</p></section></body></html>";

    @Test
    void thePageGivesHeadlineAndBodyAndIsFetchedOnlyOnce() {
        rig.site.on("/page", PAGE);
        assertThat(poll(rig.site.url("/page")).fullTexts()).isOne();
        poll(rig.site.url("/page"));

        assertThat(rig.raw)
                .extracting(Article::title, Article::body)
                .containsExactly(tuple("Harbour reopens", FIRST + "\n\n" + SECOND));
        assertThat(rig.site.requests("/page")).hasSize(1);
    }

    static Stream<Arguments> failures() {
        return Stream.of(
                Arguments.of("HTTP 403", reply(403, PAGE)),
                Arguments.of("HTTP 500", reply(500, "")),
                Arguments.of(
                        "block page",
                        reply(
                                200,
                                "<html><title>Just a moment...</title><p>Please enable JS and disable any ad blocker</p></html>")),
                Arguments.of("no article", reply(200, "<html><body></body></html>")),
                Arguments.of("not lead to a web page", reply(200, PAGE, "Content-Type", "audio/mpeg")),
                Arguments.of("too large", (HttpHandler) LoopbackSite::flood));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("failures")
    void aPageThatFailsFallsBackToTheAbstractAndIsCounted(String reason, HttpHandler page) {
        rig.site.on("/page", page);

        assertFellBack(poll(rig.site.url("/page")), reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"block-datadome-browser-2026-05.html", "block-datadome-plain.html"})
    void realBlockPagesFallBack(String file) throws IOException {
        rig.site.on("/page", Files.readString(Checkout.corpus("nyt-pages/" + file)));

        assertFellBack(poll(rig.site.url("/page")), "block page");
    }

    @Test
    void robotsTxtIsObeyed() {
        rig.site.on("/robots.txt", "User-agent: *\nDisallow: /page\n");

        assertFellBack(poll(rig.site.url("/page")), "robots.txt");
        assertThat(rig.site.requests("/page")).isEmpty();
    }

    @Test
    void aLinkToAnotherPrivateAddressIsNotFollowed() {
        try (LoopbackSite neighbour = new LoopbackSite()) {
            assertFellBack(poll(neighbour.url("/page")), "private address");
            assertThat(neighbour.requests()).isEmpty();
        }
    }

    @Test
    void anOfflineStationFollowsNoLinkOffThisMachine() {
        assertFellBack(poll("https://example.invalid/page"), "offline");
    }

    @Test
    void aSiteThatKeepsRefusingIsLeftAlone() {
        rig.site.on("/page", reply(403, ""));
        rig.site.on(
                "/feed",
                rss(IntStream.range(0, 15)
                        .mapToObj(i -> item("Story " + i, rig.site.url("/page?id=" + i)))
                        .toArray(String[]::new)));

        assertThat(rig.source(FEED).tick().fullTextFallbacks()).isEqualTo(15);
        assertThat(rig.site.requests("/page")).hasSize(10);
    }

    private SourceStatus poll(String link) {
        rig.site.on("/feed", rss(item("Ice", link)));
        return rig.source(FEED).tick();
    }

    private void assertFellBack(SourceStatus status, String reason) {
        assertThat(status.state()).isEqualTo(State.OK);
        assertThat(status.fullTextFallbacks()).isOne();
        assertThat(status.lastFallbackReason()).contains(reason);
        assertThat(rig.raw).extracting(Article::title, Article::body).containsExactly(tuple("Ice", "About Ice."));
    }
}
