package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.SentArticle;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import io.ryry.wire.Ids;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One item of a poll, up for publishing.
 *
 * @param followUp it did not pass the filter, and is wanted only if it changes something that did
 */
public record Offer(Poll poll, Item item, boolean followUp) {
    private static final int MAX_ALIASES = 24;

    String source() {
        return poll.source().id();
    }

    String link() {
        return Ids.of(String.valueOf(item.article().url()));
    }

    /** When it was published or, failing that, now. */
    Instant date() {
        return ItemFilter.dateOf(item.article(), poll.now()).orElse(poll.now());
    }

    boolean isOwn(SentArticle sighting) {
        return sighting.source().equals(source());
    }

    Optional<SentArticle> own(List<SentArticle> sightings, String articleId) {
        return sightings.stream()
                .filter(old -> isOwn(old) && old.articleId().equals(articleId))
                .findFirst();
    }

    SentArticle firstSighting(String articleId) {
        return withAliases(new SentArticle(source(), articleId, link(), List.of()));
    }

    /** Where there are too many, the oldest of those that the item no longer has are forgotten. */
    SentArticle withAliases(SentArticle sighting, String... more) {
        Set<String> current = new LinkedHashSet<>(item.aliases());
        current.add(item.article().id());
        current.addAll(List.of(more));
        Set<String> aliases = new LinkedHashSet<>(sighting.aliases());
        aliases.addAll(current);
        aliases.remove(sighting.articleId());
        aliases.stream()
                .filter(alias -> !current.contains(alias))
                .limit(Math.max(0, aliases.size() - MAX_ALIASES))
                .toList()
                .forEach(aliases::remove);
        return sighting.withAliases(List.copyOf(aliases));
    }
}
