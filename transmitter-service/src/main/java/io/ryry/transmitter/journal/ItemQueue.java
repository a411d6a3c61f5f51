package io.ryry.transmitter.journal;

import io.ryry.input.Durations;
import io.ryry.input.Printable;
import io.ryry.wire.AsRun.Kind;
import io.ryry.wire.AsRun.Outcome;
import io.ryry.wire.config.PlayoutConfig;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Journal} that holds what waits, and how far each item has got. Thread-safe. */
public final class ItemQueue {
    private static final Logger LOG = Logger.getLogger(Journal.class);

    private final String transmitter;
    private final JournalStore store;
    private final JournalState state;
    private final AsRunLog log;
    private final InstantSource time;
    private volatile Duration maxQueue;

    ItemQueue(String transmitter, JournalStore store, AsRunLog log, Duration maxQueue, InstantSource time) {
        this.transmitter = transmitter;
        this.store = store;
        this.state = store.state;
        this.log = log;
        this.maxQueue = maxQueue;
        this.time = time;
    }

    /** Takes an edited order and bound. What is then surplus goes when the next item comes. */
    public void follow(PlayoutConfig config) {
        maxQueue = config.maxQueue();
        synchronized (state) {
            state.queue.reorder(config.order());
        }
    }

    /** Queues news or a bulletin, dropping what is then surplus. False if the id is already known. */
    public boolean accept(StoredItem item) throws IOException {
        synchronized (store) {
            if (knows(item.id())) {
                return false;
            }
            // Kafka brings news again if the batch's sync fails, but a bulletin that is refused must not go out.
            if (item.kind() == Kind.BULLETIN) {
                store.addDurably(
                        JournalRecord.queued(item), cause -> skip(item.id(), item, "refused: " + cause.getMessage()));
            } else {
                store.add(JournalRecord.queued(item));
            }
        }
        LOG.infof("%s queued %s", transmitter, name(item));
        double maxSeconds = maxQueue.toMillis() / 1000.0;
        String bound = "max-queue (" + Durations.format(maxQueue) + ")";
        WaitingItem added = get(item.id());
        if (added != null && added.staleAt(time.instant())) {
            drop(item.id(), "expired");
        } else if (added != null && added.seconds() > maxSeconds) {
            drop(item.id(), "longer than " + bound);
        }
        dropAll(() -> state.queue.surplus(maxSeconds), "surplus: more was waiting than " + bound + " or memory allows");
        return true;
    }

    /** Drops the stalest of one kind of item, until those that wait fit in so much air time. */
    public void trim(Predicate<StoredItem> kind, Duration airTime, String reason) {
        dropAll(() -> state.queue.surplus(kind, airTime.toMillis() / 1000.0), reason);
    }

    /** Queues an entry of the schedule, which goes out even if it cannot be stored. */
    public void admit(StoredItem item) {
        synchronized (state) {
            store.record(JournalRecord.queued(item));
        }
    }

    public boolean knows(String id) {
        synchronized (state) {
            return state.knows(id);
        }
    }

    public @Nullable WaitingItem get(String id) {
        synchronized (state) {
            return state.queue.get(id);
        }
    }

    /** The queue as it is now, in the order of going on the air. */
    public List<WaitingItem> inOrder() {
        synchronized (state) {
            return state.queue.inOrder();
        }
    }

    /** The first item that has begun to go out. */
    public Optional<WaitingItem> firstStarted() {
        return inOrder().stream().filter(waiting -> waiting.started() != null).findFirst();
    }

    public int size() {
        synchronized (state) {
            return state.queue.size();
        }
    }

    /** Notes that the item is on the air. False if it has just left the queue, and so must not start. */
    public boolean begin(String id) {
        synchronized (state) {
            advance(id, 0);
            return get(id) != null;
        }
    }

    /** Notes that all lines before {@code line} have gone out. After the last line the item is sent. */
    public void advance(String id, int line) {
        WaitingItem waiting = get(id);
        if (waiting != null && line >= waiting.item().lines().size()) {
            finish(id, Outcome.SENT, null, any -> true);
        } else if (waiting != null) {
            Instant now = log.now();
            synchronized (state) {
                store.record(JournalRecord.progress(id, line, Objects.requireNonNullElse(waiting.started(), now), now));
            }
        }
    }

    /** False if the item was not in the queue. */
    public boolean drop(String id, String reason) {
        return finish(id, Outcome.DROPPED, reason, waiting -> true);
    }

    /** As {@link #drop}, unless the sender has begun it. */
    public boolean dropUnstarted(String id, String reason) {
        return finish(id, Outcome.DROPPED, reason, waiting -> waiting.started() == null);
    }

    /** Logs an item that never entered the queue, and remembers that under an id. */
    public void skip(String id, StoredItem item, String reason) {
        synchronized (state) {
            store.record(JournalRecord.logged(id, log.row(item, Outcome.DROPPED, null, 0, reason)));
        }
        LOG.infof("%s dropped %s: %s", transmitter, name(item), reason);
    }

    /** Drops what has expired. */
    void expire() {
        Instant now = time.instant();
        for (WaitingItem stale :
                inOrder().stream().filter(waiting -> waiting.staleAt(now)).toList()) {
            drop(stale.item().id(), stale.started() == null ? "expired" : "interrupted for over an hour");
        }
        synchronized (state) {
            state.finished.forgetOld(now);
        }
    }

    private boolean finish(String id, Outcome outcome, @Nullable String reason, Predicate<WaitingItem> only) {
        WaitingItem waiting;
        synchronized (state) {
            waiting = state.queue.get(id);
            if (waiting == null || !only.test(waiting)) {
                return false;
            }
            double seconds = waiting.sentSeconds() + (outcome == Outcome.SENT ? waiting.seconds() : 0);
            store.record(
                    JournalRecord.logged(id, log.row(waiting.item(), outcome, waiting.started(), seconds, reason)));
        }
        LOG.infof("%s %s %s%s", transmitter, outcome, name(waiting.item()), reason == null ? "" : ": " + reason);
        return true;
    }

    private void dropAll(Supplier<@Nullable WaitingItem> next, String reason) {
        while (true) {
            WaitingItem surplus;
            synchronized (state) {
                surplus = next.get();
            }
            if (surplus == null) {
                return;
            }
            dropUnstarted(surplus.item().id(), reason);
        }
    }

    private static String name(StoredItem item) {
        String articleId = item.articleId();
        return (articleId == null ? item.kind() : "article " + Printable.line(articleId)) + " "
                + Printable.quote(item.title());
    }
}
