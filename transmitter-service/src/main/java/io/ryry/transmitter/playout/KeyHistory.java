package io.ryry.transmitter.playout;

import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.line.KeyLedger;
import io.ryry.transmitter.line.Time;
import io.ryry.wire.Json;
import java.nio.charset.StandardCharsets;
import java.time.Instant;

/** Keeps the count of keyed time in the journal, so that restarts, even a loop of them, never give a fresh allowance. */
final class KeyHistory {
    private static final String NOTE = "keyed";

    private record Saved(Instant at, KeyLedger.Past past) {}

    private final KeyLedger ledger;
    private final Journal journal;
    private final Time time;
    private long savedChanges = -1;

    KeyHistory(KeyLedger ledger, boolean staysKeyedInACrash, Journal journal, Time time) {
        this.ledger = ledger;
        this.journal = journal;
        this.time = time;
        String note = journal.note(NOTE);
        if (!note.isEmpty()) {
            Saved saved = Json.read(note.getBytes(StandardCharsets.UTF_8), Saved.class);
            ledger.restore(saved.past(), Time.between(saved.at(), time.now()), time.seconds(), staysKeyedInACrash);
        }
        save();
    }

    /** For the sending thread: before it keys, and after it or another thread has unkeyed. */
    void save() {
        long changes = ledger.changes();
        if (changes != savedChanges) {
            savedChanges = changes;
            journal.note(NOTE, Json.text(new Saved(time.now(), ledger.past(time.seconds()))));
        }
    }
}
