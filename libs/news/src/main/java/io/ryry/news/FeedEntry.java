package io.ryry.news;

import io.ryry.news.extract.FeedText;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a feed in any format, as plain text. A field that it lacks is empty.
 *
 * @param text what is printed
 * @param known what it is known by
 */
record FeedEntry(
        FeedText text,
        IdentityText known,
        String language,
        String link,
        String guid,
        String byline,
        List<String> categories,
        @Nullable Instant published) {
    static final int MAX_CATEGORIES = 30;
    static final int MAX_AUTHORS = 10;
}
