package io.ryry.fetcher;

import static io.ryry.fetcher.Documents.item;
import static io.ryry.fetcher.Documents.rss;
import static io.ryry.testkit.LoopbackSite.reply;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.fetcher.SourceStatus.State;
import io.ryry.wire.Article;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatsTest {
    @AutoClose
    private final Rig rig = new Rig();

    private static final String FEED = "type: feed, url: 'SITE/feed'";
    private static final String TWO_FEEDS =
            "sources: [{id: a, type: feed, url: 'SITE/a', pace: 0}, {id: b, type: feed, url: 'SITE/b', pace: 0}]\n";
    private static final String LINK = "https://example.org/story";

    @Test
    void nothingIsPublishedAgainAfterARestartOrByATwin() {
        rig.site.on("/feed", rss(item("One", LINK)));
        Rig.Fetcher twin = rig.source(FEED);
        rig.source(FEED).tick();
        rig.source("type: samples").tick();

        assertThat(twin.tick().known()).isOne();
        assertThat(rig.source("type: samples").again().known()).isEqualTo(3);
        assertThat(rig.raw).hasSize(4);
    }

    @Test
    void fetchersThatKnowNothingOfEachOtherGiveAStoryTheSameId() {
        rig.site.on("/a", rss(item("One", LINK + "?utm_source=a", "<guid>17</guid>")));
        rig.site.on("/b", rss(item("The first", "http://www.example.org/story/", "<guid>4711</guid>")));
        rig.station("sources: [{id: a, type: feed, url: 'SITE/a'}]").tick();
        rig.seen.clear();
        rig.station("sources: [{id: b, type: feed, url: 'SITE/b'}]").tick();

        assertThat(rig.raw)
                .hasSize(2)
                .extracting(Article::id)
                .containsOnly(rig.raw.get(0).id());
    }

    @Test
    void aStoryWithoutALinkHasTheSameIdInEveryFeedButAnotherStoryOfTheSameNumberHasNot() {
        rig.site.on("/a", rss(item("One", "", "<guid>1</guid>")));
        rig.site.on("/b", rss(item("Other", "", "<guid>1</guid>")));
        rig.station(TWO_FEEDS).tick();
        rig.seen.clear();
        poll(item("One", "", "<guid>1</guid>"));
        poll(item("One!", "", "<guid>1</guid>"));

        assertThat(rig.titles()).containsExactly("One", "Other", "One");
        assertThat(rig.raw.get(0).id())
                .isEqualTo(rig.raw.get(2).id())
                .isNotEqualTo(rig.raw.get(1).id());
    }

    @ParameterizedTest
    @CsvSource({
        "Another headline, https://example.org/story?utm_source=b&amp;fbclid=1",
        "One, https://syndicate.example/copy"
    })
    void theSameStoryFromTwoFeedsGoesOutOnce(String title, String link) {
        rig.site.on("/a", rss(item("One", LINK)));
        rig.site.on("/b", rss(item(title, link)));
        rig.station(TWO_FEEDS).tick();

        assertThat(rig.titles()).containsExactly("One");
    }

    @Test
    void aChannelGetsAStoryFromItsOwnSourceUnderTheIdThatOthersAlreadyHave() {
        rig.site.on("/a", rss(item("One", LINK)));
        rig.site.on("/b", rss(item("One", "https://syndicate.example/copy")));
        Rig.Fetcher fetcher = rig.station(TWO_FEEDS + "channels: [{id: all}, {id: only-b, sources: [b]}]");
        fetcher.tick();
        fetcher.again();

        assertThat(rig.raw).extracting(Article::source).containsExactly("a", "b");
        assertThat(rig.raw.get(1).id()).isEqualTo(rig.raw.get(0).id());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<guid>1</guid> | Edited | " + LINK + " | <guid>1</guid>",
                "<guid>1</guid> | Edited | https://example.org/moved | <guid>1</guid>",
                "<guid>1</guid> | One | " + LINK + " | <guid>2</guid>",
                "<guid>1</guid> | Edited | " + LINK + "?utm_medium=x | <guid>2</guid>",
                "<guid>" + LINK + "#0</guid> | Edited | " + LINK + " | <guid>" + LINK + "#1</guid>",
                "<x/> | Edited | " + LINK + " | <x/>",
                "<pubDate>2026-03-01T10:00Z</pubDate> | One | " + LINK + " | <pubDate>2026-03-01T11:00Z</pubDate>"
            })
    void anEditedMovedOrRestampedItemIsTheSameStory(String before, String title, String link, String after) {
        poll(item("One", LINK, before));
        poll(item(title, link, after));

        assertThat(rig.titles()).isEqualTo(Stream.of("One", title).distinct().toList());
        assertThat(rig.raw.stream().skip(1))
                .allMatch(update ->
                        update.replaces().equals(List.of(rig.raw.get(0).id())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<guid>%d</guid>", "<pubDate>2026-03-01T0%d:00Z</pubDate>"})
    void itemsThatShareOneLinkEachGoOutOnceHoweverManyAreListed(String mark) {
        List<String> items = IntStream.range(0, 5)
                .mapToObj(i -> item("Report " + i, LINK, mark.formatted(i)))
                .toList();
        poll(items.get(0));
        poll(items.get(1));
        poll(items.get(3), items.get(2), items.get(1), items.get(0));
        poll(items.get(3));
        poll(items.get(4));
        poll(items.get(4));

        assertThat(rig.titles()).containsExactlyInAnyOrder("Report 0", "Report 1", "Report 2", "Report 3", "Report 4");
        assertThat(rig.raw).extracting(Article::id).doesNotHaveDuplicates();
    }

    @Test
    void anItemThatStaysListedOutlivesTheTopicsRetention() {
        rig.site.on("/feed", reply(200, rss(item("One", LINK)), "ETag", "\"v1\""));
        Rig.Fetcher fetcher = rig.source(FEED);
        fetcher.tick();
        int oldNotes = rig.seen.size();
        fetcher.after(Duration.ofDays(8));
        assertThat(rig.site.requests().get(1).headers().getFirst("If-None-Match"))
                .isNull();

        rig.seen.subList(0, oldNotes).clear();
        rig.source(FEED).tick();

        assertThat(rig.titles()).containsExactly("One");
    }

    @Test
    void aStrayRecordIsPassedOverButNotesOfANewerVersionAreRefused() {
        rig.seen.add(Map.entry("stray", "nonsense".getBytes(UTF_8)));
        rig.seen.add(Map.entry("partial", "{\"schemaVersion\": 1, \"sighting\": {}}".getBytes(UTF_8)));
        assertThat(rig.source("type: samples").tick().state()).isEqualTo(State.OK);

        rig.seen.add(Map.entry("future", "{\"schemaVersion\": 2}".getBytes(UTF_8)));
        assertThat(rig.source("type: samples").tick().lastError()).contains("newer ryry");
    }

    @Test
    void anItemKnownOnlyByItsGuidStaysKnownHoweverOftenItIsEdited() {
        for (int minutes = 0; minutes < 30; minutes++) {
            poll(item("Posted " + minutes + " minutes ago", "", "<guid>1</guid>"));
        }

        assertThat(rig.raw).hasSize(1);
    }

    private void poll(String... items) {
        rig.site.on("/feed", rss(items));
        assertThat(rig.source(FEED).tick().state()).isEqualTo(State.OK);
    }
}
