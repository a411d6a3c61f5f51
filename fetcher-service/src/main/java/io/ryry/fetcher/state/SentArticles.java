package io.ryry.fetcher.state;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The latest sightings, found by article id, alias or, for an alert, thread. */
final class SentArticles {
    /** Bounded by keys and the like, since those take the memory: an article has about five. */
    private static final int MAX_KEYS = 100_000;
    /** The words of about 8,000 stories. The oldest lose theirs, and are otherwise still known. */
    private static final int MAX_WORD_CHARS = 3_000_000;

    record Dated(SentArticle sighting, Instant at) {}

    /** By source, and then by article id. */
    private final Map<String, Map<String, Dated>> oldestFirst = new HashMap<>();

    private final Map<String, List<Dated>> byKey = new HashMap<>();
    private final Set<Dated> withWords = new LinkedHashSet<>();
    private int wordChars;
    private int otherEntries;

    static String threadKey(String thread) {
        return "thread/" + thread;
    }

    List<Dated> find(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    Stream<Dated> all() {
        return oldestFirst.values().stream().flatMap(ofSource -> ofSource.values().stream());
    }

    Stream<Dated> of(String source) {
        return oldestFirst.getOrDefault(source, Map.of()).values().stream();
    }

    void put(SentArticle sighting, Instant at) {
        unindex(ofSource(sighting).remove(sighting.articleId()));
        store(new Dated(sighting, at));
        while (byKey.size() + otherEntries > MAX_KEYS) {
            // A busy source must not push out the few stories that a quiet one lists for months.
            Map<String, Dated> busiest = Collections.max(oldestFirst.values(), Comparator.comparingInt(Map::size));
            unindex(busiest.remove(busiest.keySet().iterator().next()));
        }
        while (wordChars > MAX_WORD_CHARS) {
            Dated oldest = withWords.iterator().next();
            SentText text = Objects.requireNonNull(oldest.sighting().text());
            unindex(oldest);
            store(new Dated(oldest.sighting().with(text.withoutWords()), oldest.at()));
        }
    }

    private Map<String, Dated> ofSource(SentArticle sighting) {
        return oldestFirst.computeIfAbsent(sighting.source(), source -> new LinkedHashMap<>());
    }

    private void store(Dated dated) {
        SentArticle sighting = dated.sighting();
        ofSource(sighting).put(sighting.articleId(), dated);
        keys(sighting)
                .forEach(key -> byKey.put(
                        key,
                        List.copyOf(Stream.concat(find(key).stream(), Stream.of(dated))
                                .toList())));
        otherEntries += otherEntries(sighting);
        wordChars += wordChars(sighting);
        if (wordChars(sighting) > 0) {
            withWords.add(dated);
        }
    }

    private void unindex(@Nullable Dated old) {
        if (old != null) {
            keys(old.sighting())
                    .forEach(key -> byKey.computeIfPresent(key, (same, all) -> {
                        List<Dated> rest =
                                all.stream().filter(dated -> !dated.equals(old)).toList();
                        return rest.isEmpty() ? null : rest;
                    }));
            otherEntries -= otherEntries(old.sighting());
            wordChars -= wordChars(old.sighting());
            withWords.remove(old);
        }
    }

    private static Stream<String> keys(SentArticle sighting) {
        List<String> threads =
                sighting.alert() == null ? List.of() : sighting.alert().scope().threads();
        return Stream.of(
                        Stream.of(sighting.articleId()),
                        sighting.aliases().stream(),
                        threads.stream().map(SentArticles::threadKey))
                .flatMap(keys -> keys)
                .distinct();
    }

    private static int otherEntries(SentArticle sighting) {
        SentAlert alert = sighting.alert();
        return sighting.versions().size()
                + (alert == null
                        ? 0
                        : alert.scope().areas().size() + alert.scope().threads().size());
    }

    private static int wordChars(SentArticle sighting) {
        SentText.Words words = sighting.text() == null ? null : sighting.text().words();
        return words == null ? 0 : words.start().length() + words.outline().length();
    }
}
