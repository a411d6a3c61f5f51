package io.ryry.fetcher.state;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ryry.wire.Article;
import io.ryry.wire.Fields;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * That an article has been sent to every channel that carries a source. The first release wrote the first four fields.
 *
 * @param link a digest of the article's link, exactly as the source spelled it
 * @param versions the ids under which the story has gone out, the latest last; empty if there is only the one
 * @param text of a story of a feed or the Newswire
 * @param alert of a weather alert
 * @param withdrawn when the operator took it back
 */
public record SentArticle(
        String source,
        String articleId,
        String link,
        List<String> aliases,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> versions,
        @Nullable SentText text,
        @Nullable SentAlert alert,
        @Nullable Instant withdrawn) {
    public SentArticle {
        Fields.require(source, "source");
        Fields.require(articleId, "articleId");
        Fields.require(link, "link");
        Fields.require(aliases, "aliases");
        versions = versions == null ? List.of() : List.copyOf(versions);
    }

    public SentArticle(String source, String articleId, String link, List<String> aliases) {
        this(source, articleId, link, aliases, List.of(), null, null, null);
    }

    /** The ids of all its versions, the latest last. */
    public List<String> ids() {
        return versions.isEmpty() ? List.of(articleId) : versions;
    }

    public String latestId() {
        return ids().get(ids().size() - 1);
    }

    public List<String> earlierIds() {
        return ids().subList(0, ids().size() - 1);
    }

    public SentArticle withAliases(List<String> keys) {
        return new SentArticle(source, articleId, link, keys, versions, text, alert, withdrawn);
    }

    /** Of more ids than an article can replace, the oldest are forgotten. */
    public SentArticle withIds(List<String> ids) {
        List<String> kept =
                ids.size() < 2 ? List.of() : ids.subList(Math.max(0, ids.size() - Article.MAX_REPLACES), ids.size());
        return new SentArticle(source, articleId, link, aliases, kept, text, alert, withdrawn);
    }

    public SentArticle with(SentText other) {
        return new SentArticle(source, articleId, link, aliases, versions, other, alert, withdrawn);
    }

    public SentArticle with(SentAlert other) {
        return new SentArticle(source, articleId, link, aliases, versions, text, other, withdrawn);
    }

    public SentArticle withdrawnAt(@Nullable Instant time) {
        return new SentArticle(source, articleId, link, aliases, versions, text, alert, time);
    }
}
