package io.ryry.transmitter.journal;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.order.RunningOrder;
import io.ryry.wire.config.NewsOrder;
import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The items that wait, in the order in which they go on the air. Not thread-safe. */
final class SendQueue {
    static final int MAX_ITEMS = 10_000;
    static final long MAX_BYTES = 8L << 20;

    private static final int SHARED_FORMATS = 64;

    private record Shared(Map<String, Object> settings, LineFormat format) {}

    private final Map<String, WaitingItem> byId = new HashMap<>();
    /** Wire news and bulletins that have not started. */
    private final Map<String, WaitingItem> unstarted = new HashMap<>();
    /** What has started, and the schedule's entries. */
    private final NavigableSet<WaitingItem> underWay = new TreeSet<>(Comparator.comparing(WaitingItem::rank)
            .thenComparing(waiting -> waiting.item().priority(), Comparator.reverseOrder())
            .thenComparing(waiting -> waiting.item().received())
            .thenComparingLong(WaitingItem::arrival));

    private RunningOrder<WaitingItem> order;
    private final Map<Map<String, Object>, Shared> formats = new HashMap<>();
    /** Kept from line to line, since the sending thread asks at every line end. */
    private @Nullable List<WaitingItem> arranged;

    private long arrivals;
    private double seconds;
    private long bytes;

    SendQueue(NewsOrder kind) {
        order = order(kind);
    }

    void reorder(NewsOrder kind) {
        order = order(kind);
        arranged = null;
    }

    private static RunningOrder<WaitingItem> order(NewsOrder kind) {
        return new RunningOrder<>(
                kind, waiting -> waiting.item().heading(), Comparator.comparingLong(WaitingItem::arrival));
    }

    void add(StoredItem item) {
        if (formats.size() > SHARED_FORMATS) {
            formats.clear();
        }
        Shared shared =
                formats.computeIfAbsent(item.settings(), key -> new Shared(key, LineFormat.from(Options.of(key))));
        remove(item.id());
        LineFormat format = shared.format();
        put(new WaitingItem(
                item.sharing(shared.settings()), format, arrivals++, 0, format.seconds(item.lines()), 0, null, null));
        bytes += item.bytes();
    }

    void advance(String id, int line, Instant started, Instant now) {
        WaitingItem waiting = byId.get(id);
        if (waiting != null
                && line >= waiting.line()
                && line < waiting.item().lines().size()) {
            if (unstarted.containsKey(id)) {
                order.began(waiting);
            }
            take(waiting);
            put(waiting.at(line, started, now));
        }
    }

    void remove(String id) {
        WaitingItem waiting = byId.get(id);
        if (waiting != null) {
            take(waiting);
            bytes -= waiting.item().bytes();
        }
    }

    @Nullable
    WaitingItem get(String id) {
        return byId.get(id);
    }

    /** A snapshot. It shares the arranged items with the last one, so a line's progress costs no copy of them. */
    List<WaitingItem> inOrder() {
        if (arranged == null) {
            arranged = order.arrange(unstarted.values());
        }
        List<WaitingItem> waiting = arranged;
        List<WaitingItem> head = new ArrayList<>(underWay);
        List<WaitingItem> flashes = waiting.subList(0, leadingFlashes(waiting));
        head.addAll(leadingFlashes(head), flashes);
        return new JoinedList<>(head, waiting.subList(flashes.size(), waiting.size()));
    }

    private static int leadingFlashes(List<WaitingItem> items) {
        int count = 0;
        while (count < items.size() && items.get(count).rank() == WaitingItem.Rank.FLASH) {
            count++;
        }
        return count;
    }

    private static final class JoinedList<T> extends AbstractList<T> {
        private final List<T> head;
        private final List<T> rest;

        JoinedList(List<T> head, List<T> rest) {
            this.head = head;
            this.rest = rest;
        }

        @Override
        public T get(int index) {
            return index < head.size() ? head.get(index) : rest.get(index - head.size());
        }

        @Override
        public int size() {
            return head.size() + rest.size();
        }
    }

    List<WaitingItem> byArrival() {
        return byId.values().stream()
                .sorted(Comparator.comparingLong(WaitingItem::arrival))
                .toList();
    }

    int size() {
        return byId.size();
    }

    /** The item to drop because too much waits. */
    @Nullable
    WaitingItem surplus(double maxSeconds) {
        return seconds > maxSeconds || byId.size() > MAX_ITEMS || bytes > MAX_BYTES
                ? stalest(unstarted.values())
                : null;
    }

    /** The item to drop because those of one kind that have not started would take too long. */
    @Nullable
    WaitingItem surplus(Predicate<StoredItem> kind, double maxSeconds) {
        List<WaitingItem> ofKind = unstarted.values().stream()
                .filter(waiting -> kind.test(waiting.item()))
                .toList();
        return ofKind.stream().mapToDouble(WaitingItem::seconds).sum() > maxSeconds
                ? ofKind.stream().min(order.stalestFirst()).orElse(null)
                : null;
    }

    private @Nullable WaitingItem stalest(Collection<WaitingItem> items) {
        return items.stream().min(order.droppedFirst(items)).orElse(null);
    }

    private void put(WaitingItem waiting) {
        byId.put(waiting.item().id(), waiting);

        seconds += counted(waiting);
        if (waiting.started() == null && waiting.rank() != WaitingItem.Rank.SCHEDULED) {
            unstarted.put(waiting.item().id(), waiting);
            arranged = null;
        } else {
            underWay.add(waiting);
        }
    }

    private void take(WaitingItem waiting) {
        byId.remove(waiting.item().id());
        if (unstarted.remove(waiting.item().id()) != null) {
            arranged = null;
        } else {
            underWay.remove(waiting);
        }
        seconds = byId.isEmpty() ? 0 : seconds - counted(waiting);
    }

    /** A long entry of the schedule passes through the queue, and must not push the news out of it. */
    private static double counted(WaitingItem waiting) {
        return waiting.rank() == WaitingItem.Rank.SCHEDULED ? 0 : waiting.seconds();
    }
}
