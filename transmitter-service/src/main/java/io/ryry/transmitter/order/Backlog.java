package io.ryry.transmitter.order;

import io.ryry.input.Durations;
import io.ryry.order.StoryVersions;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;

/** The news that Kafka holds from before a transmitter was added. It would otherwise key up with a day of it. */
public record Backlog(ItemQueue queue, StoryVersions versions, Note<Instant> note) {
    private static final Duration MOST = Duration.ofMinutes(5);

    public Backlog(ItemQueue queue, StoryVersions versions, JournalNotes notes) {
        this(queue, versions, notes.time("added"));
    }

    /** For a new transmitter: the backlog is what came before this time. */
    public void endsAt(Instant added) {
        note.set(added);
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
            queue.trim(
                    old,
                    MOST,
                    "from before this transmitter was added, and not in the freshest " + Durations.format(MOST));
        }
    }

    /** A backlog that comes slowly may bring the end of a warning after the warning has gone out. */
    private boolean isOld(StoredItem item, Instant added) {
        return item.received().isBefore(added) && !versions.isUpdate(item.heading());
    }

    private static boolean isAlarm(StoredItem item) {
        return item.priority().compareTo(Priority.BULLETIN) >= 0;
    }

    /** A time ahead was read from a clock since set back, and would make all news old. */
    private Instant added(Instant now) {
        Instant added = note.get().orElse(Instant.MIN);
        if (added.isAfter(now)) {
            note.set(now);
            return now;
        }
        return added;
    }
}
