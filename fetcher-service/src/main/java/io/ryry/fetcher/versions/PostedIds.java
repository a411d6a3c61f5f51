package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.state.SentArticle;
import io.ryry.input.BadInputException;
import io.ryry.service.OutageException;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/** The ids that producers have posted. The later services drop an id that they know, and say nothing of it. */
public record PostedIds(FetchState state, Clock clock) {
    private static final Logger LOG = Logger.getLogger(PostedIds.class);

    /** As long as a transmitter remembers what it has sent. */
    private static final Duration KNOWN_FOR = Duration.ofDays(7);

    /** No source can have this name, so the notes are never taken for those of fetched stories. */
    private static final String POSTED = "(posted)";

    /** Notes an article that has been published, and says whether its id had been posted before. */
    public boolean noteIsRepeat(Article article) {
        SentArticle note = new SentArticle(POSTED, Ids.of(POSTED, article.id()), "", List.of());
        try {
            state.catchUpUnlessJustDone();
            return state.alone(() -> {
                boolean repeat = !state.find(note.articleId()).isEmpty()
                        && !state.wasNotedBefore(note, clock.instant().minus(KNOWN_FOR));
                state.rememberIfPossible(note);
                return repeat;
            });
        } catch (OutageException | BadInputException e) {
            LOG.warnf("whether %s is a repeat is not known: %s", article.id(), e.getMessage());
            return false;
        }
    }

    /** Whether the fetcher remembers an article of this id, from a producer or from a source. */
    public boolean isKnown(String id) {
        return !state.find(id).isEmpty() || !state.find(Ids.of(POSTED, id)).isEmpty();
    }

    /** The same text under an id that nobody knows. It stands alone, so it is not printed as an update. */
    public Article.Builder again(Article article) {
        if (article.expires() != null && !article.expires().isAfter(clock.instant())) {
            throw new BadInputException("the article expired at " + article.expires() + ", so it cannot go out again");
        }
        return article.toBuilder()
                .id(Ids.of(article.id(), UUID.randomUUID().toString()))
                .replaces(List.of())
                .cancellation(false);
    }
}
