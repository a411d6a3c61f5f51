package io.ryry.fetcher;

import static io.ryry.fetcher.Documents.item;
import static io.ryry.fetcher.Documents.rss;
import static io.ryry.testkit.LoopbackSite.reply;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import io.ryry.fetcher.SourceStatus.State;
import io.ryry.testkit.Checkout;
import io.ryry.wire.Article;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewswireTest {
    @AutoClose
    private final Rig rig = new Rig();

    private static final String KEY = "Secret+Key";
    private static final String API = "type: nyt-newswire, url: 'SITE/api', api-key: " + KEY;
    private static final Duration MINUTE = Duration.ofSeconds(63);

    @Test
    void keepsOnlyWrittenStoriesOfTheChosenSections() {
        rig.site.on(
                "/api",
                Documents.newswire(Stream.of(
                        Documents.result(1),
                        Documents.result(2).replace("World", "U.S."),
                        Documents.result(3).replace("World", "Sports"),
                        Documents.result(4).replace("\"Article\"", "\"Video\""),
                        Documents.result(5).replace("\"News\"", "\"Slideshow\""),
                        Documents.result(6).replace("\"News\"", "\"Live Blog Post\""),
                        Documents.result(7).replace("Abstract 7.", ""),
                        Documents.result(8).replace("\"Abstract 8.\"", "null").replace("Story 8", ""))));

        rig.source(API).tick();
        assertThat(rig.titles()).containsExactlyInAnyOrder("Story 1", "Story 2");
        assertThat(rig.raw).allMatch(article -> "The New York Times".equals(article.credit()));
        assertThat(rig.site.requests().get(0).uri().getRawQuery()).contains("api-key=Secret%2BKey");

        rig.source(API + ", live-blogs: true").tick();
        assertThat(rig.titles()).hasSize(3).endsWith("Story 6");
    }

    @Test
    void aRealReplyGivesItsWorldAndUsStories() throws IOException {
        rig.site.on("/api", Files.readString(Checkout.corpus("nyt-api/newswire-2023-01-all-500.json")));
        rig.source(API + ", max-age: off").tick();

        assertThat(rig.raw).hasSize(121).extracting(Article::section).containsOnly("World", "U.S.");
        assertThat(rig.site.requests()).hasSize(1);
    }

    @Test
    void pagesBackUntilItMeetsKnownItems() {
        serve(10);
        Rig.Fetcher fetcher = rig.source(API);
        fetcher.tick();
        serve(60);
        fetcher.again();
        assertThat(offsets()).containsExactly(0, 0, 20, 40);

        fetcher.again();
        assertThat(offsets()).hasSize(5);
        assertThat(rig.titles()).hasSize(60).doesNotHaveDuplicates();
    }

    @Test
    void staysWithinFiveCallsAMinuteAndGoesOnWhereItStoppedEvenAfterARestart() {
        serve(150);
        rig.source(API).tick();
        assertThat(rig.raw).hasSize(100);

        Rig.Fetcher restarted = rig.source(API);
        restarted.onRequest();
        restarted.after(Duration.ofSeconds(59));
        assertThat(offsets()).hasSize(5);

        restarted.after(Duration.ofSeconds(4));
        assertThat(offsets()).containsExactly(0, 20, 40, 60, 80, 100, 120, 140);
        assertThat(rig.titles()).hasSize(150).doesNotHaveDuplicates();
    }

    @Test
    void staysWithinFiveHundredCallsADayAcrossRestarts() {
        rig.site.on("/api", Documents.newswire(Stream.of(Documents.result(1).replace("created_date", "no_date"))));
        Rig.Fetcher fetcher = rig.source(API + ", every: 1m");
        for (int i = 0; i < 500; i++) {
            fetcher.after(MINUTE);
        }

        Rig.Fetcher restarted = rig.source(API);
        assertThat(restarted.after(MINUTE).lastError()).contains("500 calls a day");
        assertThat(offsets()).hasSize(500);
        assertThat(restarted.after(Duration.ofHours(16)).state()).isEqualTo(State.OK);
    }

    @Test
    void stopsPagingWhenTheCountIsReached() {
        serve(150);
        rig.source(API + ", max-items: 25").tick();

        assertThat(offsets()).containsExactly(0, 20);
        assertThat(rig.titles()).hasSize(25).contains("Story 150", "Story 126");
    }

    @Test
    void asksForSmallPagesIfLargeOnesAreRefused() {
        rig.site.on(
                "/api",
                exchange -> (exchange.getRequestURI().getQuery().contains("limit=20") ? page(3) : reply(400, ""))
                        .handle(exchange));

        assertThat(rig.source(API).tick().published()).isEqualTo(3);
    }

    @Test
    void aFailureOnALaterPageLosesNothing() {
        rig.site.on(
                "/api",
                exchange -> (exchange.getRequestURI().getQuery().contains("offset=0") ? page(30) : reply(500, ""))
                        .handle(exchange));
        Rig.Fetcher fetcher = rig.source(API);
        assertThat(fetcher.tick().lastError()).contains("HTTP 500");

        serve(30);
        fetcher.again();
        assertThat(rig.titles()).hasSize(30).doesNotHaveDuplicates();
    }

    @Test
    void aPauseAskedForBetweenPagesIsKeptAndPagingGoesOnAfterIt() {
        rig.site.on(
                "/api",
                exchange -> (exchange.getRequestURI().getQuery().contains("offset=0")
                                ? page(30)
                                : reply(429, "", "Retry-After", "90"))
                        .handle(exchange));
        Rig.Fetcher fetcher = rig.source(API);
        assertThat(fetcher.tick().published()).isEqualTo(20);

        serve(30);
        assertThat(fetcher.onRequest().published()).isEqualTo(20);
        assertThat(fetcher.after(Duration.ofSeconds(90)).published()).isEqualTo(30);
        assertThat(offsets()).containsExactly(0, 20, 20);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "401 | {\"fault\": {\"faultstring\": \"Invalid ApiKey " + KEY + "\"}} | refused the API key",
                "403 | {\"message\": \"" + KEY + " is unknown\"} | API key is missing or refused",
                "404 | Not here | may have been withdrawn",
                "429 | {\"fault\": {\"faultstring\": \"Rate limit quota violation\"}} | rate limit",
                "200 | <html>Developer portal</html> | a web page"
            })
    void whileTheApiFailsItsFeedsTakeOverWithoutRepeats(int status, String body, String message) {
        serve(1);
        Rig.Fetcher fetcher = rig.source(API + ", fallback: 'SITE/rss'");
        fetcher.tick();

        rig.site.on("/api", reply(status, body));
        rig.site.on(
                "/rss",
                rss(
                        item("Story 2", Documents.timesLink(2)),
                        item("Story one", Documents.timesLink(1) + "?partner=rss&amp;emc=rss")));
        SourceStatus failing = fetcher.again();
        assertThat(failing.state()).isEqualTo(State.FAILING);
        assertThat(failing.lastError())
                .contains(message, "fallback has taken over")
                .doesNotContain("Secret");
        assertThat(rig.titles()).containsExactly("Story 1", "Story 2");

        serve(3);
        assertThat(fetcher.again().state()).isEqualTo(State.OK);
        assertThat(rig.titles()).containsExactly("Story 1", "Story 2", "Story 3");
    }

    @Test
    void theApisRetryAfterDoesNotHoldUpTheFeeds() {
        rig.site.on("/api", reply(429, "", "Retry-After", "3600"));
        rig.site.on("/rss", rss());
        Rig.Fetcher fetcher = rig.source(API + ", fallback: 'SITE/rss'");
        fetcher.tick();
        fetcher.again();

        assertThat(rig.site.requests("/api")).hasSize(1);
        assertThat(rig.site.requests("/rss")).hasSize(2);
    }

    @Test
    void anOfflineStationLeavesOutAFallbackElsewhere() {
        assertThat(rig.source(API + ", fallback: 'https://example.invalid/rss'")
                        .tick()
                        .lastError())
                .contains("404")
                .doesNotContain("fallback");
        assertThat(rig.source("type: nyt-newswire, url: 'https://example.invalid/api'")
                        .tick()
                        .state())
                .isEqualTo(State.OFF);
    }

    @Test
    void oneKnownOrOldItemAmongNewOnesDoesNotEndThePaging() {
        serve(5);
        Rig.Fetcher fetcher = rig.source(API);
        fetcher.tick();

        List<String> wire = new ArrayList<>();
        IntStream.rangeClosed(1, 50).forEach(n -> wire.add(0, Documents.result(n)));
        wire.add(0, Documents.result(5));
        wire.add(39, Documents.result(99).replace("2026-03-01T", "2019-03-01T"));
        rig.site.on(
                "/api",
                exchange -> reply(
                                200,
                                Documents.newswire(wire.stream()
                                        .skip(offset(exchange.getRequestURI().getQuery()))
                                        .limit(20)))
                        .handle(exchange));
        fetcher.again();

        assertThat(rig.titles()).hasSize(50).doesNotHaveDuplicates();
    }

    @Test
    void theApisPauseOutlivesARestartAndItsNoteHoldsNoKey() {
        rig.site.on("/api", reply(429, "{\"message\": \"slow down, " + KEY + "\"}", "Retry-After", "3600"));
        rig.site.on("/rss", rss());
        rig.source(API + ", fallback: 'SITE/rss'").tick();
        int notes = rig.seen.size();

        assertThat(rig.source(API + ", fallback: 'SITE/rss'").again().lastError())
                .contains("pause", "taken over");
        assertThat(rig.site.requests("/api")).hasSize(1);
        assertThat(rig.seen)
                .hasSize(notes)
                .noneMatch(note -> (note.getKey() + new String(note.getValue(), UTF_8)).contains("Secret"));
    }

    private void serve(int newest) {
        rig.site.on("/api", page(newest));
    }

    /** Stories numbered from 1, newest first, never more than 20 to a page. */
    private static HttpHandler page(int newest) {
        return exchange -> {
            int top = newest - offset(exchange.getRequestURI().getQuery());
            reply(
                            200,
                            Documents.newswire(IntStream.iterate(top, n -> n > 0, n -> n - 1)
                                    .limit(20)
                                    .mapToObj(Documents::result)))
                    .handle(exchange);
        };
    }

    private List<Integer> offsets() {
        return rig.site.requests("/api").stream()
                .map(request -> offset(request.uri().getQuery()))
                .toList();
    }

    private static int offset(String query) {
        return Integer.parseInt(query.replaceFirst(".*offset=(\\d+).*", "$1"));
    }
}
