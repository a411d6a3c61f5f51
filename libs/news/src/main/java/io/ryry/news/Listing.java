package io.ryry.news;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one document holds, in its own order.
 *
 * @param omitted how many of the oldest entries were beyond {@link #MAX_ITEMS}
 * @param cutShort whether the document lacks its end, so that entries may be missing
 * @param ttl how long the publisher asks readers to wait before they ask again
 * @param forecastUrl where the forecast is, if the document only describes a place
 */
public record Listing(
        Format format,
        List<Item> items,
        int omitted,
        boolean cutShort,
        @Nullable Duration ttl,
        @Nullable String forecastUrl) {
    public static final int MAX_ITEMS = 10_000;

    public enum Format {
        FEED("a feed"),
        NEWSWIRE("a Times Newswire reply"),
        ALERTS("a list of weather alerts"),
        FORECAST("a weather forecast");

        private final String description;

        Format(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    static Listing of(Format format, List<Item> items, int omitted) {
        return new Listing(format, items, omitted, false, null, null);
    }
}
