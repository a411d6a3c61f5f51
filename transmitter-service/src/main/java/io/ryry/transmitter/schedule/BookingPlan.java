package io.ryry.transmitter.schedule;

import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.StoredItem;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The schedule round the present, in the order in which it is to go out. */
public record BookingPlan(List<Booking> bookings, List<Slot> slots) {
    static final BookingPlan EMPTY = new BookingPlan(List.of(), List.of());

    /**
     * One entry of the plan.
     *
     * @param follows whether it starts when the entry before it ends, having no time of its own
     * @param problem why it cannot be sent, which is logged when its time comes
     */
    public record Booking(
            StoredItem item,
            LineFormat format,
            Instant start,
            double seconds,
            boolean follows,
            @Nullable String problem) {
        /** Skipping is remembered apart from sending, so that a clock which jumps ahead and comes back loses nothing. */
        String skippedId() {
            return "skipped " + item.id();
        }

        Booking movedTo(Instant moment) {
            return new Booking(item.plannedFor(moment), format, moment, seconds, follows, problem);
        }
    }

    /** Time that the schedule gives to wire news. */
    public record Slot(Instant start, Instant end) {}
}
