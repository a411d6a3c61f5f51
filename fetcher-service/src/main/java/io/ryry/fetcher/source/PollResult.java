package io.ryry.fetcher.source;

import io.ryry.fetcher.state.Bookmark;
import io.ryry.news.Item;
import io.ryry.news.Selection;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one poll gave.
 *
 * @param listed how many there were before the filter
 * @param ttl for how long the publisher expects nothing new
 * @param resumeIn when to go on, if the poll had to stop before it was done
 * @param problem what is wrong with the source, although it gave something
 * @param fallback whether the items are those of feeds that stand in for the source
 */
public record PollResult(
        Outcome outcome,
        Selection items,
        int listed,
        Bookmark bookmark,
        @Nullable Duration ttl,
        @Nullable Duration resumeIn,
        @Nullable String problem,
        boolean fallback) {
    public enum Outcome {
        READ,
        UNCHANGED,
        /** Nothing was asked, since it was too soon. */
        PUT_OFF
    }

    static PollResult of(List<Item> items, int listed, Bookmark bookmark) {
        return of(new Selection(items, List.of()), listed, bookmark);
    }

    static PollResult of(Selection items, int listed, Bookmark bookmark) {
        return new PollResult(Outcome.READ, items, listed, bookmark, null, null, null, false);
    }

    static PollResult nothing(Outcome outcome, Bookmark bookmark) {
        return new PollResult(outcome, Selection.NONE, 0, bookmark, null, null, null, false);
    }

    PollResult freshFor(@Nullable Duration time) {
        return new PollResult(outcome, items, listed, bookmark, time, resumeIn, problem, fallback);
    }

    PollResult resumingIn(Duration time) {
        return new PollResult(outcome, items, listed, bookmark, ttl, time, problem, fallback);
    }

    PollResult despite(@Nullable String trouble) {
        return new PollResult(outcome, items, listed, bookmark, ttl, resumeIn, trouble, fallback);
    }

    PollResult fromFallback() {
        return new PollResult(outcome, items, listed, bookmark, ttl, resumeIn, problem, true);
    }
}
