package io.ryry.fetcher;

import static io.ryry.fetcher.Documents.item;
import static io.ryry.fetcher.Documents.rss;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Web;
import io.ryry.fetcher.adding.FeedPreview;
import io.ryry.fetcher.adding.FeedPreview.PreviewedStory;
import io.ryry.fetcher.adding.FeedPreviewer;
import io.ryry.fetcher.adding.FeedPreviewer.PreviewRequest;
import io.ryry.fetcher.source.SourceFactory;
import io.ryry.fetcher.state.FetchState;
import io.ryry.news.FeedLinks;
import io.ryry.testkit.LoopbackSite;
import io.ryry.testkit.MovableClock;
import io.ryry.wire.config.StationFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PreviewTest {
    private final MovableClock clock = new MovableClock(Instant.parse("2026-03-01T12:00:00Z"));
    private final LoopbackSite site = new LoopbackSite();
    private final Web web = new Web("test", true, clock);
    private final String feed = rss(
            item("Old", site.url("/old"), "<pubDate>Sun, 01 Feb 2026 10:00:00 GMT</pubDate>"),
            item("Ferry", site.url("/ferry"), "<pubDate>Sun, 01 Mar 2026 10:00:00 GMT</pubDate>"));

    @AfterEach
    void close() {
        web.close();
        site.close();
    }

    @Test
    void aFeedIsTypesetForEachChannelAndSaysWhatIsTooOld() throws FetchException {
        site.on("/news.xml", feed);

        FeedPreview preview = preview(site.url("/news.xml").replace("http://", " "));

        assertThat(preview).returns(2, FeedPreview::listed).returns(1, FeedPreview::fresh);
        assertThat(preview).returns("Sample Wire", FeedPreview::name).returns("sample-wire-2", FeedPreview::id);
        assertThat(preview.known()).isEqualTo("Sample-Wire");
        assertThat(preview.stories())
                .extracting(story -> story.title() + story.tooOld())
                .containsExactly("Ferryfalse", "Oldtrue");
        PreviewedStory ferry = preview.stories().get(0);
        assertThat(ferry.pages().get(0).text()).contains("FERRY\n1 MAR 2026 1000 UTC, SAMPLE WIRE", "ABOUT FERRY.");
        assertThat(ferry.pages().get(0).seconds())
                .isGreaterThan(1.6 * ferry.pages().get(1).seconds());
    }

    @Test
    void aSitesFirstWorkingFeedIsTakenAndTheOthersAreOffered() throws FetchException {
        site.on("/", LoopbackSite.reply(302, "", "Location", "/home/"));
        site.on("/home/", """
                <!doctype html><html><head><base href="/blog/"><script>if (a < b) feed()</script>
                <link rel=alternate type="application/rss+xml" href="javascript:alert(1)">
                <link rel=alternate type=application/atom+xml href=gone>
                <LINK REL=alternate TYPE='Application/RSS+XML' title='News &amp; views' HREF='all?a=1&amp;b=2'>
                <link rel=alternate type="application/json+oembed" href="/feed-of-nothing">
                </head><body><a href="/rss">RSS</a>""");
        site.on("/blog/all", feed);

        FeedPreview preview = preview(site.url(""));

        assertThat(preview.url()).isEqualTo(site.url("/blog/all?a=1&b=2"));
        assertThat(preview.feeds())
                .containsExactly(
                        new FeedLinks.Link(site.url("/blog/gone"), ""),
                        new FeedLinks.Link(preview.url(), "News & views"));
    }

    @Test
    void aPageThatDeclaresNoFeedIsSearchedForALinkAndThenInTheUsualPlaces() throws FetchException {
        site.on("/linked", "<html><a href='/feedback'>Write</a> <a href='/out/news.rss'>News</a>");
        site.on("/out/news.rss", feed);
        site.on("/blog/index.html", "<html>Nothing");
        site.on("/blog/feed", "<html>Not found");
        site.on("/blog/rss", feed);

        assertThat(preview(site.url("/linked")).feeds())
                .extracting(FeedLinks.Link::url)
                .containsExactly(site.url("/out/news.rss"));
        assertThat(preview(site.url("/blog/index.html")).url()).isEqualTo(site.url("/blog/rss"));
    }

    @Test
    void aPageCannotLeadToAnotherPrivateServer() {
        try (LoopbackSite other = new LoopbackSite()) {
            String theirs = other.url("/feed");
            other.on("/feed", feed);
            site.on("/", "<html><link type='application/rss+xml' href='" + theirs + "'>");
            site.on("/away", LoopbackSite.reply(302, "", "Location", theirs));

            assertThatThrownBy(() -> preview(site.url("/")))
                    .hasMessageContainingAll("its feed cannot be read", "private");
            assertThatThrownBy(() -> preview(site.url("/away"))).hasMessageContaining("private");
            assertThatThrownBy(() -> preview(new PreviewRequest(site.url("/"), theirs, false)))
                    .hasMessageContaining("private");
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void aSiteThatAsksForAPauseIsNotSearchedFurther() {
        site.on("/", "<html>Nothing");
        site.on("/feed", LoopbackSite.reply(429, ""));

        assertThatThrownBy(() -> preview(site.url("/"))).hasMessageContaining("429");
        assertThat(site.requests()).hasSize(2);
    }

    @Test
    void whatIsNoFeedIsNamed() {
        site.on("/", "<html>Nothing");
        site.on("/text", "Just words");
        site.on("/alerts", Documents.alerts());

        assertThatThrownBy(() -> preview(site.url("/"))).hasMessageContaining("no feed was found");
        assertThatThrownBy(() -> preview(site.url("/text"))).hasMessageContaining("not RSS, Atom or JSON");
        assertThatThrownBy(() -> preview(site.url("/alerts"))).hasMessageContaining("weather alerts, not a feed");
        assertThatThrownBy(() -> preview(site.url("/none"))).hasMessageContaining("404");
    }

    @Test
    void theFullTextIsShownOrTheReasonWhyThereIsNone() throws FetchException {
        site.on("/all", feed);
        site.on(
                "/ferry",
                "<html><article><h1>Ferry</h1><p>" + "The sample ferry made twelve crossings on Monday. ".repeat(9));

        FeedPreview preview = preview(new PreviewRequest(site.url("/all"), null, true));

        assertThat(preview.stories().get(0).pages().get(0).text()).contains("TWELVE CROSSINGS");
        assertThat(preview.stories().get(1).fallback()).contains("404");
    }

    private FeedPreview preview(String url) throws FetchException {
        return preview(new PreviewRequest(url, null, false));
    }

    private FeedPreview preview(PreviewRequest request) throws FetchException {
        String yaml = "sources: [{id: Sample-Wire, type: feed, url: '" + site.url("/news.xml") + "'}]";
        return new FeedPreviewer(
                        new SourceFactory(web, new FetchState(new ListLog(new ArrayList<>()), clock), clock),
                        new StationFile(Map.of()).parse(yaml, "station.yaml", Path.of("")))
                .preview(request);
    }
}
