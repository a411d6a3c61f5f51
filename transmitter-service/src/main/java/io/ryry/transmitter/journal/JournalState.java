package io.ryry.transmitter.journal;

import io.ryry.input.Options;
import io.ryry.order.StoryVersions;
import io.ryry.wire.AsRun;
import io.ryry.wire.config.NewsOrder;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the journal's records add up to. Replay and live changes both go through {@link #apply}. Not thread-safe. */
final class JournalState {
    final SendQueue queue;
    final FinishedIds finished = new FinishedIds();
    final Deque<AsRun> log = new ArrayDeque<>();
    final Map<String, String> notes = new HashMap<>();
    private int keptRows = AsRunLog.USUAL_ROWS;

    JournalState(NewsOrder order) {
        queue = new SendQueue(order);
    }

    static String key(StoryVersions.Fact fact, String articleId) {
        return Options.name(fact) + " " + articleId;
    }

    void keepRows(int rows) {
        keptRows = rows;
        trimLog();
    }

    private void trimLog() {
        while (log.size() > keptRows) {
            log.removeFirst();
        }
    }

    void apply(JournalRecord entry) {
        if (entry.queued() != null) {
            queue.add(entry.queued());
        }
        JournalRecord.Progress progress = entry.progress();
        if (progress != null) {
            WaitingItem before = queue.get(progress.id());
            if (before != null && before.started() == null && before.item().articleId() != null) {
                finished.add(key(StoryVersions.Fact.WENT_OUT, before.item().articleId()), progress.at());
            }
            queue.advance(progress.id(), progress.line(), progress.started(), progress.at());
        }
        AsRun row = entry.logged();
        if (row != null) {
            log.addLast(row);
            trimLog();
            if (entry.done() != null) {
                queue.remove(entry.done());
                finished.add(entry.done(), row.ended());
            }
        }
        JournalRecord.Note note = entry.note();
        if (note != null) {
            notes.put(note.key(), note.value());
        }
        if (entry.known() != null) {
            finished.add(entry.known().key(), entry.known().at());
        }
        if (entry.finished() != null) {
            finished.restore(entry.finished());
        }
    }

    boolean knows(String id) {
        return queue.get(id) != null || finished.contains(id);
    }

    long nextSequence() {
        return log.isEmpty() ? 1 : log.getLast().sequence() + 1;
    }

    /** The fewest records that add up to the same. The stream can be read later, without the lock. */
    Stream<JournalRecord> snapshot() {
        List<JournalRecord> entries = new ArrayList<>();
        notes.forEach((key, value) -> entries.add(JournalRecord.note(key, value)));
        log.forEach(row -> entries.add(JournalRecord.logged(null, row)));
        for (WaitingItem waiting : queue.byArrival()) {
            entries.add(JournalRecord.queued(waiting.item()));
            Instant started = waiting.started();
            Instant touched = waiting.touched();
            if (started != null && touched != null) {
                entries.add(JournalRecord.progress(waiting.item().id(), waiting.line(), started, touched));
            }
        }
        return Stream.concat(finished.snapshot(), entries.stream());
    }
}
