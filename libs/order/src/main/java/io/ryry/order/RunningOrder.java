package io.ryry.order;

import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import io.ryry.wire.PublishedDates;
import io.ryry.wire.config.NewsOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The order in which waiting news goes out. Priority comes first. Within a priority the sources take turns: each has one
 * story in a round, its freshest, and the round runs from fresh to stale. Not thread-safe.
 */
public final class RunningOrder<T> {
    private static final int MOST_SOURCES = 1000;

    private final NewsOrder order;
    private final Function<T, Heading> headings;
    private final Comparator<T> byPriority;
    private final Comparator<T> byArrival;
    private final Comparator<T> freshestFirst;

    /** The sources that have had their turn in this round. */
    private final Map<Priority, Set<String>> served = new EnumMap<>(Priority.class);

    /** Of two items that arrived at the same instant, {@code ties} tells which came first. */
    public RunningOrder(NewsOrder order, Function<T, Heading> headings, Comparator<T> ties) {
        this.order = order;
        this.headings = headings;
        byPriority = Comparator.comparing(headings.andThen(Heading::priority));
        byArrival = Comparator.comparing(headings.andThen(Heading::received)).thenComparing(ties);
        freshestFirst = Comparator.comparing(
                        headings.andThen(article -> dateOf(article).orElse(Instant.MIN)))
                .thenComparing(byArrival)
                .reversed();
    }

    /**
     * When the story was published, or posted if it is an operator's or a producer's; empty if nobody knows. A new
     * version is news as of its arrival, since a correction often keeps the date of what it corrects.
     */
    public static Optional<Instant> dateOf(Heading article) {
        if (wasPosted(article) || !article.replaces().isEmpty()) {
            return Optional.of(article.received());
        }
        return PublishedDates.credible(article.published(), article.received())
                .map(date -> date.isBefore(article.received()) ? date : article.received());
    }

    /** Whether an operator or a producer posted the article without a date. Those of one source keep their order. */
    public static boolean wasPosted(Heading article) {
        return article.published() == null && !article.undated();
    }

    /** The items as they will go out from now on, if nothing more arrives. */
    public List<T> arrange(Collection<T> waiting) {
        if (order == NewsOrder.ARRIVAL) {
            return waiting.stream()
                    .sorted(byPriority.reversed().thenComparing(byArrival))
                    .toList();
        }
        Map<Priority, Map<String, List<T>>> bySource = new TreeMap<>(Comparator.reverseOrder());
        for (T item : waiting) {
            Heading article = headings.apply(item);
            bySource.computeIfAbsent(article.priority(), none -> new HashMap<>())
                    .computeIfAbsent(source(article), none -> new ArrayList<>())
                    .add(item);
        }
        List<T> arranged = new ArrayList<>(waiting.size());
        bySource.forEach(
                (priority, sources) -> arranged.addAll(inRounds(sources, served.getOrDefault(priority, Set.of()))));
        return arranged;
    }

    /** The first that {@link #arrange} would give, found without sorting them all. */
    public Optional<T> first(Collection<T> waiting) {
        if (order == NewsOrder.ARRIVAL) {
            return waiting.stream().min(byPriority.reversed().thenComparing(byArrival));
        }
        Comparator<T> urgentFirst = byPriority.reversed();
        BinaryOperator<T> fresher = BinaryOperator.minBy(urgentFirst.thenComparing(freshestFirst));
        BinaryOperator<T> earlier = BinaryOperator.minBy(urgentFirst.thenComparing(byArrival));
        Map<String, T> freshest = new HashMap<>();
        Map<String, T> firstPosted = new HashMap<>();
        for (T item : waiting) {
            String source = source(headings.apply(item));
            freshest.merge(source, item, fresher);
            if (wasPosted(item)) {
                firstPosted.merge(source, item, earlier);
            }
        }
        List<T> heads = new ArrayList<>();
        freshest.forEach((source, item) -> heads.add(wasPosted(item) ? firstPosted.getOrDefault(source, item) : item));
        return arrange(heads).stream().findFirst();
    }

    /** Uses up the turn of the item's source. */
    public void began(T item) {
        Heading article = headings.apply(item);
        Set<String> round = served.computeIfAbsent(article.priority(), none -> new HashSet<>());
        if (round.contains(source(article)) || round.size() >= MOST_SOURCES) {
            round.clear();
        }
        round.add(source(article));
    }

    /**
     * The order for dropping these items when too much waits: the lowest priority first, and within it the stalest. A
     * source's only story goes last, or a busy source would push out a quiet one whose dates lag.
     */
    public Comparator<T> droppedFirst(Collection<T> waiting) {
        if (order == NewsOrder.ARRIVAL) {
            return byPriority.thenComparing(byArrival);
        }
        Map<String, Long> counts = waiting.stream()
                .collect(Collectors.groupingBy(headings.andThen(RunningOrder::source), Collectors.counting()));
        return byPriority
                .thenComparing(headings.andThen(article -> counts.getOrDefault(source(article), 0L) <= 1))
                .thenComparing(headings.andThen(article -> dateOf(article).orElse(article.received())))
                .thenComparing(byArrival);
    }

    /** The order for keeping only the freshest: the lowest priority first, and within it the undated and the stalest. */
    public Comparator<T> stalestFirst() {
        return byPriority.thenComparing(freshestFirst.reversed());
    }

    private List<T> inRounds(Map<String, List<T>> sources, Set<String> servedNow) {
        Map<Integer, List<T>> rounds = new TreeMap<>();
        sources.forEach((source, items) -> {
            int round = servedNow.contains(source) ? 1 : 0;
            for (T item : ofOneSource(items)) {
                rounds.computeIfAbsent(round++, none -> new ArrayList<>()).add(item);
            }
        });
        List<T> arranged = new ArrayList<>();
        rounds.values()
                .forEach(round ->
                        arranged.addAll(round.stream().sorted(freshestFirst).toList()));
        return arranged;
    }

    /** Freshest first, except that what was posted without a date, such as parts 1, 2 and 3, keeps its order. */
    private List<T> ofOneSource(List<T> items) {
        Iterator<T> posted = items.stream()
                .filter(this::wasPosted)
                .sorted(byArrival)
                .toList()
                .iterator();
        items.sort(freshestFirst);
        List<T> sorted = new ArrayList<>();
        for (T item : items) {
            sorted.add(wasPosted(item) ? posted.next() : item);
        }
        return sorted;
    }

    private boolean wasPosted(T item) {
        return wasPosted(headings.apply(item));
    }

    private static String source(Heading article) {
        return Objects.requireNonNullElse(article.source(), "");
    }
}
