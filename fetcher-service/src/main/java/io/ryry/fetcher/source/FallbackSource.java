package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetcher.state.Bookmark;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

/** A source whose feeds take over while it fails. It is tried first at every poll, so it takes over again by itself. */
record FallbackSource(Source first, List<Source> feeds, ItemFilter filter, Clock clock) implements Source {
    @Override
    public PollResult poll(Bookmark bookmark) throws FetchException {
        try {
            return first.poll(bookmark);
        } catch (FetchException e) {
            return fallBack(e.reason(), bookmark);
        }
    }

    private PollResult fallBack(String reason, Bookmark start) throws FetchException {
        List<Item> items = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        Bookmark bookmark = start;
        int listed = 0;
        for (Source feed : feeds) {
            try {
                PollResult result = feed.poll(bookmark);
                items.addAll(result.items().chosen());
                items.addAll(result.items().followUps());
                listed += result.listed();
                bookmark = result.bookmark();
            } catch (FetchException e) {
                failures.add(e.reason());
            }
        }
        if (failures.size() == feeds.size()) {
            throw new FetchException(reason + "; the RSS fallback fails too: " + failures.get(0));
        }
        return PollResult.of(filter.select(items, clock.instant()), listed, bookmark)
                .fromFallback()
                .despite(reason + "; the RSS fallback has taken over"
                        + (failures.isEmpty() ? "" : " in part: " + failures.get(0)));
    }
}
