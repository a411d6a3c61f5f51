package io.ryry.fetcher.state;

import io.ryry.wire.Fields;
import java.util.List;

/**
 * That an article has been sent to every channel that carries a source.
 *
 * @param link a digest of the article's link, exactly as the source spelled it
 */
public record SentArticle(String source, String articleId, String link, List<String> aliases) {
    public SentArticle {
        Fields.require(source, "source");
        Fields.require(articleId, "articleId");
        Fields.require(link, "link");
        Fields.require(aliases, "aliases");
    }
}
