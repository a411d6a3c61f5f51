package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.state.SentArticle;
import io.ryry.fetcher.state.SentText;
import io.ryry.fetcher.versions.Wording.Change;
import io.ryry.news.ItemFilter;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import io.ryry.wire.config.SourceConfig.Updates;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Tells a new story from a known one, and a known one that has been rewritten from one that has not. */
record StoryJudge(FetchState state, Audience audience) {
    /** For this long a withdrawn story stays away even if it is rewritten; a road report must not be lost for good. */
    private static final Duration WITHDRAWN_FOR = Duration.ofDays(1);

    private static final Duration LATELY = Duration.ofHours(6);
    private static final Brake FIGURES = new Brake(2, Duration.ofHours(3));
    private static final Brake WORDS = new Brake(6, Duration.ofHours(1));

    private static final Comparator<SentArticle> BY_VERSION = Comparator.comparing(
                    (SentArticle sighting) -> sighting.ids().size())
            .thenComparing(sighting -> updates(sighting).stream().reduce(Instant.MIN, (first, last) -> last));

    /** A story that has lately had so many updates must pause before the next. */
    private record Brake(int updates, Duration pause) {
        boolean holds(List<Instant> times, Instant now) {
            List<Instant> recent = times.stream()
                    .filter(time -> time.isAfter(now.minus(LATELY)) && !time.isAfter(now))
                    .toList();
            return recent.size() >= updates && recent.get(recent.size() - 1).isAfter(now.minus(pause));
        }
    }

    Verdict judge(Offer offer) {
        String id = new StoryFinder(state, offer).articleId();
        List<SentArticle> story = state.find(id).stream()
                .filter(old -> old.articleId().equals(id))
                .toList();
        Optional<SentArticle> own = offer.own(story, id);
        if (own.isPresent()) {
            return offer.poll().source().listsStories() && !offer.poll().hasJudged(id)
                    ? compare(offer, own.get(), story)
                    : Verdict.of(Outcome.KNOWN, offer.withAliases(own.get()));
        }
        if (offer.followUp()) {
            return Verdict.of(Outcome.UNWANTED);
        }
        SentArticle sighting = offer.firstSighting(id);
        if (offer.poll().source().listsStories()) {
            sighting = reworded(offer, sighting, List.of());
        }
        return joined(offer, sighting, story);
    }

    private Verdict compare(Offer offer, SentArticle before, List<SentArticle> story) {
        Poll poll = offer.poll();
        SentArticle own = offer.withAliases(before);
        SentText old = own.text();
        Article listed = offer.item().article();
        boolean comparable =
                old == null ? isRewrittenSinceTheFirstRelease(offer, before) : old.fallback() == poll.fallback();
        if (old != null && comparable && old.digest().equals(digest(listed))) {
            return Verdict.of(Outcome.KNOWN, own);
        }
        boolean doubtful = old == null || offer.followUp();
        if (!comparable
                || poll.source().updates() == Updates.NONE
                || (doubtful && !poll.takesDoubtfulUpdates())
                || story.stream().anyMatch(copy -> isWithdrawn(copy, poll.now()))) {
            return Verdict.of(Outcome.KNOWN, reworded(offer, own, updates(own)));
        }
        Wording wording = new Wording(listed);
        if (poll.source().updates() == Updates.SIGNIFICANT && old != null) {
            Change change = wording.since(old.words());
            if (change == Change.NONE) {
                return Verdict.of(Outcome.KNOWN, own);
            }
            if ((change == Change.FIGURES ? FIGURES : WORDS).holds(old.updates(), poll.now())) {
                return Verdict.of(Outcome.HELD, own);
            }
        }
        SentArticle latest = Collections.max(story, BY_VERSION);
        if (!latest.latestId().equals(own.latestId())
                && latest.text() != null
                && wording.since(latest.text().words()) == Change.NONE) {
            return joined(offer, reworded(offer, own, updates(latest)), story);
        }
        return newVersion(offer, own, latest, doubtful);
    }

    /** The first release kept no text, so only a later date with other words shows a rewrite. */
    private boolean isRewrittenSinceTheFirstRelease(Offer offer, SentArticle noted) {
        Article listed = offer.item().article();
        return listed.url() != null
                && !offer.item().sharesItsPage()
                && !noted.aliases().contains(offer.item().wordingId())
                && ItemFilter.dateOf(listed, offer.poll().now())
                        .filter(date -> state.wasNotedBefore(noted, date))
                        .isPresent();
    }

    private Verdict newVersion(Offer offer, SentArticle own, SentArticle latest, boolean doubtful) {
        Article listed = offer.item().article();
        Instant now = offer.poll().now();
        List<String> ids = new ArrayList<>(latest.ids());
        ids.add(Ids.of("version", latest.latestId(), digest(listed)));
        List<Instant> updates = new ArrayList<>(updates(own));
        updates.add(now);
        SentArticle noted = reworded(
                        offer, own, updates.subList(Math.max(0, updates.size() - WORDS.updates()), updates.size()))
                .withIds(ids)
                .withdrawnAt(null);
        // The old text's date is not that of the new one.
        Instant published = ItemFilter.dateOf(listed, now)
                .filter(date -> own.text() == null || date.isAfter(own.text().date()))
                .orElse(null);
        return new Verdict(
                Outcome.PUBLISHED,
                List.of(noted),
                article -> asVersion(article, noted)
                        .published(published)
                        .undated(published == null)
                        .build(),
                doubtful);
    }

    /** The source's copy of the story's latest version, if there is one, for the channels that lack it. */
    private Verdict joined(Offer offer, SentArticle sighting, List<SentArticle> story) {
        SentArticle noted = story.stream()
                .max(BY_VERSION)
                .map(latest -> sighting.withIds(latest.ids()).withdrawnAt(latest.withdrawn()))
                .orElse(sighting);
        List<SentArticle> copies = story.stream()
                .filter(copy -> copy.latestId().equals(noted.latestId()))
                .toList();
        return new Verdict(
                noted.withdrawn() != null ? Outcome.KNOWN : audience.outcome(offer.source(), copies),
                List.of(noted),
                article -> asVersion(article, noted).build(),
                false);
    }

    private static Article.Builder asVersion(Article article, SentArticle noted) {
        // A folder's file may name what it replaces by itself.
        return article.toBuilder()
                .id(noted.latestId())
                .replaces(noted.versions().isEmpty() ? article.replaces() : noted.earlierIds());
    }

    private static SentArticle reworded(Offer offer, SentArticle sighting, List<Instant> updates) {
        Article listed = offer.item().article();
        Wording wording = new Wording(listed);
        return offer.withAliases(sighting, wording.key())
                .with(new SentText(
                        digest(listed),
                        wording.kept(),
                        offer.date(),
                        offer.poll().fallback(),
                        updates));
    }

    private static boolean isWithdrawn(SentArticle sighting, Instant now) {
        return sighting.withdrawn() != null && sighting.withdrawn().isAfter(now.minus(WITHDRAWN_FOR));
    }

    private static List<Instant> updates(SentArticle sighting) {
        return sighting.text() == null ? List.of() : sighting.text().updates();
    }

    private static String digest(Article article) {
        return Ids.of(article.title(), article.body());
    }
}
