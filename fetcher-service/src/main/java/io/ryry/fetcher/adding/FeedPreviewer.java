package io.ryry.fetcher.adding;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Urls;
import io.ryry.fetcher.adding.FeedPreview.PreviewedStory;
import io.ryry.fetcher.recent.PrintedPage;
import io.ryry.fetcher.source.FullText;
import io.ryry.fetcher.source.SourceFactory;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import io.ryry.news.Listing;
import io.ryry.teletype.Story;
import io.ryry.wire.Article;
import io.ryry.wire.config.FilterConfig;
import io.ryry.wire.config.Station;
import java.net.URI;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a feed as a new source would, and publishes nothing. */
public record FeedPreviewer(SourceFactory sources, Station station) {
    private static final int STORIES = 10;
    private static final int FULL_TEXTS = 3;
    private static final int ID_CHARS = 24;

    /** After this time no further page is fetched, so that the answer comes while a browser still waits. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /**
     * What to preview.
     *
     * @param url of a feed or a site
     * @param feed one of the feeds that an earlier preview found on that site
     */
    public record PreviewRequest(
            @Nullable String url, @Nullable String feed, boolean fullText) {}

    private record Sample(List<Item> newest, int listed, int fresh) {}

    public FeedPreview preview(PreviewRequest request) throws FetchException {
        Instant now = sources.clock().instant();
        URI pasted = FeedFinder.address(Objects.requireNonNullElse(request.url(), ""));
        FilterConfig defaults = NewSource.trial(pasted).filter();
        FeedFinder.Found<Sample> found = new FeedFinder(sources.web(), sources.clock())
                .find(
                        pasted,
                        request.feed() == null ? null : Urls.parse(request.feed()),
                        listing -> sample(listing, defaults, request.fullText() ? FULL_TEXTS : STORIES, now));
        List<Item> items = found.feed().newest();
        String name = items.stream()
                .flatMap(item -> Stream.ofNullable(item.article().credit()))
                .findFirst()
                .orElse(Urls.host(found.url()));
        String id = freeId(name, found.url());
        FullText fullText =
                request.fullText() ? sources.open(NewSource.trial(found.url())).fullText() : null;
        List<PreviewedStory> stories = new ArrayList<>();
        for (Item item : items) {
            if (stories.isEmpty()
                    || fullText == null
                    || sources.clock().instant().isBefore(now.plus(PATIENCE))) {
                stories.add(story(item, id, fullText, new ItemFilter(defaults).isTooOld(item, now), now));
            }
        }
        return new FeedPreview(
                found.url().toString(),
                name,
                id,
                NewSource.readerOf(found.url(), station).orElse(null),
                found.offered(),
                found.feed().listed(),
                found.feed().fresh(),
                stories);
    }

    /** A quiet blog has nothing fresh on most days, and is still worth seeing. */
    private static Sample sample(Listing listing, FilterConfig defaults, int most, Instant now) {
        FilterConfig anyAge = new FilterConfig(List.of(), List.of(), List.of(), null, most);
        return new Sample(
                new ItemFilter(anyAge).select(listing.items(), now).chosen(),
                listing.items().size() + listing.omitted(),
                new ItemFilter(defaults).select(listing.items(), now).chosen().size());
    }

    private PreviewedStory story(Item item, String id, @Nullable FullText fullText, boolean tooOld, Instant now) {
        Article article = item.article();
        String fallback = null;
        try {
            article = fullText == null ? article : fullText.complete(item);
        } catch (FetchException e) {
            fallback = e.reason();
        }
        Story story = station.storyOf(article.toBuilder().source(id).build(), now);
        return new PreviewedStory(
                article.title(),
                article.url(),
                article.published(),
                tooOld,
                fallback,
                station.channels().stream()
                        .map(channel -> PrintedPage.of(story, channel))
                        .toList());
    }

    private String freeId(String name, URI url) {
        String stem = Stream.of(name, Urls.host(url))
                .map(FeedPreviewer::slug)
                .filter(slug -> !slug.isEmpty())
                .findFirst()
                .orElse("feed");
        String id = stem;
        for (int number = 2; NewSource.isTaken(id, station); number++) {
            id = stem + "-" + number;
        }
        return id;
    }

    private static String slug(String text) {
        String words = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}|^www\\.|^the ", "")
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
        return (words.length() <= ID_CHARS
                        ? words
                        : words.substring(0, ID_CHARS + 1).replaceFirst(" \\w*$|\\w$", ""))
                .replace(' ', '-');
    }
}
