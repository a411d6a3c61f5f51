package io.ryry.news;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the warnings of a listing that another of its alerts has already updated or cancelled. */
final class SupersededAlerts {
    /** Far more than one event has in force, and few enough to compare each with each. */
    private static final int MAX_PER_THREAD = 100;

    private final Map<String, List<AlertScope>> byThread = new HashMap<>();

    SupersededAlerts(List<Item> listed) {
        for (Item item : listed) {
            AlertScope alert = item.alert();
            if (alert != null && item.kind() != Item.Kind.TEST) {
                alert.threads()
                        .forEach(thread -> byThread.computeIfAbsent(thread, first -> new ArrayList<>())
                                .add(alert));
            }
        }
    }

    boolean contains(Item item) {
        AlertScope alert = item.alert();
        String id = item.article().id();
        return alert != null
                && alert.warns()
                && Stream.concat(Stream.of(id), alert.threads().stream())
                        .flatMap(thread -> byThread.getOrDefault(thread, List.of()).stream()
                                .limit(MAX_PER_THREAD))
                        .anyMatch(later -> later.follows(id, alert) && later.supersedes(alert.areas()));
    }
}
