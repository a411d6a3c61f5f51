package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Pages;
import io.ryry.fetch.Urls;
import io.ryry.fetch.Visit;
import io.ryry.input.BadInputException;
import io.ryry.news.Item;
import io.ryry.news.PageReader;
import io.ryry.wire.Article;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fetches the page behind an article's link. */
public final class FullText {
    /** A site that has refused this many pages in a row is left alone for a while. */
    private static final int MAX_REFUSALS = 10;

    private static final Duration REST = Duration.ofMinutes(10);
    /** A page takes about ten times its size in memory. */
    private static final int MAX_BYTES = 4 * 1024 * 1024;

    private static final int MAX_TAGS = 60_000;

    private final Pages pages;
    private final Visit visit;
    private final Clock clock;
    private final Map<String, Refusals> refusals = new HashMap<>();

    private record Refusals(int count, Instant last) {}

    FullText(Pages pages, Visit visit, Clock clock) {
        this.pages = pages;
        this.visit = visit;
        this.clock = clock;
    }

    /** The article with the page's headline and body. The exception says why the abstract has to do. */
    public Article complete(Item item) throws FetchException {
        Article article = item.article();
        if (item.sharesItsPage()) {
            throw new FetchException("the item has no page of its own");
        }
        if (article.url() == null) {
            throw new FetchException("the item has no link");
        }
        Article page = fetch(Urls.parse(article.url()));
        if (page.body().isBlank() || page.body().length() < article.body().length() / 2) {
            throw new FetchException("the page holds no article, or much less of it than the source gave");
        }
        return article.toBuilder()
                .title(
                        page.title().isBlank() || page.title().equals(PageReader.UNTITLED)
                                ? article.title()
                                : page.title())
                .body(page.body())
                .byline(article.byline() == null ? page.byline() : article.byline())
                .language(article.language() == null ? page.language() : article.language())
                .published(article.published() == null ? page.published() : article.published())
                .undated(article.undated() && page.published() == null)
                .build();
    }

    private Article fetch(URI url) throws FetchException {
        String server = Urls.hostAndPort(url);
        refusals.values().removeIf(old -> old.last().isBefore(clock.instant().minus(REST)));
        int count = refusals.containsKey(server) ? refusals.get(server).count() : 0;
        if (count >= MAX_REFUSALS) {
            throw new FetchException(server + " refused " + count + " pages in a row, and is left alone for now");
        }
        try {
            PageReader.Page page =
                    pages.get(url, visit, MAX_BYTES, (bytes, reply) -> read(bytes, reply.contentType(), url));
            if (page.blocked()) {
                refusals.put(server, new Refusals(count + 1, clock.instant()));
                throw new FetchException(server + " answered with a block page");
            }
            refusals.remove(server);
            return page.article();
        } catch (BadInputException e) {
            throw new FetchException(e.reason());
        } catch (FetchException e) {
            if (e.status() == 401 || e.status() == 403 || e.status() >= 500 || e.timedOut()) {
                refusals.put(server, new Refusals(count + 1, clock.instant()));
            }
            throw e;
        }
    }

    private static PageReader.Page read(byte[] bytes, @Nullable String contentType, URI url) {
        if (contentType != null
                && !contentType.toLowerCase(Locale.ROOT).matches("text/.*|.*(html|xml|octet-stream).*")) {
            throw new BadInputException("the link does not lead to a web page");
        }
        int tags = 0;
        for (byte b : bytes) {
            tags += b == '<' ? 1 : 0;
        }
        if (tags > MAX_TAGS) {
            throw new BadInputException("the page has more than the limit of " + MAX_TAGS + " tags");
        }
        return PageReader.read(bytes, contentType, url.toString());
    }
}
