package io.ryry.transmitter.journal;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The items that wait, in the order in which they go on the air. Not thread-safe. */
final class SendQueue {
    static final int MAX_ITEMS = 10_000;
    static final long MAX_BYTES = 8L << 20;

    private static final int SHARED_FORMATS = 64;
    private static final Comparator<WaitingItem> PRIORITY =
            Comparator.comparing(waiting -> waiting.item().priority());
    private static final Comparator<WaitingItem> AGE = Comparator.comparing(
                    (WaitingItem waiting) -> waiting.item().received())
            .thenComparingLong(WaitingItem::arrival);

    private record Shared(Map<String, Object> settings, LineFormat format) {}

    private final Map<String, WaitingItem> byId = new HashMap<>();
    private final NavigableSet<WaitingItem> inOrder = new TreeSet<>(Comparator.comparing(WaitingItem::rank)
            .thenComparing(PRIORITY.reversed())
            .thenComparing(AGE));
    private final NavigableSet<WaitingItem> expendable = new TreeSet<>(PRIORITY.thenComparing(AGE));
    private final Map<Map<String, Object>, Shared> formats = new HashMap<>();
    private long arrivals;
    private double seconds;
    private long bytes;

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

    Collection<WaitingItem> inOrder() {
        return inOrder;
    }

    double seconds() {
        return Math.max(0, seconds);
    }

    /** The item to drop because too much waits: the oldest of the lowest priority that has not started. */
    @Nullable
    WaitingItem surplus(double maxSeconds) {
        boolean over = seconds > maxSeconds || byId.size() > MAX_ITEMS || bytes > MAX_BYTES;
        return over && !expendable.isEmpty() ? expendable.first() : null;
    }

    private void put(WaitingItem waiting) {
        byId.put(waiting.item().id(), waiting);
        inOrder.add(waiting);
        seconds += counted(waiting);
        if (waiting.started() == null && waiting.rank() != WaitingItem.Rank.SCHEDULED) {
            expendable.add(waiting);
        }
    }

    private void take(WaitingItem waiting) {
        byId.remove(waiting.item().id());
        inOrder.remove(waiting);
        expendable.remove(waiting);
        seconds = byId.isEmpty() ? 0 : seconds - counted(waiting);
    }

    /** A long entry of the schedule passes through the queue, and must not push the news out of it. */
    private static double counted(WaitingItem waiting) {
        return waiting.rank() == WaitingItem.Rank.SCHEDULED ? 0 : waiting.seconds();
    }
}
