package io.ryry.transmitter.journal;

import io.ryry.input.Durations;
import io.ryry.input.Printable;
import io.ryry.wire.AsRun;
import io.ryry.wire.AsRun.Kind;
import io.ryry.wire.AsRun.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter's queue, progress and as-run log. Each change reaches the operating system before the call returns,
 * and so outlives the process; {@link #sync} makes it outlive the power. Thread-safe.
 */
public final class Journal implements AutoCloseable {
    public static final int LOG_ROWS = 10_000;

    private static final Logger LOG = Logger.getLogger(Journal.class);

    private final String transmitter;
    private final Duration maxQueue;
    private final double maxSeconds;
    private final InstantSource time;
    private final JournalStore store;
    private final JournalState state;

    public Journal(String transmitter, Path folder, Duration maxQueue, InstantSource time) throws IOException {
        this(transmitter, new JournalStore(folder, JournalFile.Disk.REAL), maxQueue, time);
    }

    Journal(String transmitter, JournalStore store, Duration maxQueue, InstantSource time) {
        this.transmitter = transmitter;
        this.maxQueue = maxQueue;
        this.maxSeconds = maxQueue.toMillis() / 1000.0;
        this.time = time;
        this.store = store;
        this.state = store.state;
    }

    /** Queues news or a bulletin, dropping what is then surplus. False if the id is already known. */
    public boolean accept(StoredItem item) throws IOException {
        synchronized (store) {
            if (knows(item.id())) {
                return false;
            }
            store.add(JournalRecord.queued(item));
        }
        LOG.infof("%s queued %s", transmitter, name(item));
        String bound = "max-queue (" + Durations.format(maxQueue) + ")";
        WaitingItem added = get(item.id());
        if (added != null && added.staleAt(time.instant())) {
            drop(item.id(), "expired");
        } else if (added != null && added.seconds() > maxSeconds) {
            drop(item.id(), "longer than " + bound);
        }
        for (WaitingItem surplus = surplus(); surplus != null; surplus = surplus()) {
            drop(surplus.item().id(), "surplus: more was waiting than " + bound + " or memory allows");
        }
        return true;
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

    /** Looks at the queue, in the order of going on the air, while nothing changes it. */
    public <T extends @Nullable Object> T read(Function<Collection<WaitingItem>, T> reader) {
        synchronized (state) {
            return reader.apply(state.queue.inOrder());
        }
    }

    /** The air time of the news and bulletins that wait. */
    public double queuedSeconds() {
        synchronized (state) {
            return state.queue.seconds();
        }
    }

    /** Notes that all lines before {@code line} have gone out. After the last line the item is sent. */
    public void advance(String id, int line) {
        WaitingItem waiting = get(id);
        if (waiting != null && line >= waiting.item().lines().size()) {
            finish(id, Outcome.SENT, null);
        } else if (waiting != null) {
            Instant now = now();
            synchronized (state) {
                store.record(JournalRecord.progress(id, line, Objects.requireNonNullElse(waiting.started(), now), now));
            }
        }
    }

    /** False if the item was not in the queue. */
    public boolean drop(String id, String reason) {
        return finish(id, Outcome.DROPPED, reason);
    }

    /** Logs an entry of the schedule that never entered the queue, and remembers that under an id. */
    public void skip(String id, StoredItem item, String reason) {
        synchronized (state) {
            store.record(JournalRecord.logged(id, row(item, Outcome.DROPPED, null, 0, reason)));
        }
        LOG.infof("%s dropped %s: %s", transmitter, name(item), reason);
    }

    /** Logs a transmission that was never an item, or an event. */
    public void log(Kind kind, String title, @Nullable Instant started, @Nullable String reason) {
        Instant now = now();
        Outcome outcome = kind == Kind.EVENT ? Outcome.NOTED : Outcome.SENT;
        Instant from = started == null ? null : started.truncatedTo(ChronoUnit.MILLIS);
        double seconds = from == null ? 0 : Math.max(0, between(from, now));
        synchronized (state) {
            long sequence = state.nextSequence();
            store.record(JournalRecord.logged(
                    null,
                    new AsRun(
                            AsRun.VERSION,
                            transmitter,
                            sequence,
                            kind,
                            outcome,
                            title,
                            null,
                            null,
                            null,
                            from,
                            now,
                            seconds,
                            null,
                            reason)));
        }
    }

    /** The rows after a sequence number, oldest first. */
    public List<AsRun> rowsAfter(long sequence) {
        List<AsRun> rows = new ArrayList<>();
        synchronized (state) {
            for (Iterator<AsRun> newest = state.log.descendingIterator(); newest.hasNext(); ) {
                AsRun row = newest.next();
                if (row.sequence() <= sequence) {
                    break;
                }
                rows.add(row);
            }
        }
        Collections.reverse(rows);
        return rows;
    }

    /** A small value that lasts over a restart; empty if there is none. */
    public String note(String key) {
        synchronized (state) {
            return state.notes.getOrDefault(key, "");
        }
    }

    public void note(String key, String value) {
        synchronized (state) {
            if (!note(key).equals(value)) {
                store.record(JournalRecord.note(key, value));
            }
        }
    }

    public void sync() throws IOException {
        store.sync();
    }

    /** Drops what has expired, and keeps the file small. Not for the sending thread, as it waits for the disk. */
    public void tidy() throws IOException {
        Instant now = time.instant();
        for (WaitingItem stale : read(
                queue -> queue.stream().filter(waiting -> waiting.staleAt(now)).toList())) {
            drop(stale.item().id(), stale.started() == null ? "expired" : "interrupted for over an hour");
        }
        synchronized (state) {
            state.finished.forgetOld(now);
        }
        store.compactIfLarge();
    }

    public @Nullable String problem() {
        return store.problem();
    }

    @Override
    public void close() throws IOException {
        try {
            store.sync();
        } finally {
            store.close();
        }
    }

    private boolean finish(String id, Outcome outcome, @Nullable String reason) {
        WaitingItem waiting;
        synchronized (state) {
            waiting = state.queue.get(id);
            if (waiting == null) {
                return false;
            }
            double seconds = waiting.sentSeconds() + (outcome == Outcome.SENT ? waiting.seconds() : 0);
            store.record(JournalRecord.logged(id, row(waiting.item(), outcome, waiting.started(), seconds, reason)));
        }
        LOG.infof("%s %s %s%s", transmitter, outcome, name(waiting.item()), reason == null ? "" : ": " + reason);
        return true;
    }

    private AsRun row(
            StoredItem item, Outcome outcome, @Nullable Instant started, double seconds, @Nullable String reason) {
        Instant planned = item.planned();
        return new AsRun(
                AsRun.VERSION,
                transmitter,
                state.nextSequence(),
                item.kind(),
                outcome,
                item.title(),
                item.articleId(),
                item.kind() == Kind.SCHEDULE ? null : item.priority(),
                planned,
                started,
                now(),
                millis(seconds),
                planned == null || started == null ? null : millis(between(planned, started)),
                reason);
    }

    private @Nullable WaitingItem surplus() {
        synchronized (state) {
            return state.queue.surplus(maxSeconds);
        }
    }

    private Instant now() {
        return time.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    private static double between(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e9;
    }

    private static double millis(double seconds) {
        return Math.round(seconds * 1000) / 1000.0;
    }

    private static String name(StoredItem item) {
        String articleId = item.articleId();
        return (articleId == null ? item.kind() : "article " + Printable.line(articleId)) + " "
                + Printable.quote(item.title());
    }
}
