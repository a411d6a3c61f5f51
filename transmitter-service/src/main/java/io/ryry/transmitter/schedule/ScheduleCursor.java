package io.ryry.transmitter.schedule;

import io.ryry.input.Durations;
import io.ryry.keying.safety.Time;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.schedule.BookingPlan.Booking;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The sender's place in the plan. The journal knows each entry that has been taken, so that neither a reload, a restart
 * nor a clock set back sends one twice.
 */
public final class ScheduleCursor {
    /** Planned times are whole milliseconds. */
    private static final double ROUNDING = 0.002;

    private final Supplier<BookingPlan> source;
    private final ItemQueue queue;
    private final Duration lateLimit;
    private BookingPlan plan = BookingPlan.EMPTY;
    private int index;
    private boolean checked;
    private @Nullable Instant lastSent;
    private @Nullable String justEnded;

    public ScheduleCursor(Supplier<BookingPlan> source, ItemQueue queue, Duration lateLimit) {
        this.source = source;
        this.queue = queue;
        this.lateLimit = lateLimit;
    }

    /** The next entry that can be sent. Those whose time has passed are logged and left behind. */
    @Nullable
    public Booking next(Instant now) {
        BookingPlan newest = source.get();
        if (newest.bookings() != plan.bookings()) {
            index = 0;
            checked = false;
        }
        plan = newest;
        for (; index < plan.bookings().size(); index++, checked = false) {
            Booking booking = plan.bookings().get(index);
            if (!checked && queue.knows(booking.item().id())) {
                continue;
            }
            checked = true;
            String problem = booking.problem();
            if (problem != null && booking.start().isAfter(now)) {
                Booking later = firstSendable();
                return later == null ? null : withoutGap(later, now);
            } else if (problem != null) {
                skip(booking, problem);
            } else if (isMissed(booking, now)) {
                skip(booking, "missed: it could not start within late-limit (" + Durations.format(lateLimit) + ")");
            } else {
                return withoutGap(booking, now);
            }
        }
        return null;
    }

    /** Queues the entry. It may yet have to wait, for a rest or a fault. */
    public void take(Booking booking, Instant now) {
        queue.admit(
                booking.item().expiring(now.plus(booking.follows() ? WaitingItem.LONGEST_INTERRUPTION : lateLimit)));
        checked = false;
        justEnded = null;
    }

    /** The next line of an entry has gone out. */
    public void sent(WaitingItem entry, Instant now) {
        lastSent = now;
        justEnded =
                entry.line() + 1 == entry.item().lines().size() ? entry.item().id() : null;
    }

    /** The length of the run of entries from this one on that leave no gap of {@code gap} seconds. */
    public double runSeconds(Booking first, double gap) {
        double end = 0;
        for (Booking booking : ahead()) {
            double start = Time.between(first.start(), booking.start());
            if (booking.problem() == null && start > end + gap) {
                break;
            }
            end = booking.problem() == null ? Math.max(end, start) + booking.seconds() : end;
        }
        return end;
    }

    /** What is left of the news slot that is open now; zero if none is. */
    public double slotSeconds(Instant now) {
        return plan.slots().stream()
                .filter(slot -> !slot.start().isAfter(now) && slot.end().isAfter(now))
                .mapToDouble(slot -> Time.between(now, slot.end()))
                .max()
                .orElse(0);
    }

    /** An entry can end before its planned time, if the clock was set back or a file grew while it was on the air. */
    private Booking withoutGap(Booking booking, Instant now) {
        boolean due = booking.follows()
                && justEnded != null
                && booking.start().isAfter(now)
                && plan.bookings().stream()
                        .filter(before -> before.item().id().equals(justEnded))
                        .anyMatch(before ->
                                Math.abs(Time.between(before.start(), booking.start()) - before.seconds()) < ROUNDING);
        return due ? booking.movedTo(now.truncatedTo(ChronoUnit.MILLIS)) : booking;
    }

    /** An entry that follows another is as late as that one was, and is not missed for that. */
    private boolean isMissed(Booking booking, Instant now) {
        Instant limit = now.minus(lateLimit);
        return booking.start().isBefore(limit)
                && (!booking.follows()
                        || lastSent == null
                        || lastSent.isBefore(limit)
                        || queue.knows(booking.skippedId()));
    }

    private void skip(Booking booking, String reason) {
        if (!queue.knows(booking.skippedId())) {
            lastSent = booking.problem() == null ? null : lastSent;
            queue.skip(booking.skippedId(), booking.item(), reason);
        }
    }

    private @Nullable Booking firstSendable() {
        return ahead().stream()
                .filter(booking ->
                        booking.problem() == null && !queue.knows(booking.item().id()))
                .findFirst()
                .orElse(null);
    }

    private List<Booking> ahead() {
        return plan.bookings().subList(index, plan.bookings().size());
    }
}
