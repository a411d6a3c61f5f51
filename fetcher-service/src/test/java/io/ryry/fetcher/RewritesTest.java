package io.ryry.fetcher;

import static io.ryry.fetcher.Documents.item;
import static io.ryry.fetcher.Documents.rss;
import static io.ryry.testkit.LoopbackSite.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.testkit.Checkout;
import io.ryry.wire.Article;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewritesTest {
    private static final String LINK = "https://example.org/story";
    private static final String TWO_FEEDS =
            "sources: [{id: a, type: feed, url: 'SITE/a', pace: 0}, {id: b, type: feed, url: 'SITE/b', pace: 0}]\n";

    @AutoClose
    private final Rig rig = new Rig();

    private String source = "type: feed, url: 'SITE/feed'";

    @BeforeEach
    void onTheDayOfTheSamples() {
        rig.clock.advance(Duration.between(rig.clock.instant(), Instant.parse("2026-12-20T05:00:00Z")));
    }

    @ParameterizedTest
    @CsvSource({"same-guid, Do not travel", "no-guid-fixed-title, Storm 10", "status, Resolved"})
    void anItemRewrittenInPlaceReplacesItsOldTextEachTime(String name, String news) throws IOException {
        for (int version : List.of(1, 2, 2, 1, 2)) {
            poll(sample(name + "-" + version));
        }

        List<String> ids = rig.raw.stream().map(Article::id).distinct().toList();
        assertThat(rig.raw)
                .extracting(Article::replaces)
                .containsExactly(List.of(), ids.subList(0, 1), ids.subList(0, 2), ids.subList(0, 3));
        assertThat(rig.raw.get(1).body()).contains(news);
        assertThat(rig.raw.get(1).published()).isEqualTo("2026-12-20T04:00:00Z");
        assertThat(rig.raw.get(2).published()).isNull();
        assertThat(rig.raw.get(2).undated()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "<pubDate>2026-12-20T0%d:30Z</pubDate>, 2",
        "<guid>%d</guid>, 0",
        "<guid>%d</guid><pubDate>2026-12-20T0%1$d:30Z</pubDate>, 0"
    })
    void aRoadThatOpensAgainIsNewsAndOnlyANewGuidMakesItAnotherStory(String mark, int replaced) {
        for (int version : List.of(1, 2, 3, 3)) {
            poll(rss(item(version == 2 ? "Road closed" : "Road open", LINK, mark.formatted(version))));
        }

        assertThat(rig.titles()).containsExactly("Road open", "Road closed", "Road open");
        assertThat(rig.raw).extracting(Article::id).doesNotHaveDuplicates();
        assertThat(rig.raw.get(2).replaces()).hasSize(replaced);
    }

    @Test
    void aLanguageMustBeATag() {
        assertThatThrownBy(() -> rig.source(source + ", language: German")).hasMessageContaining("such as de");
    }

    @ParameterizedTest
    @CsvSource({"significant, 2", "all, 3", "none, 1"})
    void aSourceChoosesWhichChangesAreNews(String updates, int articles) {
        source += ", updates: " + updates;
        List.of("Road opne.", "Road open.", "Road closed.").forEach(text -> poll(story(text)));

        assertThat(rig.raw).hasSize(articles);
    }

    @Test
    void anUnknownCounterIsSlowedAndItsLastValueIsNotLost() {
        for (int visitors = 100; visitors < 110; visitors++) {
            poll(story("Visitors so far " + visitors));
        }
        assertThat(rig.raw).hasSize(3);

        rig.site.on(
                "/feed",
                exchange -> (exchange.getRequestHeaders().containsKey("If-None-Match")
                                ? reply(304, "")
                                : reply(200, story("Visitors so far 110"), "ETag", "\"v\""))
                        .handle(exchange));
        Rig.Fetcher fetcher = rig.source(source);
        fetcher.tick();
        fetcher.after(Duration.ofHours(3));
        assertThat(rig.raw).hasSize(4).last().extracting(Article::body).isEqualTo("Visitors so far 110");
        poll(story("The fair has closed."));
        assertThat(rig.raw).hasSize(5);
    }

    @Test
    void aRewriteCountsThoughTheItemIsTooOldByNowButANewTemplateIsNoFlood() {
        String[] items = IntStream.range(0, 20)
                .mapToObj(i -> item("Story " + i, LINK + i, "<pubDate>2026-12-20T04:00Z</pubDate>"))
                .toArray(String[]::new);
        poll(rss(items));
        rig.clock.advance(Duration.ofDays(2));
        poll(rss(items).replace("About Story 7.", "Resolved."));
        assertThat(rig.raw).hasSize(21).last().extracting(Article::body).isEqualTo("Resolved.");

        poll(rss(items).replace("</description>", " Follow us.</description>"));
        poll(rss(items).replace("</description>", " Follow us.</description>"));
        assertThat(rig.raw).hasSize(24);
    }

    @Test
    void aStoryThatIsListedTwiceInOtherWordsDoesNotSwingBetweenThem() {
        for (int i = 0; i < 3; i++) {
            poll(rss(item("One", LINK + "?utm_source=a"), item("The first", LINK + "?utm_source=b")));
        }

        assertThat(rig.raw).hasSize(1);
    }

    @Test
    void oneWireStoryFromTwoOutletsGoesOutOnceAndSoDoesItsCorrection() throws IOException {
        Rig.Fetcher fetcher = rig.station(TWO_FEEDS);
        for (String vote : List.of("61 to 38", "62 to 37")) {
            rig.site.on("/a", sample("syndicated-a").replace("61 to 38", vote));
            rig.site.on("/b", sample("syndicated-b").replace("61 to 38", vote));
            fetcher.again();
        }

        assertThat(rig.raw).extracting(Article::source).containsExactly("a", "a");
    }

    @Test
    void aChannelGetsAnUpdateFromItsOwnSourceUnderTheSameId() {
        Rig.Fetcher fetcher = rig.station(TWO_FEEDS + "channels: [{id: all}, {id: only-b, sources: [b]}]");
        for (String text : List.of("Open.", "Closed.", "Closed.")) {
            rig.site.on("/a", story(text));
            rig.site.on("/b", story(text));
            fetcher.again();
        }

        assertThat(rig.raw).extracting(Article::source).containsExactly("a", "b", "a", "b");
        assertThat(rig.raw.get(3))
                .isEqualTo(rig.raw.get(2).toBuilder().source("b").build());
    }

    @ParameterizedTest
    @CsvSource({"<pubDate>2026-12-2%dT04:00Z</pubDate>", "<guid>%d</guid>"})
    void theSameWordsOnAnotherDayAreNews(String mark) {
        for (int day = 0; day < 3; day++) {
            poll(rss(item("Net tonight", LINK + day, mark.formatted(day))));
            rig.clock.advance(Duration.ofDays(1));
        }

        assertThat(rig.raw).hasSize(3).allMatch(article -> article.replaces().isEmpty());
    }

    @Test
    void anItemDatedNextYearTakesNoPlaceAndAnUndatedOneGetsNoDate() throws IOException {
        source += ", max-items: 1, language: de";
        poll(sample("future"));
        poll(sample("undated"));

        assertThat(rig.titles()).containsExactly("Real fresh news", "Old merger agreed");
        assertThat(rig.raw).extracting(Article::undated).containsExactly(false, true);
        assertThat(rig.raw.get(1).published()).isNull();
        assertThat(rig.raw).extracting(Article::language).containsOnly("de");
    }

    @Test
    void aWithdrawnStoryGoesInAllVersionsAndOnlyARewriteOnAnotherDayBringsItBack() {
        poll(story("Open."));
        poll(story("Closed."));
        List<String> ids = rig.raw.stream().map(Article::id).toList();
        rig.source(source).withdraw(ids.get(0));
        poll(story("Closed."));
        poll(story("Closed by snow."));
        rig.clock.advance(Duration.ofDays(2));
        poll(story("Closed by snow."));
        assertThat(rig.raw).hasSize(3).last().matches(Article::withdrawsOnly);
        assertThat(rig.raw.get(2).replaces()).isEqualTo(ids);

        poll(story("Open again."));
        assertThat(rig.raw).hasSize(4);
    }

    @Test
    void whatTheFirstReleaseNotedIsNeitherRepeatedNorTakenForAnUpdate() {
        String date = "<pubDate>2026-12-20T04:00Z</pubDate>";
        String feed = rss(
                item("Linked", LINK, date),
                item("With a guid", "", date, "<guid>2</guid>"),
                item("Known by its words", "", date),
                item("Likewise", "", date));
        poll(feed.replace("</description>", " Read more</description>"));
        rig.forgetWhatTheFirstReleaseDidNotNote();
        rig.raw.clear();

        poll(feed);
        poll(feed.replace("<item>", item("New", "", "<pubDate>2026-12-20T04:30Z</pubDate>") + "<item>"));
        assertThat(rig.titles()).containsExactly("New");
    }

    @Test
    void theFirstRewriteAfterAnUpgradeIsNewsIfItsDateSaysSo() throws IOException {
        poll(sample("same-guid-1"));
        rig.forgetWhatTheFirstReleaseDidNotNote();
        rig.clock.advance(Duration.ofHours(2));
        poll(sample("same-guid-2").replace("04:00:00", "06:00:00"));

        assertThat(rig.raw.get(1).replaces()).containsExactly(rig.raw.get(0).id());
    }

    private static String story(String text) {
        return rss(item("Report", LINK).replace("About Report.", text));
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Checkout.file("fetcher-service/src/test/resources/feeds/" + name + ".xml"));
    }

    /** Each poll is by a new fetcher, which knows only what has been stored. */
    private void poll(String feed) {
        rig.site.on("/feed", feed);
        assertThat(rig.source(source).after(Duration.ofMinutes(1)).lastError()).isNull();
    }
}
