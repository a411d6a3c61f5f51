package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetcher.state.Bookmark;

/** One type of source. It is polled by one thread at a time, and need not know what has been published. */
public interface Source {
    /** Throws {@link io.ryry.input.BadInputException} if a local source is of no use. */
    PollResult poll(Bookmark bookmark) throws FetchException;

    /** Whether it asks for the weather alerts of a single point or zone. */
    default boolean isForOnePlace() {
        return false;
    }

    /** All of the last poll's result has been dealt with. */
    default void delivered() {}
}
