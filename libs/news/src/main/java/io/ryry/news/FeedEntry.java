package io.ryry.news;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a feed in any format, as plain text. A field that it lacks is empty. */
record FeedEntry(
        String title,
        String body,
        String link,
        String guid,
        String byline,
        List<String> categories,
        @Nullable Instant published) {
    static final int MAX_CATEGORIES = 30;
    static final int MAX_AUTHORS = 10;
}
