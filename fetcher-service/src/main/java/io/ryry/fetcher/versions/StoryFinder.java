package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.state.SentArticle;
import io.ryry.news.Item;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import io.ryry.wire.config.SourceConfig.Updates;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the story that an item is a version or a copy of. */
record StoryFinder(FetchState state, Offer offer) {
    /** The same words within this time are one story from two outlets; further apart they are a daily item. */
    private static final Duration SAME_STORY = Duration.ofHours(12);

    private static final Comparator<SentArticle> BY_DATE = Comparator.comparing(StoryFinder::date);

    /** A story keeps the id under which it first went out, so that a channel which has had it drops it. */
    String articleId() {
        Item item = offer.item();
        String id = item.article().id();
        String spare = item.spareId();
        Optional<SentArticle> known = Stream.concat(item.aliases().stream(), Stream.ofNullable(spare))
                .flatMap(key -> state.find(key).stream().max(BY_DATE).stream())
                .findFirst();
        List<SentArticle> sameId = state.find(id);
        SentArticle lastAtLink = sameId.stream()
                .filter(old -> offer.isOwn(old) && old.link().equals(offer.link()))
                .max(BY_DATE)
                .orElse(null);
        if (spare == null || lastAtLink == null) {
            return known.or(() -> sameId.stream().findFirst())
                    .or(() -> underAnotherId(item.article().url() == null || item.sharesItsPage()))
                    .map(SentArticle::articleId)
                    .orElse(id);
        }
        // Without a guid to say that it is another, the one item at a link is the same item.
        if (spare.equals(item.wordingId()) && offer.poll().source().updates() != Updates.NONE) {
            return known.orElse(lastAtLink).articleId();
        }
        if (known.isPresent() && hasComeBack(known.get(), lastAtLink)) {
            return Ids.of(spare, lastAtLink.articleId());
        }
        return known.or(() -> underAnotherId(true)).map(SentArticle::articleId).orElse(spare);
    }

    /** Whether a link has old words anew after other news, as when a road opens again. */
    private boolean hasComeBack(SentArticle known, SentArticle lastAtLink) {
        return known.text() != null
                && date(known).isBefore(date(lastAtLink))
                && offer.date().isAfter(date(lastAtLink))
                && offer.item().aliases().stream()
                        .anyMatch(alias -> state.find(alias).isEmpty());
    }

    private Optional<SentArticle> underAnotherId(boolean knownByItsWords) {
        if (offer.followUp() || !offer.poll().source().listsStories()) {
            return Optional.empty();
        }
        return copied().or(() -> knownByItsWords ? notedInOtherWords() : Optional.empty());
    }

    private Optional<SentArticle> copied() {
        Article article = offer.item().article();
        return article.body().isEmpty()
                ? Optional.empty()
                : state.find(new Wording(article).key()).stream()
                        .filter(old ->
                                Duration.between(date(old), offer.date()).abs().compareTo(SAME_STORY) < 0)
                        .findFirst();
    }

    /**
     * An item that only its words identify has another id since the first release, which cleaned text differently. That
     * release noted it soon after its date, and each such note stands for one item.
     */
    private Optional<SentArticle> notedInOtherWords() {
        String link = offer.link();
        return Optional.ofNullable(offer.item().article().published())
                .flatMap(published -> state.firstNotedSince(
                        published,
                        offer.source(),
                        old -> old.text() == null && old.link().equals(link)));
    }

    private static Instant date(SentArticle sighting) {
        return sighting.text() == null ? Instant.EPOCH : sighting.text().date();
    }
}
