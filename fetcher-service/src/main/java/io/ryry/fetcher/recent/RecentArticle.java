package io.ryry.fetcher.recent;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import io.ryry.input.Options;
import io.ryry.wire.Article;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * One entry of {@code GET /api/articles}.
 *
 * @param received when it was written to {@code articles.raw}
 */
public record RecentArticle(@JsonUnwrapped Article article, Instant received, State state) {
    /** Whether it may still go out. Where it has done so is known only to each transmitter. */
    @Schema(name = "ArticleState")
    public enum State {
        CURRENT,
        EXPIRED,
        REPLACED,
        WITHDRAWN;

        @JsonValue
        @Override
        public String toString() {
            return Options.name(this);
        }
    }
}
