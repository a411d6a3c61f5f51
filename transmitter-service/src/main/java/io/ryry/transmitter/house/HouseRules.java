package io.ryry.transmitter.house;

import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import io.ryry.wire.config.HouseConfig;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Says what the owner's hours and daily limit let start. Whoever sends a queue asks {@link #allowed} when choosing, and
 * starts an item with {@link #begin}. All that it remembers is in the journal, so any thread may ask.
 */
public final class HouseRules {
    /** A story that has lain for longer is no longer being printed, and does not start the machine at night. */
    private static final Duration UNDER_WAY = Duration.ofMinutes(5);

    private record DayCount(LocalDate day, int stories) {
        static DayCount parse(String text) {
            String[] words = text.split(" ", 2);
            return new DayCount(LocalDate.parse(words[0]), Integer.parseInt(words[1]));
        }
    }

    private final HouseConfig config;
    private final HoursCalendar calendar;
    private final ItemQueue queue;
    private final Note<DayCount> counted;
    private final WakingStories waking;

    public HouseRules(HouseConfig config, ZoneId zone, ItemQueue queue, JournalNotes notes) {
        this.config = config;
        this.calendar = new HoursCalendar(config.hours(), zone);
        this.queue = queue;
        this.counted = notes.of("stories", DayCount::parse, count -> count.day() + " " + count.stories());
        this.waking = new WakingStories(notes);
    }

    /** Why an ordinary story may not start now, and until when. */
    public Optional<Quiet> quiet(Instant now) {
        if (!config.restricts()) {
            return Optional.empty();
        }
        Instant opens = calendar.opens(now);
        Integer limit = config.dailyLimit();
        if (limit == null) {
            return Optional.of(new Quiet(Quiet.Reason.HOURS, opens)).filter(quiet -> opens.isAfter(now));
        }
        if (limit == 0) {
            return Optional.of(new Quiet(opens.isAfter(now) ? Quiet.Reason.HOURS : Quiet.Reason.DAILY_LIMIT, null));
        }
        LocalDate day = calendar.dayOf(opens);
        int count = count(day);
        Instant due = calendar.afterParts(day, count, limit);
        if (opens.isAfter(now)) {
            return Optional.of(new Quiet(Quiet.Reason.HOURS, due.isAfter(opens) ? due : opens));
        }
        return Optional.of(new Quiet(count < limit ? Quiet.Reason.SPREADING : Quiet.Reason.DAILY_LIMIT, due))
                .filter(quiet -> due.isAfter(now));
    }

    /** Which items may send their next line now. The schedule's entries were held to the hours when they were planned. */
    public Predicate<WaitingItem> allowed(Instant now) {
        Quiet quiet = quiet(now).orElse(null);
        if (quiet == null) {
            return waiting -> true;
        }
        boolean open = quiet.reason() != Quiet.Reason.HOURS;
        Predicate<StoredItem> wakes = wakes(now);
        return waiting -> (waiting.item().kind() == AsRun.Kind.SCHEDULE && waiting.started() == null)
                || wakes.test(waiting.item())
                || (open ? waiting.started() != null || !counts(waiting.item()) : isUnderWay(waiting, now));
    }

    /** Whether it is within the hours, whatever the limit says. */
    public boolean isOpen(Instant now) {
        return calendar.isOpen(now);
    }

    /** As {@link ItemQueue#begin}, and counts a story that had not started. */
    public boolean begin(WaitingItem waiting, Instant now) {
        StoredItem item = waiting.item();
        if (waiting.started() != null) {
            return queue.get(item.id()) != null;
        }
        if (!queue.begin(item.id())) {
            return false;
        }
        if (wakes(now).test(item)) {
            if (!isOpen(now)) {
                waking.add(item.heading(), now);
            }
        } else if (counts(item)) {
            LocalDate day = calendar.dayOf(now);
            counted.set(new DayCount(day, count(day) + 1));
        }
        return true;
    }

    /** The stories that have counted against today's limit. */
    public int storiesToday(Instant now) {
        return count(calendar.dayOf(now));
    }

    private int count(LocalDate day) {
        return counted.get()
                .filter(count -> count.day().equals(day))
                .map(DayCount::stories)
                .orElse(0);
    }

    private Predicate<StoredItem> wakes(Instant now) {
        Priority least = config.wakeFor();
        return item ->
                least != null && (item.priority().compareTo(least) >= 0 || waking.isFollowedBy(item.heading(), now));
    }

    /** A cancellation is queued only if what it cancels is on the paper, so it is owed to the reader. */
    private static boolean counts(StoredItem item) {
        return item.kind() == AsRun.Kind.NEWS && !item.heading().cancellation();
    }

    private static boolean isUnderWay(WaitingItem waiting, Instant now) {
        Instant touched = waiting.touched();
        return touched != null && touched.plus(UNDER_WAY).isAfter(now);
    }
}
