package io.ryry.transmitter.schedule;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.modem.LineFormat;
import io.ryry.schedule.Item;
import io.ryry.schedule.Planner;
import io.ryry.schedule.Schedule;
import io.ryry.transmitter.house.HoursCalendar;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.transmitter.schedule.BookingPlan.Booking;
import io.ryry.wire.AsRun;
import io.ryry.wire.Ids;
import io.ryry.wire.Priority;
import io.ryry.wire.config.TransmitterConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out a schedule for one transmitter, adding what only its ports and keyer can tell. */
final class BookingPlanner {
    /** How far ahead a plan reaches, and how far back, for entries that run late or were missed. */
    static final Duration REACH = Duration.ofDays(1);

    /** Starts the id of an entry that comes before the schedule's first time. */
    private static final String UNTIMED = "untimed-";

    private static final int TITLE_CHARS = 120;
    private static final String OUTSIDE_HOURS = "outside the transmitter's hours";

    private final Planner planner;
    private final KeyerProfile profile;
    private final HoursCalendar hours;

    BookingPlanner(Path folder, ZoneId zone, TransmitterConfig config, KeyerProfile profile) {
        this.planner = new Planner(folder, zone, config.channel().format());
        this.profile = profile;
        this.hours = new HoursCalendar(config.house().hours(), zone);
    }

    List<ScheduleRow> rows(Schedule schedule, Instant loaded, Instant now) {
        List<ScheduleRow> rows = new ArrayList<>();
        for (Item item : planner.timeline(schedule, loaded, now, REACH).items()) {
            String refusal = item.goesOnAir() ? refusal(item) : null;
            boolean quiet = refusal == null && isQuiet(item);
            rows.add(new ScheduleRow(
                    item.line(),
                    item.name(),
                    Options.name(item.kind()),
                    item.start(),
                    item.seconds(),
                    quiet ? "quiet" : Options.name(refusal == null ? item.status() : Item.Status.INVALID),
                    quiet ? OUTSIDE_HOURS : refusal == null ? item.problem() : refusal,
                    item.format().signal().baud(),
                    Options.name(item.format().page().alphabet())));
        }
        return rows;
    }

    /** What starts before {@code since} is past. */
    BookingPlan plan(Schedule schedule, Instant loaded, Instant since, Instant now) {
        Instant from = since.isAfter(now.minus(REACH)) ? since : now.minus(REACH);
        Instant until = now.plus(REACH);
        List<Item> items = planner.timeline(schedule, loaded, from, Duration.between(from, until))
                .items();
        int firstTimed = firstTimedLine(items);
        int untimed = 0;
        Map<LineFormat, Map<String, Object>> settings = new HashMap<>();
        List<Booking> bookings = new ArrayList<>();
        List<BookingPlan.Slot> slots = new ArrayList<>();
        for (Item item : items) {
            untimed += item.line() < firstTimed ? 1 : 0;
            if (item.start().isAfter(until)) {
                continue;
            }
            if (item.kind() == Item.Kind.NEWS && item.end().isAfter(now)) {
                slots.add(new BookingPlan.Slot(item.earliest(), item.end()));
            } else if (item.kind() == Item.Kind.FILE && !item.start().isBefore(from)) {
                // Entries before the first time run once each time that they are loaded, whatever their files then
                // hold.
                String id = item.line() < firstTimed ? UNTIMED + Ids.of(loaded + " " + untimed) : Ids.of(item.key());
                bookings.add(booking(id, item, settings.computeIfAbsent(item.format(), LineFormat::toOptions)));
            }
        }
        return new BookingPlan(bookings, slots);
    }

    /** The names that come before the schedule's first time. */
    List<String> untimedRun(Schedule schedule, Instant now) {
        List<Item> items = planner.timeline(schedule, now, Duration.ZERO).items();
        int firstTimed = firstTimedLine(items);
        return items.stream()
                .filter(item -> item.line() < firstTimed)
                .map(Item::name)
                .toList();
    }

    private static int firstTimedLine(List<Item> items) {
        return items.stream().filter(Item::timed).mapToInt(Item::line).min().orElse(Integer.MAX_VALUE);
    }

    private Booking booking(String id, Item item, Map<String, Object> settings) {
        var queued = new StoredItem(
                id,
                AsRun.Kind.SCHEDULE,
                null,
                Printable.line(Printable.shorten(item.name(), TITLE_CHARS)),
                Priority.ROUTINE,
                item.start(),
                null,
                item.start(),
                item.comPort(),
                settings,
                item.lines(),
                null);
        String problem =
                !item.goesOnAir() ? item.problem() : item.lines().isEmpty() ? "the file is empty" : refusal(item);
        return new Booking(
                queued,
                item.format(),
                item.earliest(),
                item.seconds(),
                !item.timed(),
                isQuiet(item) ? OUTSIDE_HOURS : problem);
    }

    private boolean isQuiet(Item item) {
        return item.kind() == Item.Kind.FILE && item.goesOnAir() && !hours.isOpen(item.earliest());
    }

    private @Nullable String refusal(Item item) {
        return profile.refusal(item.comPort())
                .or(() -> profile.refusal(item.format()).filter(reason -> item.kind() == Item.Kind.FILE))
                .orElse(null);
    }
}
