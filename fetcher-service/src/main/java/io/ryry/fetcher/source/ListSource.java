package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Validators;
import io.ryry.fetcher.state.Bookmark;
import io.ryry.input.BadInputException;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import io.ryry.news.Listing;
import io.ryry.news.Listing.Format;
import io.ryry.news.NewsReader;
import io.ryry.news.Selection;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One document that lists all there is: a feed, or the weather alerts in force. */
record ListSource(SourceSite site, SourceSite.Wanted wanted, Predicate<Item> kinds, ItemFilter filter, Clock clock)
        implements Source {
    static ListSource feed(SourceSite site, Predicate<Item> kinds, ItemFilter filter, Clock clock) {
        return new ListSource(
                site,
                new SourceSite.Wanted(SourceSite.FEEDS, new NewsReader(), Format.FEED, Set.of(Format.ALERTS)),
                kinds,
                filter,
                clock);
    }

    /** When no alert is in force, the Atom form of the list is a plain feed, with one entry that says so. */
    static ListSource alerts(SourceSite site, ItemFilter filter, Clock clock) {
        return new ListSource(
                site,
                new SourceSite.Wanted(SourceSite.GEO_JSON, new NewsReader(), Format.ALERTS, Set.of(Format.FEED)),
                item -> true,
                filter,
                clock);
    }

    @Override
    public PollResult poll(Bookmark bookmark) throws FetchException {
        return poll(bookmark, List.of());
    }

    /** Treats {@code others} as part of the document, whether that has changed or not. */
    PollResult poll(Bookmark bookmark, List<Item> others) throws FetchException {
        return site.read(site.url(), bookmark.validatorsOf(site.url()), wanted, (listing, reply) -> {
                    PollResult result = PollResult.of(
                            select(Stream.concat(items(listing).stream(), others.stream())
                                    .toList()),
                            listing.items().size() + listing.omitted() + others.size(),
                            bookmark.with(site.url(), listing.cutShort() ? Validators.NONE : reply.validators()));
                    Duration ttl = Stream.concat(Stream.ofNullable(listing.ttl()), Stream.ofNullable(reply.maxAge()))
                            .max(Comparator.naturalOrder())
                            .orElse(null);
                    // A warning does not wait for a cache.
                    return listing.format() == Format.FEED && wanted.format() == Format.FEED
                            ? result.freshFor(ttl)
                            : result;
                })
                .orElseGet(() -> others.isEmpty()
                        ? PollResult.nothing(PollResult.Outcome.UNCHANGED, bookmark)
                        : PollResult.of(select(others), others.size(), bookmark));
    }

    List<Item> items(Listing listing) {
        if (wanted.format() == Format.ALERTS && listing.format() == Format.FEED) {
            if (listing.items().size() > 1) {
                throw new BadInputException(
                        "this is a feed, not a list of weather alerts; check the source's type and url");
            }
            return List.of();
        }
        return listing.items().stream().filter(kinds).toList();
    }

    private Selection select(List<Item> items) {
        return filter.select(items, clock.instant());
    }
}
