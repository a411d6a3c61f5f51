package io.ryry.wire;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the later stages keep of an article besides its page.
 *
 * @param received when the article was written to {@code articles.raw}
 */
public record Heading(
        String id,
        String title,
        @Nullable String source,
        @Nullable String credit,
        @Nullable String byline,
        @Nullable String url,
        @Nullable Instant published,
        @Nullable Instant expires,
        Priority priority,
        Instant received) {
    public Heading {
        Fields.require(id, "article.id");
        Fields.require(title, "article.title");
        Fields.require(priority, "article.priority");
        Fields.require(received, "article.received");
    }

    public static Heading of(Article article, Instant received) {
        return new Heading(
                article.id(),
                article.title(),
                article.source(),
                article.credit(),
                article.byline(),
                article.url(),
                article.published(),
                article.expires(),
                article.priority(),
                received);
    }

    public boolean expiredAt(Instant now) {
        return expires != null && !expires.isAfter(now);
    }
}
