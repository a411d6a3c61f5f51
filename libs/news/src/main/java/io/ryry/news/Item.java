package io.ryry.news;

import io.ryry.wire.Article;
import io.ryry.wire.CanonicalUrl;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An article as a source lists it, with what is needed to filter it and to know it again. No id or alias depends on
 * the source that listed it.
 *
 * @param categories further names that a {@code sections} filter may match
 * @param aliases keys under which the story is known again when its id has changed
 * @param spareId the id to take if the source has already used the article's link for another story
 * @param alert null for all but weather alerts
 * @param wordingId the key for exactly these words at this link, which in a feed are those before cleaning
 */
public record Item(
        Article article,
        Kind kind,
        List<String> categories,
        List<String> aliases,
        @Nullable String spareId,
        @Nullable AlertScope alert,
        String wordingId) {
    public enum Kind {
        STORY,
        /** A post of a live blog. */
        LIVE,
        /** A video or a slide show. */
        PICTURES,
        /** A test, an exercise or a draft. */
        TEST,
        /** An alert that a later one has updated or cancelled. */
        REPLACED,
        /** An entry without text; its title is a stand-in. */
        EMPTY
    }

    public Item(Article article, Kind kind, List<String> categories, List<String> aliases, @Nullable String spareId) {
        this(article, kind, categories, aliases, spareId, null);
    }

    public Item(
            Article article,
            Kind kind,
            List<String> categories,
            List<String> aliases,
            @Nullable String spareId,
            @Nullable AlertScope alert) {
        this(
                article,
                kind,
                categories,
                aliases,
                spareId,
                alert,
                FeedItems.wordingId(Objects.requireNonNullElse(article.url(), ""), article.title(), article.body()));
    }

    public static Item of(Article article) {
        return new Item(article, Kind.STORY, List.of(), List.of(), null);
    }

    /** Whether its link leads to a page that holds more: one that other items share, or of which it names a part. */
    public boolean sharesItsPage() {
        String url = article.url();
        // A fragment with a value in it is for tracking.
        return url != null
                && (!article.id().equals(FeedItems.linkId(url))
                        || CanonicalUrl.of(url).matches("[^#]*#[^=]+"));
    }

    public Item with(Article other) {
        return new Item(other, kind, categories, aliases, spareId, alert, wordingId);
    }
}
