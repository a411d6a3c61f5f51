package io.ryry.transmitter.sending;

import io.ryry.keying.safety.KeyDownLimiter;
import io.ryry.keying.safety.Time;
import io.ryry.transmitter.journal.Journal;
import io.ryry.wire.AsRun;
import io.ryry.wire.Json;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Keeps the count of keyed time in the journal, so that restarts, even a loop of them, never give a fresh allowance. */
public final class KeyDownHistory {
    private static final String NOTE = "keyed";

    private record Saved(Instant at, KeyDownLimiter.Past past) {}

    private final KeyDownLimiter limiter;
    private final Journal journal;
    private final Time time;
    private long savedChanges = -1;

    public KeyDownHistory(KeyDownLimiter limiter, boolean staysKeyedInACrash, Journal journal, Time time) {
        this.limiter = limiter;
        this.journal = journal;
        this.time = time;
        String note = journal.note(NOTE);
        if (!note.isEmpty()) {
            Saved saved = Json.read(note.getBytes(StandardCharsets.UTF_8), Saved.class);
            limiter.restore(saved.past(), Time.between(saved.at(), time.now()), time.seconds(), staysKeyedInACrash);
            if (saved.past().keyed()) {
                journal.log(
                        AsRun.Kind.EVENT,
                        "crash on the air",
                        null,
                        "the service ended without unkeying; it had keyed up at "
                                + Time.after(saved.at(), saved.past().changed()).truncatedTo(ChronoUnit.SECONDS));
            }
        }
        save();
    }

    /** For the sending thread: before it keys, and after it or another thread has unkeyed. */
    public void save() {
        long changes = limiter.changes();
        if (changes != savedChanges) {
            savedChanges = changes;
            journal.note(NOTE, Json.text(new Saved(time.now(), limiter.past(time.seconds()))));
        }
    }
}
