package io.ryry.transmitter.journal;

import io.ryry.wire.AsRun;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One record of the journal file.
 *
 * @param done the id of an item that leaves the queue; it shares a record with its row of the log, so that a crash
 *     cannot part the two
 */
record JournalRecord(
        @Nullable StoredItem queued,
        @Nullable Progress progress,
        @Nullable String done,
        @Nullable AsRun logged,
        @Nullable Note note,
        @Nullable Finished finished,
        @Nullable Known known) {

    record Progress(String id, int line, Instant started, Instant at) {}

    /** An empty value removes the note. */
    record Note(String key, String value) {}

    record Finished(Instant newest, String hashes) {}

    /** A key that is remembered as a finished id is. */
    record Known(String key, Instant at) {}

    static JournalRecord queued(StoredItem item) {
        return new JournalRecord(item, null, null, null, null, null, null);
    }

    static JournalRecord progress(String id, int line, Instant started, Instant at) {
        return new JournalRecord(null, new Progress(id, line, started, at), null, null, null, null, null);
    }

    static JournalRecord logged(@Nullable String done, AsRun row) {
        return new JournalRecord(null, null, done, row, null, null, null);
    }

    static JournalRecord note(String key, String value) {
        return new JournalRecord(null, null, null, null, new Note(key, value), null, null);
    }

    static JournalRecord finished(Instant newest, String hashes) {
        return new JournalRecord(null, null, null, null, null, new Finished(newest, hashes), null);
    }

    static JournalRecord known(String key, Instant at) {
        return new JournalRecord(null, null, null, null, null, null, new Known(key, at));
    }
}
