package io.ryry.transmitter.playout;

import io.ryry.keying.safety.Time;
import io.ryry.transmitter.house.Quiet;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.transmitter.schedule.BookingPlan;
import io.ryry.transmitter.telex.CallStatus;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transmitter at one moment.
 *
 * @param freshestAgeSeconds the age of the freshest news that waits, of what has a date
 * @param mayBeKeyed nothing is being sent, but the radio is not known to be unkeyed
 * @param keyDownSeconds the present stretch
 * @param dutyCycle the keyed share of the last duty window, in percent
 * @param format the options in force for news, bulletins and typing
 * @param call only for an i-Telex machine
 * @param quiet why the hours or the daily limit keep ordinary news waiting
 * @param storiesToday those that count against the daily limit
 */
public record TransmitterStatus(
        String id,
        String channel,
        String keyer,
        String state,
        boolean keyed,
        boolean mayBeKeyed,
        boolean stopped,
        boolean enabled,
        boolean portUp,
        int queued,
        double queuedSeconds,
        @Nullable Long freshestAgeSeconds,
        @Nullable Long stalestAgeSeconds,
        @Nullable String problem,
        @Nullable QueuedView current,
        @Nullable NextEntry next,
        double keyDownSeconds,
        double dutyCycle,
        @Nullable Double identificationDueSeconds,
        long bytesSent,
        long bytesReceived,
        long watchdogTrips,
        Map<String, Object> format,
        boolean formatChosen,
        @Nullable CallStatus call,
        Map<String, Object> settings,
        @Nullable Quiet quiet,
        int storiesToday) {

    /** The schedule's next entry. */
    public record NextEntry(String name, Instant start, double seconds) {
        static @Nullable NextEntry of(BookingPlan plan, Instant now) {
            return Stream.concat(
                            plan.bookings().stream()
                                    .filter(booking -> booking.problem() == null)
                                    .map(booking ->
                                            new NextEntry(booking.item().title(), booking.start(), booking.seconds())),
                            plan.slots().stream()
                                    .map(slot -> new NextEntry(
                                            "$NEWS", slot.start(), Time.between(slot.start(), slot.end()))))
                    .filter(entry -> entry.start().isAfter(now))
                    .min(Comparator.comparing(NextEntry::start))
                    .orElse(null);
        }
    }
}
