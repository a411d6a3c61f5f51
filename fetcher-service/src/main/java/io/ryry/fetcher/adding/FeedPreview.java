package io.ryry.fetcher.adding;

import io.ryry.fetcher.recent.PrintedPage;
import io.ryry.news.FeedLinks;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a feed would give as a source.
 *
 * @param url the feed's own address
 * @param name its publisher's
 * @param id a free id for it
 * @param known the id of the source that reads it already
 * @param feeds all that the site offers
 * @param listed how many stories it holds
 * @param fresh how many of those would be sent at once
 * @param stories the newest of them
 */
public record FeedPreview(
        String url,
        String name,
        String id,
        @Nullable String known,
        List<FeedLinks.Link> feeds,
        int listed,
        int fresh,
        List<PreviewedStory> stories) {
    /**
     * One of its stories.
     *
     * @param fallback why it has only the feed's text, where the full text was asked for
     * @param pages one for each channel
     */
    public record PreviewedStory(
            String title,
            @Nullable String url,
            @Nullable Instant published,
            boolean tooOld,
            @Nullable String fallback,
            List<PrintedPage> pages) {}
}
