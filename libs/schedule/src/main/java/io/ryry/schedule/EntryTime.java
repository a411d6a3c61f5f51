package io.ryry.schedule;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** What a line says about its time. */
sealed interface EntryTime {
    /** No time: the entry follows the one before it. */
    record Next() implements EntryTime {}

    /** A time that could not be read. */
    record Unreadable() implements EntryTime {}

    record Dated(LocalDateTime time) implements EntryTime {}

    /** On each of some days, at {@code first} after midnight by the wall clock and then every {@code period}. */
    record Recurring(Set<DayOfWeek> days, Duration first, Duration period) implements EntryTime {
        NavigableSet<Instant> on(LocalDate date, ZoneId zone) {
            NavigableSet<Instant> starts = new TreeSet<>();
            if (!days.contains(date.getDayOfWeek())) {
                return starts;
            }
            LocalDateTime time = date.atStartOfDay().plus(first);
            for (; time.toLocalDate().equals(date); time = time.plus(period)) {
                if (period.compareTo(Duration.ofHours(1)) > 0) {
                    starts.add(time.atZone(zone).toInstant());
                } else {
                    // A short period keeps its beat in real time: not in the skipped hour, twice in the repeated one.
                    zone.getRules().getValidOffsets(time).stream()
                            .map(time::toInstant)
                            .forEach(starts::add);
                }
            }
            return starts;
        }
    }
}
