package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.FetchState;
import io.ryry.news.AlertScope;
import io.ryry.wire.Article;
import io.ryry.wire.config.ChannelConfig;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Decides whether an item is news, and publishes it if it is. All sources share one. */
public final class Deduplicator {
    private final FetchState state;
    private final StoryJudge stories;
    private final AlertJudge alerts;
    private final Consumer<Article> articlePublisher;

    public Deduplicator(FetchState state, Supplier<List<ChannelConfig>> channels, Consumer<Article> articlePublisher) {
        this.state = state;
        this.articlePublisher = articlePublisher;
        Audience audience = new Audience(channels);
        stories = new StoryJudge(state, audience);
        alerts = new AlertJudge(state, audience);
    }

    /**
     * The article is stored before the memory of it: a crash between the two repeats an id, which the ends of the line
     * drop, whereas the other order would lose a story.
     *
     * @param prepare is asked only for news, and may take its time; the item is judged again afterwards
     */
    public Outcome offer(Offer offer, Supplier<Article> prepare) {
        Outcome first = state.alone(() -> {
            Verdict verdict = judge(offer);
            return verdict.outcome() == Outcome.PUBLISHED ? verdict.outcome() : settle(offer, verdict);
        });
        if (first != Outcome.PUBLISHED) {
            return first;
        }
        Article prepared = prepare.get();
        return state.alone(() -> {
            Verdict verdict = judge(offer);
            if (verdict.outcome() == Outcome.PUBLISHED) {
                articlePublisher.accept(verdict.edit().apply(prepared).toBuilder()
                        .source(offer.source())
                        .build());
            }
            return settle(offer, verdict);
        });
    }

    private Verdict judge(Offer offer) {
        AlertScope alert = offer.item().alert();
        return alert == null ? stories.judge(offer) : alerts.judge(offer, alert);
    }

    private Outcome settle(Offer offer, Verdict verdict) {
        verdict.notes().forEach(state::remember);
        offer.poll().settled(verdict);
        return verdict.outcome();
    }
}
