package io.ryry.fuzz;

import io.ryry.wire.Article;
import io.ryry.wire.Json;

/** An article as a producer sends it. */
public final class ArticleTarget {
    private ArticleTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Rules.unlessRefused(() -> Json.read(input, Article.class)).ifPresent(ArticleTarget::checkJourney);
    }

    /** An article that the fetcher has accepted must not become a dead letter in the formatter. */
    static void checkJourney(Article article) {
        Rules.require(
                Json.read(Json.bytes(article), Article.class).equals(article), "an article is read as it was written");
    }
}
