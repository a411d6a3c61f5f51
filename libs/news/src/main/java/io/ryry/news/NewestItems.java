package io.ryry.news;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Keeps the newest {@link Listing#MAX_ITEMS} entries of a document, whichever way round it lists them. */
final class NewestItems<T> {
    private record Ranked<T>(T entry, Instant date, int position) {}

    private final PriorityQueue<Ranked<T>> oldestFirst = new PriorityQueue<>(
            Comparator.<Ranked<T>, Instant>comparing(Ranked::date).thenComparingInt(ranked -> -ranked.position()));
    private int count;

    void add(T entry, @Nullable Instant date) {
        oldestFirst.add(new Ranked<>(entry, date == null ? Instant.MIN : date, count++));
        if (oldestFirst.size() > Listing.MAX_ITEMS) {
            oldestFirst.remove();
        }
    }

    List<T> inDocumentOrder() {
        return oldestFirst.stream()
                .sorted(Comparator.comparingInt(Ranked::position))
                .map(Ranked::entry)
                .toList();
    }

    boolean isEmpty() {
        return count == 0;
    }

    int omitted() {
        return count - oldestFirst.size();
    }
}
