package io.ryry.transmitter.journal;

import io.ryry.wire.AsRun;
import io.ryry.wire.AsRun.Kind;
import io.ryry.wire.AsRun.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Journal} that says what went out, and what happened. Each row ends now. Thread-safe. */
public record AsRunLog(String transmitter, JournalStore store, InstantSource time) {
    public static final int USUAL_ROWS = 10_000;

    public void event(String title, @Nullable String reason) {
        add(Kind.EVENT, title, null, reason);
    }

    /** Logs a transmission that was never an item. */
    public void add(Kind kind, String title, @Nullable Instant started, @Nullable String reason) {
        synchronized (store.state) {
            store.record(JournalRecord.logged(null, row(kind, title, started, reason)));
        }
    }

    public void keepRows(int count) {
        synchronized (store.state) {
            store.state.keepRows(count);
        }
    }

    /** The rows after a sequence number, oldest first. */
    public List<AsRun> rowsAfter(long sequence) {
        List<AsRun> rows = new ArrayList<>();
        synchronized (store.state) {
            for (Iterator<AsRun> newest = store.state.log.descendingIterator(); newest.hasNext(); ) {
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

    /** The time as the journal stores it. */
    Instant now() {
        return time.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    /** The caller holds the memory's lock, and records the row before it lets go. */
    AsRun row(StoredItem item, Outcome outcome, @Nullable Instant started, double seconds, @Nullable String reason) {
        Instant planned = item.planned();
        return new AsRun(
                AsRun.VERSION,
                transmitter,
                store.state.nextSequence(),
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

    private AsRun row(Kind kind, String title, @Nullable Instant started, @Nullable String reason) {
        Instant now = now();
        Outcome outcome = kind == Kind.EVENT ? Outcome.NOTED : Outcome.SENT;
        Instant from = started == null ? null : started.truncatedTo(ChronoUnit.MILLIS);
        double seconds = from == null ? 0 : Math.max(0, between(from, now));
        return new AsRun(
                AsRun.VERSION,
                transmitter,
                store.state.nextSequence(),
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
                reason);
    }

    private static double between(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e9;
    }

    private static double millis(double seconds) {
        return Math.round(seconds * 1000) / 1000.0;
    }
}
