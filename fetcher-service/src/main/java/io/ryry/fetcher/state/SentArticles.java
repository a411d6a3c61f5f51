package io.ryry.fetcher.state;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The latest sightings, found by article id or alias. */
final class SentArticles {
    /** Bounded by keys, since those take the memory: an article has about four. */
    private static final int MAX_KEYS = 100_000;

    record Dated(SentArticle sighting, Instant at) {}

    /** By source, and then by article id. */
    private final Map<String, Map<String, Dated>> oldestFirst = new HashMap<>();

    private final Map<String, List<Dated>> byKey = new HashMap<>();

    List<Dated> find(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    void put(SentArticle sighting, Instant at) {
        Map<String, Dated> own = oldestFirst.computeIfAbsent(sighting.source(), source -> new LinkedHashMap<>());
        forget(own, sighting.articleId());
        Dated dated = new Dated(sighting, at);
        own.put(sighting.articleId(), dated);
        keys(sighting)
                .forEach(key -> byKey.put(
                        key,
                        List.copyOf(Stream.concat(find(key).stream(), Stream.of(dated))
                                .toList())));
        while (byKey.size() > MAX_KEYS) {
            // A busy source must not push out the few stories that a quiet one lists for months.
            Map<String, Dated> busiest = Collections.max(oldestFirst.values(), Comparator.comparingInt(Map::size));
            forget(busiest, busiest.keySet().iterator().next());
        }
    }

    private void forget(Map<String, Dated> ofSource, String articleId) {
        Dated old = ofSource.remove(articleId);
        if (old != null) {
            keys(old.sighting())
                    .forEach(key -> byKey.computeIfPresent(key, (same, all) -> {
                        List<Dated> rest =
                                all.stream().filter(dated -> !dated.equals(old)).toList();
                        return rest.isEmpty() ? null : rest;
                    }));
        }
    }

    private static Stream<String> keys(SentArticle sighting) {
        return Stream.concat(Stream.of(sighting.articleId()), sighting.aliases().stream())
                .distinct();
    }
}
