package io.ryry.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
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
        Instant received,
        @Nullable String language,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean undated,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> replaces,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean cancellation) {

    public Heading {
        replaces = replaces == null ? List.of() : replaces;
        replaces.forEach(old -> Fields.require(old, "an id in article.replaces"));
        Fields.require(id, "article.id");
        Fields.require(title, "article.title");
        Fields.require(priority, "article.priority");
        Fields.require(received, "article.received");
    }

    public Heading(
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
        this(
                id, title, source, credit, byline, url, published, expires, priority, received, null, false, List.of(),
                false);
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
                received,
                article.language(),
                article.undated(),
                article.replaces(),
                article.cancellation());
    }

    public boolean expiredAt(Instant now) {
        return expires != null && !expires.isAfter(now);
    }
}
