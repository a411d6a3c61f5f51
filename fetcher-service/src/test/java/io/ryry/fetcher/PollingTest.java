package io.ryry.fetcher;

import static io.ryry.fetcher.Documents.item;
import static io.ryry.fetcher.Documents.rss;
import static io.ryry.testkit.LoopbackSite.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.sun.net.httpserver.HttpHandler;
import io.ryry.fetcher.SourceStatus.State;
import io.ryry.testkit.LoopbackSite;
import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PollingTest {
    @AutoClose
    private final Rig rig = new Rig();

    private static final String FEED = "type: feed, url: 'SITE/feed'";
    private static final String ONE = item("One", "https://example.org/1");
    private static final String TWO = item("Two", "https://example.org/2");

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("HTTP 401", reply(401, "")),
                Arguments.of("HTTP 403", reply(403, "<html>No robots</html>")),
                Arguments.of("HTTP 429", reply(429, "")),
                Arguments.of("HTTP 500", reply(500, "")),
                Arguments.of("redirects in a loop", reply(302, "", "Location", "/feed")),
                Arguments.of("too large", (HttpHandler) LoopbackSite::flood),
                Arguments.of(
                        "a web page, not a feed", reply(200, "<html><body>Welcome</body></html>", "ETag", "\"page\"")),
                Arguments.of("check the source's type", reply(200, Documents.newswire(Stream.empty()))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void aFaultEndsInAClearStatusWithNothingLostOrRepeated(String message, HttpHandler fault) {
        Rig.Fetcher fetcher = rig.source(FEED);
        rig.site.on("/feed", rss(ONE));
        SourceStatus before = fetcher.tick();

        rig.site.on("/feed", fault);
        SourceStatus failing = fetcher.again();
        assertThat(failing.state()).isEqualTo(State.FAILING);
        assertThat(failing.lastError()).contains(message);
        assertThat(failing.lastSuccess()).isEqualTo(before.lastSuccess());

        rig.site.on("/feed", rss(TWO, ONE));
        assertThat(fetcher.after(Duration.ofSeconds(30)).state()).isEqualTo(State.OK);
        assertThat(rig.titles()).containsExactly("One", "Two");
    }

    @Test
    void aStalledReplyTimesOutAndNothingIsLost() {
        rig.site.on("/feed", LoopbackSite::stall);
        assertThat(rig.source(FEED + ", timeout: 200ms").tick().lastError()).contains("timed out");

        rig.site.on("/feed", rss(ONE));
        rig.source(FEED).tick();
        assertThat(rig.titles()).containsExactly("One");
    }

    @Test
    void requestsAreConditionalEvenAfterARestart() {
        rig.site.on("/feed", reply(200, rss(ONE), "ETag", "\"v1\"", "Last-Modified", "Sun, 01 Mar 2026 11:00:00 GMT"));
        rig.source(FEED).tick();
        rig.site.on("/feed", reply(304, ""));

        SourceStatus status = rig.source(FEED).tick();

        assertThat(status.state()).isEqualTo(State.OK);
        assertThat(status.unchanged()).isOne();
        assertThat(rig.site.requests().get(1).headers().getFirst("If-None-Match"))
                .isEqualTo("\"v1\"");
        assertThat(rig.site.requests().get(1).headers().getFirst("If-Modified-Since"))
                .isEqualTo("Sun, 01 Mar 2026 11:00:00 GMT");
    }

    @Test
    void aChangedFilterHasTheFeedReadAfresh() {
        rig.site.on("/feed", reply(200, rss(TWO, ONE), "ETag", "\"v1\""));
        assertThat(rig.source(FEED + ", exclude: two").tick().filtered()).isOne();

        rig.source(FEED).tick();

        assertThat(rig.site.requests().get(1).headers().getFirst("If-None-Match"))
                .isNull();
        assertThat(rig.titles()).containsExactly("One", "Two");
    }

    @Test
    void backOffDoublesToAnHourAndNeverGivesUp() {
        Rig.Fetcher fetcher = rig.source(FEED);
        SourceStatus status = fetcher.tick();
        List<Long> waits = new ArrayList<>();
        for (int i = 0; i < 70; i++) {
            Duration wait = Duration.between(rig.clock.instant(), status.nextPoll());
            waits.add(wait.toSeconds());
            status = fetcher.after(wait);
        }

        assertThat(waits).startsWith(30L, 60L, 120L).endsWith(3600L, 3600L);
        assertThat(rig.site.requests()).hasSize(71);
    }

    @Test
    void retryAfterHoldsEvenAgainstTheOperator() {
        rig.site.on("/feed", reply(429, "", "Retry-After", "7200"));
        Rig.Fetcher fetcher = rig.source(FEED);
        assertThat(fetcher.tick().lastError()).contains("pause of 2h");

        fetcher.onRequest();
        fetcher.after(Duration.ofSeconds(7199));
        assertThat(rig.site.requests()).hasSize(1);
        fetcher.after(Duration.ofSeconds(1));
        assertThat(rig.site.requests()).hasSize(2);
    }

    @Test
    void aPublishersTtlLengthensOnlyTheDefaultInterval() {
        rig.site.on("/feed", rss("<ttl>40</ttl>"));

        assertThat(rig.source(FEED).tick().intervalSeconds()).isEqualTo(2400);
        assertThat(rig.source(FEED + ", every: 5m").tick().intervalSeconds()).isEqualTo(300);
    }

    @Test
    void aClockThatIsSetBackDoesNotSilenceASource() {
        rig.site.on("/feed", rss());
        Rig.Fetcher fetcher = rig.source(FEED);
        fetcher.tick();

        assertThat(fetcher.after(Duration.ofDays(-30)).polls()).isEqualTo(2);
    }

    @Test
    void whileKafkaIsAwayNothingIsFetchedAndAfterwardsNothingIsLostOrRepeated() {
        rig.site.on("/feed", reply(200, rss(TWO, ONE), "ETag", "\"v1\""));
        Rig.Fetcher fetcher = rig.source(FEED);
        rig.afterPublishing = article -> fetcher.log.away = article.title().equals("One");
        fetcher.tick();
        fetcher.again();
        assertThat(rig.site.requests()).hasSize(1);

        fetcher.log.away = false;
        fetcher.tick();
        assertThat(rig.site.requests().get(1).headers().getFirst("If-None-Match"))
                .isNull();
        rig.source(FEED).tick();

        assertThat(rig.titles()).containsExactly("One", "Two");
    }

    @Test
    void theOperatorCanSetTheCreditAndRaiseThePriority() {
        rig.site.on("/feed", rss(ONE));
        rig.source(FEED + ", credit: Club, priority: urgent").tick();

        assertThat(rig.raw)
                .extracting(Article::source, Article::credit, Article::priority)
                .containsExactly(tuple("s", "Club", Priority.URGENT));
    }

    @Test
    void alertsThatAreTestsExpiredOrRepeatsAreDropped() {
        String later = "2026-03-01T13:00:00Z";
        rig.site.on(
                "/alerts",
                Documents.alerts(
                        Documents.alert("1", "Flood Warning", "Severe", later),
                        Documents.alert("2", "Flood Warning", "Severe", later),
                        Documents.alert("3", "Wind Warning", "Severe", "2026-03-01T11:00:00Z"),
                        Documents.alert("4", "Dust Warning", "Severe", later).replace("Actual", "Test"),
                        Documents.alert("5", "Tornado Warning", "Extreme", later)));

        rig.source("type: nws-alerts, url: 'SITE/alerts'").tick();

        assertThat(rig.titles()).containsExactly("Tornado Warning", "Flood Warning");
    }

    @Test
    void aPlaceLeadsToItsForecastWhichGoesOutOnce() {
        rig.site.on("/points/1,2", "{\"properties\": {\"forecast\": \"" + rig.site.url("/grid") + "\"}}");
        rig.site.on("/grid", """
                {"properties": {"periods": [{"name": "Today", "detailedForecast": "Rain."}, {"name": "Tonight", "detailedForecast": "Clear."}]}}""");
        Rig.Fetcher fetcher = rig.source("type: nws-forecast, url: 'SITE/points/1,2', periods: 1");
        fetcher.tick();

        assertThat(fetcher.onRequest().known()).isOne();
        assertThat(rig.raw).extracting(Article::body).containsExactly("Today: Rain.");
    }

    @Test
    void retryAfterHoldsAcrossARestart() {
        rig.site.on("/feed", reply(503, "", "Retry-After", "7200"));
        rig.source(FEED).tick();
        rig.site.on("/feed", rss(ONE));

        Rig.Fetcher restarted = rig.source(FEED);
        assertThat(restarted.after(Duration.ofHours(1)).lastError()).contains("pause until 2026-03-01T14:00:00Z");
        assertThat(rig.site.requests()).hasSize(1);
        assertThat(restarted.after(Duration.ofHours(1)).published()).isOne();
    }

    @Test
    void aPauseEndsIfTheClockIsSetFarBack() {
        rig.site.on("/feed", reply(503, "", "Retry-After", "7200"));
        Rig.Fetcher fetcher = rig.source(FEED);
        fetcher.tick();
        rig.site.on("/feed", rss(ONE));

        assertThat(fetcher.after(Duration.ofDays(-30)).published()).isOne();
    }

    @Test
    void aFeedThatWasCutShortIsAskedForInFullNextTime() {
        String whole = rss(TWO, ONE);
        rig.site.on("/feed", reply(200, whole.substring(0, whole.indexOf("About One")), "ETag", "\"v1\""));
        Rig.Fetcher fetcher = rig.source(FEED);
        fetcher.tick();
        rig.site.on(
                "/feed",
                exchange -> (exchange.getRequestHeaders().containsKey("If-None-Match")
                                ? reply(304, "")
                                : reply(200, whole))
                        .handle(exchange));
        fetcher.again();

        assertThat(rig.titles()).containsExactly("Two", "One");
    }

    @Test
    void aWarningThatHasBeenReplacedIsNotSentNorIsItsCancellation() {
        String later = "2026-03-01T13:00:00Z";
        rig.site.on(
                "/alerts",
                Documents.alerts(
                        Documents.alert("2", "Tornado Warning", "Minor", later).replace("\"Alert\"", "\"Cancel\""),
                        Documents.alert("1", "Tornado Warning", "Extreme", later)
                                .replace("\"status\"", "\"replacedBy\": \"2\", \"status\"")));

        assertThat(rig.source("type: nws-alerts, url: 'SITE/alerts'").tick().filtered())
                .isEqualTo(2);
        assertThat(rig.raw).isEmpty();
    }

    @Test
    void postsThatShareAPageKeepTheirOwnTextUnderFullText() {
        String page = rig.site.url("/day");
        rig.site.on(
                "/day",
                "<html><h1>The day</h1><article>"
                        + "<p>Everything that was posted today, at some length, and more.</p>".repeat(20));
        rig.site.on("/feed", rss(item("D", page + "#d"), item("C", page + "#c"), item("B", page), item("A", page)));

        SourceStatus status = rig.source(FEED + ", full-text: true").tick();

        assertThat(rig.raw).extracting(Article::body).containsExactly("About A.", "About B.", "About C.", "About D.");
        assertThat(status.lastFallbackReason()).contains("no page of its own");
    }

    @Test
    void anItemDatedWithoutATimeIsAsYoungAsTheEndOfItsDay() {
        rig.site.on(
                "/feed",
                rss(
                        item("Last night", "https://example.org/2", "<pubDate>2026-02-28</pubDate>"),
                        item("Older", "https://example.org/1", "<pubDate>2026-02-27</pubDate>")));
        rig.source(FEED).tick();

        assertThat(rig.titles()).containsExactly("Last night");
    }
}
