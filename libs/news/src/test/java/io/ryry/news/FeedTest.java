package io.ryry.news;

import static io.ryry.news.Read.articles;
import static io.ryry.news.Read.item;
import static io.ryry.news.Read.listing;
import static io.ryry.news.Read.rss;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.BadInputException;
import io.ryry.wire.Article;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeedTest {
    private static final String RSS = """
            <rss version="2.0"><channel><title>Sample Wire</title><item><title>Ice &amp; snow</title><link>/ice</link>
            <author>ann@example.org (Ann Lee)</author><category>Weather</category><pubDate>Sun, 01 Mar 2026 07:00:00 EST</pubDate>
            <description>One.</description><content:encoded><![CDATA[<p>One.</p><p>Two.</p>]]></content:encoded></item></channel></rss>""";
    private static final String RDF = """
            <rdf:RDF><channel><title>Sample Wire</title></channel><item rdf:about="https://example.org/ice"><title>Ice &amp; snow</title>
            <dc:creator>Ann Lee</dc:creator><dc:subject>Weather</dc:subject><dc:date>2026-03-01T13:00+01:00</dc:date>
            <description>&lt;p&gt;One.&lt;p&gt;Two.</description></item></rdf:RDF>""";
    private static final String ATOM = """
            <a:feed xmlns:a="http://www.w3.org/2005/Atom" xml:base="https://example.org/"><a:title>Sample Wire</a:title>
            <a:author><a:name>Ann Lee</a:name></a:author><a:entry><a:title>Ice &amp; snow</a:title><a:link rel="edit" href="x"/>
            <a:link href="ice"/><a:category term="Weather"/><a:updated>2026-03-01T12:00:00Z</a:updated>
            <a:content type="xhtml"><div><p>One.</p><p>Two.</p></div></a:content></a:entry></a:feed>""";
    private static final String JSON = """
            {"items": [{"id": 7, "url": "https://example.org/ice", "title": "Ice & snow", "tags": ["Weather"],
             "content_html": "<p>One.</p><p>Two.</p>", "authors": [{"name": "Ann Lee"}], "date_published": "2026-03-01T12:00:00Z"},],
             "title": "Sample Wire"}""";

    @ParameterizedTest
    @ValueSource(strings = {RSS, RDF, ATOM, JSON})
    void everyFormatGivesTheSameArticle(String feed) {
        assertThat(articles(feed))
                .containsExactly(Article.builder("Ice & snow", "One.\n\nTwo.")
                        .id(FeedItems.linkId("https://example.org/ice"))
                        .url("https://example.org/ice")
                        .byline("Ann Lee")
                        .credit("Sample Wire")
                        .section("Weather")
                        .published(Instant.parse("2026-03-01T12:00:00Z"))
                        .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AT&T &copy 2026 | AT&T &copy 2026",
                "caf&eacute;&nbsp;&#8212;&#151; | café ——",
                "it&amp;#8217;s | it’s",
                "<![CDATA[&#x0024;40 for 9 ft<sup>2</sup>]]> | $40 for 9 ft2",
                "a <b>bold</b> step | a bold step",
                "1 < 2 and x<y | 1 < 2 and x<y",
                "Farewell to &lt;blink&gt; | Farewell to <blink>",
                "bell\u0007 and escape\u001b gone | bell and escape gone"
            })
    void aTitleIsPlainText(String xml, String title) {
        assertThat(item("<title>" + xml + "</title>").title()).isEqualTo(title);
    }

    @Test
    void aBodyLosesWhatCannotBePrinted() {
        assertThat(item("""
                <description><![CDATA[<script>go()</script><figure><img src=a><figcaption>A photo</figcaption></figure>
                <p>One
                line. <a href=x>[Read more]</a></p><ul><li>Point</ul><p>The post Ice appeared first on Sample Wire.</p>]]></description>""").body()).isEqualTo("One line.\n\nPoint");
    }

    @Test
    void bareHtmlAndTagsOfMixedCaseDoNotSwallowLaterFields() {
        Article article = item(
                "<description>One<br>two <a href=\"x>y</a></description><Title>Ice</title><link>https://example.org/?a=1&region=2</link>");

        assertThat(article.body()).startsWith("One\ntwo");
        assertThat(article.title()).isEqualTo("Ice");
        assertThat(article.url()).isEqualTo("https://example.org/?a=1&region=2");
    }

    @Test
    void junkAroundTheFeedAndAMissingEndTagAreTolerated() {
        String feed = "\n<br /><b>Warning</b>: oops<?phpxml version='1.0'?>"
                + rss("<item><title>One</title><item><title>Two</title></item>") + "<!-- cached";

        assertThat(articles(feed)).extracting(Article::title).containsExactly("One", "Two");
    }

    @Test
    void anItemThatIsCutShortWaitsForAWholeCopy() {
        assertThat(articles("<rss><channel><item><title>One</title></item><item><title>Tw"))
                .extracting(Article::title)
                .containsExactly("One");
    }

    @Test
    void noEntityIsLoadedOrExpanded(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("private.txt"), "private");
        String doctype = "<!DOCTYPE rss SYSTEM '%s' [<!ENTITY file SYSTEM '%s'><!ENTITY many 'a'>]>"
                .formatted(file.toUri(), file.toUri());

        assertThat(articles(doctype + rss("<item><title>&file; &many;</title></item>"))
                        .get(0)
                        .title())
                .isEqualTo("&file; &many;");
    }

    @Test
    void onlyWebLinksAreKeptAndNoneInheritsTheSecretsOfTheFeedAddress() {
        assertThat(item("<title>A</title><link>file:///notes.txt</link>").url()).isNull();
        assertThat(item("<title>A</title><link>#one</link>").url()).isEqualTo("https://example.org/news/feed#one");
    }

    @Test
    void aBlogThatLinksToTheTimesKeepsItsOwnName() {
        assertThat(item("<title>A</title><link>https://www.nytimes.com/2026/03/01/us/a.html</link>")
                        .credit())
                .isEqualTo("Sample Wire");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<link>https://example.org/status</link>",
                "<guid>same</guid>",
                "<link>https://example.org/?ref=item%s</link>"
            })
    void itemsWithoutLinksOfTheirOwnAreStillToldApart(String fields) {
        String items = List.of("a", "b", "c", "d").stream()
                .map(name -> "<item><title>" + name + "</title>" + fields.replace("%s", name) + "</item>")
                .collect(Collectors.joining());

        assertThat(articles(rss(items))).extracting(Article::id).hasSize(4).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "' ' | is empty",
                "Service unavailable | not RSS, Atom or JSON",
                "<!doctype html><html><link rel=alternate type=application/rss+xml href=/rss> | web page, not a feed; it names its feed as https://example.org/rss",
                "<rss><channel><item><title>A | cut short",
                "{\"items\": [{\"title\": | cut short",
                "{\"colour\": \"red\"} | not a JSON Feed"
            })
    void whatIsNotAFeedIsNamed(String document, String message) {
        assertThatThrownBy(() -> listing(document))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void ofAnOverlongFeedTheNewestItemsAreRead() {
        Listing listing = listing(rss(IntStream.rangeClosed(0, Listing.MAX_ITEMS)
                .mapToObj(i -> "<item><title>%d</title><pubDate>%s</pubDate></item>"
                        .formatted(i, Instant.ofEpochSecond(1_700_000_000L + i)))
                .collect(Collectors.joining())));

        assertThat(listing.omitted()).isOne();
        assertThat(listing.items().get(0).article().title()).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<div>", "&lt;div&gt;", "word ", "&", "<", "<a ", "\r"})
    void anEnormousFieldIsCutAndTheNextFieldIsKept(String piece) {
        Article article = item(
                "<description>Start " + piece.repeat(1_000_000 / piece.length()) + "</description><title>Kept</title>");

        assertThat(article.body()).startsWith("Start");
        assertThat(article.title()).isEqualTo("Kept");
    }

    @Test
    void aDamagedFeedIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 2_000; i++) {
            StringBuilder feed = new StringBuilder(List.of(RSS, RDF, ATOM, JSON).get(i % 4));
            for (int damage = 0; damage < 3; damage++) {
                int at = random.nextInt(feed.length());
                feed.replace(
                        at, at + random.nextInt(9), String.valueOf("<>&\"'[]{}/!:,9\0".charAt(random.nextInt(15))));
            }
            try {
                read += articles(feed.toString()).size();
            } catch (BadInputException refusal) {
                assertThat(refusal.reason()).matches(".*(JSON|feed).*");
            }
        }
        assertThat(read).isGreaterThan(1_000);
    }
}
