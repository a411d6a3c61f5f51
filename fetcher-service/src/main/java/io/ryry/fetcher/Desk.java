package io.ryry.fetcher;

import io.ryry.fetcher.memory.Memory;
import io.ryry.fetcher.memory.Sighting;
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

/** Decides whether an item is news, and publishes it if it is. All sources go through the one desk. */
final class Desk {
    private static final int MAX_ALIASES = 24;

    private final Memory memory;
    private final List<ChannelConfig> channels;
    private final Consumer<Article> outlet;

    /** @param sent whether every channel that carries the source has been sent the story */
    private record Verdict(Sighting sighting, boolean sent) {}

    Desk(Memory memory, List<ChannelConfig> channels, Consumer<Article> outlet) {
        this.memory = memory;
        this.channels = channels;
        this.outlet = outlet;
    }

    /** If the story has been sent, also notes that it is still listed, and under which aliases. */
    boolean knows(String source, Item item) {
        return memory.alone(() -> {
            Verdict verdict = judge(source, item);
            if (verdict.sent()) {
                memory.remember(verdict.sighting());
            }
            return verdict.sent();
        });
    }

    /**
     * Returns false if another source was quicker. The article is stored before the memory of it: a crash between the
     * two repeats an id, which the ends of the line drop, whereas the other order would lose a story.
     */
    boolean publish(String source, Item item) {
        return memory.alone(() -> {
            Verdict verdict = judge(source, item);
            if (!verdict.sent()) {
                outlet.accept(item.article().toBuilder()
                        .id(verdict.sighting().articleId())
                        .source(source)
                        .build());
            }
            memory.remember(verdict.sighting());
            return !verdict.sent();
        });
    }

    private Verdict judge(String source, Item item) {
        String link = Ids.of(String.valueOf(item.article().url()));
        List<Sighting> earlier = new ArrayList<>();
        Stream.concat(item.aliases().stream(), Stream.ofNullable(item.spareId()))
                .forEach(key -> earlier.addAll(memory.find(key)));
        List<Sighting> sameId = memory.find(item.article().id());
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
        earlier.addAll(memory.find(articleId));
        boolean sent = !earlier.isEmpty()
                && channels.stream()
                        .filter(channel -> channel.carries(source))
                        .allMatch(channel -> earlier.stream().anyMatch(old -> channel.carries(old.source())));
        Sighting own = earlier.stream()
                .filter(old -> old.source().equals(source) && old.articleId().equals(articleId))
                .findFirst()
                .orElse(new Sighting(source, articleId, link, List.of()));
        return new Verdict(withAliases(own, item), sent);
    }

    /** Where there are too many, the oldest of those that the item no longer has are forgotten. */
    private static Sighting withAliases(Sighting sighting, Item item) {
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
        return new Sighting(sighting.source(), sighting.articleId(), sighting.link(), List.copyOf(aliases));
    }
}
