package io.ryry.fetcher;

import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.state.SentArticle;
import io.ryry.news.Item;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import io.ryry.wire.config.ChannelConfig;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Decides whether an item is news, and publishes it if it is. All sources share one. */
final class Deduplicator {
    private static final int MAX_ALIASES = 24;

    private final FetchState state;
    private final List<ChannelConfig> channels;
    private final Consumer<Article> articlePublisher;

    /** @param sent whether every channel that carries the source has been sent the story */
    private record Verdict(SentArticle sighting, boolean sent) {}

    Deduplicator(FetchState state, List<ChannelConfig> channels, Consumer<Article> articlePublisher) {
        this.state = state;
        this.channels = channels;
        this.articlePublisher = articlePublisher;
    }

    /** If the story has been sent, also notes that it is still listed, and under which aliases. */
    boolean knows(String source, Item item) {
        return state.alone(() -> {
            Verdict verdict = judge(source, item);
            if (verdict.sent()) {
                state.remember(verdict.sighting());
            }
            return verdict.sent();
        });
    }

    /**
     * Returns false if another source was quicker. The article is stored before the memory of it: a crash between the
     * two repeats an id, which the ends of the line drop, whereas the other order would lose a story.
     */
    boolean publish(String source, Item item) {
        return state.alone(() -> {
            Verdict verdict = judge(source, item);
            if (!verdict.sent()) {
                articlePublisher.accept(item.article().toBuilder()
                        .id(verdict.sighting().articleId())
                        .source(source)
                        .build());
            }
            state.remember(verdict.sighting());
            return !verdict.sent();
        });
    }

    private Verdict judge(String source, Item item) {
        String link = Ids.of(String.valueOf(item.article().url()));
        List<SentArticle> earlier = new ArrayList<>();
        Stream.concat(item.aliases().stream(), Stream.ofNullable(item.spareId()))
                .forEach(key -> earlier.addAll(state.find(key)));
        List<SentArticle> sameId = state.find(item.article().id());
        String id = item.article().id();
        if (earlier.isEmpty()
                && item.spareId() != null
                && sameId.stream()
                        .anyMatch(
                                old -> old.source().equals(source) && old.link().equals(link))) {
            id = item.spareId();
        } else {
            earlier.addAll(sameId);
        }
        // A story keeps the id under which it first went out, so that a channel which has had it drops it.
        String articleId = earlier.isEmpty() ? id : earlier.get(0).articleId();
        earlier.addAll(state.find(articleId));
        boolean sent = !earlier.isEmpty()
                && channels.stream()
                        .filter(channel -> channel.carries(source))
                        .allMatch(channel -> earlier.stream().anyMatch(old -> channel.carries(old.source())));
        SentArticle own = earlier.stream()
                .filter(old -> old.source().equals(source) && old.articleId().equals(articleId))
                .findFirst()
                .orElse(new SentArticle(source, articleId, link, List.of()));
        return new Verdict(withAliases(own, item), sent);
    }

    /** Where there are too many, the oldest of those that the item no longer has are forgotten. */
    private static SentArticle withAliases(SentArticle sighting, Item item) {
        Set<String> current = new LinkedHashSet<>(item.aliases());
        current.add(item.article().id());
        Set<String> aliases = new LinkedHashSet<>(sighting.aliases());
        aliases.addAll(current);
        aliases.remove(sighting.articleId());
        aliases.stream()
                .filter(alias -> !current.contains(alias))
                .limit(Math.max(0, aliases.size() - MAX_ALIASES))
                .toList()
                .forEach(aliases::remove);
        return new SentArticle(sighting.source(), sighting.articleId(), sighting.link(), List.copyOf(aliases));
    }
}
