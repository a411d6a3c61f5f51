package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.SentArticle;
import io.ryry.wire.Article;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What to do with an item.
 *
 * @param notes what to remember, in this order
 * @param edit makes the article that is published out of the item's own
 * @param doubtful whether it is an update that may be no more than a change of form
 */
record Verdict(Outcome outcome, List<SentArticle> notes, UnaryOperator<Article> edit, boolean doubtful) {
    static Verdict of(Outcome outcome, SentArticle... notes) {
        return new Verdict(outcome, List.of(notes), UnaryOperator.identity(), false);
    }
}
