package io.ryry.transmitter.sending;

import io.ryry.keying.safety.KeyDownLimiter;
import io.ryry.keying.safety.Time;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Keeps the count of keyed time in the journal, so that restarts, even a loop of them, never give a fresh allowance. */
public final class KeyDownHistory {
    private record Saved(Instant at, KeyDownLimiter.Past past) {}

    private final KeyDownLimiter limiter;
    private final Note<Saved> note;
    private final Time time;
    private long savedChanges = -1;

    public KeyDownHistory(
            KeyDownLimiter limiter, boolean staysKeyedInACrash, JournalNotes notes, AsRunLog log, Time time) {
        this.limiter = limiter;
        this.note = notes.json("keyed", Saved.class);
        this.time = time;
        note.get().ifPresent(saved -> {
            limiter.restore(saved.past(), Time.between(saved.at(), time.now()), time.seconds(), staysKeyedInACrash);
            if (saved.past().keyed()) {
                log.event(
                        "crash on the air",
                        "the service ended without unkeying; it had keyed up at "
                                + Time.after(saved.at(), saved.past().changed()).truncatedTo(ChronoUnit.SECONDS));
            }
        });
        save();
    }

    /** For the sending thread: before it keys, and after it or another thread has unkeyed. */
    public void save() {
        long changes = limiter.changes();
        if (changes != savedChanges) {
            savedChanges = changes;
            note.set(new Saved(time.now(), limiter.past(time.seconds())));
        }
    }
}
