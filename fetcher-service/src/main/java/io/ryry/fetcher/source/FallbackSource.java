package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetcher.memory.Bookmark;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A source whose feeds take over while it fails. It is tried first at every poll, so it takes over again by itself. */
final class FallbackSource implements Source {
    private final Source first;
    private final List<Source> feeds;
    private final ItemFilter filter;
    private final Clock clock;
    private final Map<Source, Pause> pauses = new HashMap<>();

    /** A server's Retry-After, which holds for that server alone. */
    private record Pause(String reason, Instant until) {}

    FallbackSource(Source first, List<Source> feeds, ItemFilter filter, Clock clock) {
        this.first = first;
        this.feeds = feeds;
        this.filter = filter;
        this.clock = clock;
    }

    @Override
    public Harvest poll(Bookmark bookmark) throws FetchException {
        try {
            return ask(first, bookmark);
        } catch (FetchException e) {
            return fallBack(e.reason(), bookmark);
        }
    }

    private Harvest fallBack(String reason, Bookmark start) throws FetchException {
        List<Item> items = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        Bookmark bookmark = start;
        int listed = 0;
        for (Source feed : feeds) {
            try {
                Harvest harvest = ask(feed, bookmark);
                items.addAll(harvest.items());
                listed += harvest.listed();
                bookmark = harvest.bookmark();
            } catch (FetchException e) {
                failures.add(e.reason());
            }
        }
        if (failures.size() == feeds.size()) {
            throw new FetchException(reason + "; the RSS fallback fails too: " + failures.get(0));
        }
        return Harvest.of(filter.choose(items, clock.instant()), listed, bookmark)
                .despite(reason + "; the RSS fallback has taken over"
                        + (failures.isEmpty() ? "" : " in part: " + failures.get(0)));
    }

    private Harvest ask(Source source, Bookmark bookmark) throws FetchException {
        Pause pause = pauses.get(source);
        if (pause != null && clock.instant().isBefore(pause.until())) {
            throw new FetchException(pause.reason());
        }
        try {
            return source.poll(bookmark);
        } catch (FetchException e) {
            e.retryAfter()
                    .ifPresent(wait -> pauses.put(
                            source, new Pause(e.reason(), clock.instant().plus(wait))));
            throw e;
        }
    }
}
