package io.ryry.transmitter.order;

import io.ryry.input.Durations;
import io.ryry.order.StoryVersions;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;

/** The news that Kafka holds from before a transmitter was added. It would otherwise key up with a day of it. */
public final class Backlog {
    private static final String NOTE = "added";
    private static final Duration MOST = Duration.ofMinutes(5);

    private final Journal journal;

    /** The journal must be as it was opened, since an empty one marks a new transmitter. */
    public Backlog(Journal journal, Instant serviceStarted) {
        this.journal = journal;
        if (journal.isEmpty()) {
            journal.note(NOTE, serviceStarted.toString());
        }
    }

    /** Why an item that has just arrived must not be queued at all. */
    Optional<String> refusal(StoredItem item, Instant now) {
        return isAlarm(item) && item.heading().expires() == null && isOld(item, added(now))
                ? Optional.of("a " + item.priority() + " from before this transmitter was added")
                : Optional.empty();
    }

    /** After an item has been queued: keeps the freshest few minutes, and every warning that is still in force. */
    void trim(StoredItem queued, Instant now) {
        Instant added = added(now);
        Predicate<StoredItem> old = item -> item.kind() == AsRun.Kind.NEWS && !isAlarm(item) && isOld(item, added);
        if (old.test(queued)) {
            journal.trim(
                    old,
                    MOST,
                    "from before this transmitter was added, and not in the freshest " + Durations.format(MOST));
        }
    }

    /** A backlog that comes slowly may bring the end of a warning after the warning has gone out. */
    private boolean isOld(StoredItem item, Instant added) {
        return item.received().isBefore(added) && !new StoryVersions(journal).isUpdate(item.heading());
    }

    private static boolean isAlarm(StoredItem item) {
        return item.priority().compareTo(Priority.BULLETIN) >= 0;
    }

    /** A time ahead was read from a clock since set back, and would make all news old. */
    private Instant added(Instant now) {
        String note = journal.note(NOTE);
        Instant added = note.isEmpty() ? Instant.MIN : Instant.parse(note);
        if (added.isAfter(now)) {
            journal.note(NOTE, now.toString());
            return now;
        }
        return added;
    }
}
