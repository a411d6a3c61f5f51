package io.ryry.fetcher.memory;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The latest sightings, found by article id or alias. */
final class Sightings {
    /** Bounded by keys, since those take the memory: an article has about four. */
    private static final int MAX_KEYS = 100_000;

    record Dated(Sighting sighting, Instant at) {}

    private final Map<String, Dated> oldestFirst = new LinkedHashMap<>();
    private final Map<String, List<Dated>> byKey = new HashMap<>();

    List<Dated> find(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    void put(String name, Sighting sighting, Instant at) {
        forget(name);
        Dated dated = new Dated(sighting, at);
        oldestFirst.put(name, dated);
        keys(sighting)
                .forEach(key -> byKey.put(
                        key,
                        List.copyOf(Stream.concat(find(key).stream(), Stream.of(dated))
                                .toList())));
        while (byKey.size() > MAX_KEYS) {
            forget(oldestFirst.keySet().iterator().next());
        }
    }

    private void forget(String name) {
        Dated old = oldestFirst.remove(name);
        if (old != null) {
            keys(old.sighting())
                    .forEach(key -> byKey.computeIfPresent(key, (same, all) -> {
                        List<Dated> rest =
                                all.stream().filter(dated -> !dated.equals(old)).toList();
                        return rest.isEmpty() ? null : rest;
                    }));
        }
    }

    private static Stream<String> keys(Sighting sighting) {
        return Stream.concat(Stream.of(sighting.articleId()), sighting.aliases().stream())
                .distinct();
    }
}
