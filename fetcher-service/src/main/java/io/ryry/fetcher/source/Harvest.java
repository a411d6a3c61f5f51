package io.ryry.fetcher.source;

import io.ryry.fetcher.memory.Bookmark;
import io.ryry.news.Item;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one poll gave.
 *
 * @param items those that passed the filter, in the order for publishing
 * @param listed how many there were before the filter
 * @param ttl for how long the publisher expects nothing new
 * @param resumeIn when to go on, if the poll had to stop before it was done
 * @param problem what is wrong with the source, although it gave something
 */
public record Harvest(
        Outcome outcome,
        List<Item> items,
        int listed,
        Bookmark bookmark,
        @Nullable Duration ttl,
        @Nullable Duration resumeIn,
        @Nullable String problem) {
    public enum Outcome {
        READ,
        UNCHANGED,
        /** Nothing was asked, since it was too soon. */
        PUT_OFF
    }

    static Harvest of(List<Item> items, int listed, Bookmark bookmark) {
        return new Harvest(Outcome.READ, items, listed, bookmark, null, null, null);
    }

    static Harvest nothing(Outcome outcome, Bookmark bookmark) {
        return new Harvest(outcome, List.of(), 0, bookmark, null, null, null);
    }

    Harvest freshFor(@Nullable Duration time) {
        return new Harvest(outcome, items, listed, bookmark, time, resumeIn, problem);
    }

    Harvest resumingIn(Duration time) {
        return new Harvest(outcome, items, listed, bookmark, ttl, time, problem);
    }

    Harvest despite(@Nullable String trouble) {
        return new Harvest(outcome, items, listed, bookmark, ttl, resumeIn, trouble);
    }
}
