package io.ryry.transmitter.house;

import io.ryry.wire.config.Hours;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A machine's hours as instants. Hours that pass midnight belong to the day on which they began. Thread-safe. */
public final class HoursCalendar {
    /** Hours on one day of the week may be lost to a change of the clocks, and come again a week later. */
    private static final int DAYS_SEARCHED = 16;

    private record Period(Instant from, Instant to) {
        Duration length() {
            return Duration.between(from, to);
        }
    }

    private final Hours hours;
    private final ZoneId zone;

    /** The sender asks at every line end. */
    private final Map<LocalDate, List<Period>> known = new ConcurrentHashMap<>();

    public HoursCalendar(Hours hours, ZoneId zone) {
        this.hours = hours;
        this.zone = zone;
    }

    public boolean isOpen(Instant at) {
        return hours.equals(Hours.ALWAYS) || opens(at).equals(at);
    }

    /** The first instant within the hours, from this one on. */
    Instant opens(Instant from) {
        LocalDate yesterday = date(from).minusDays(1);
        for (int days = 0; days < DAYS_SEARCHED; days++) {
            for (Period period : periods(yesterday.plusDays(days))) {
                if (period.to.isAfter(from)) {
                    return period.from.isAfter(from) ? period.from : from;
                }
            }
        }
        throw new IllegalStateException("the hours never begin: " + hours.text());
    }

    /** When the last quiet spell ended, if there was one in the week before. */
    Optional<Instant> lastOpened(Instant at) {
        return periodsFrom(date(at).minusWeeks(1))
                .map(Period::from)
                .takeWhile(from -> !from.isAfter(at))
                .filter(from -> !isOpen(from.minusNanos(1)))
                .reduce((earlier, later) -> later);
    }

    /** The day whose stories are being counted: yesterday, as long as its hours last and today's have not begun. */
    LocalDate dayOf(Instant at) {
        LocalDate today = date(at);
        boolean begun = periods(today).stream().anyMatch(period -> !period.from.isAfter(at));
        return !begun && periods(today.minusDays(1)).stream().anyMatch(period -> period.to.isAfter(at))
                ? today.minusDays(1)
                : today;
    }

    /** When so many of the equal parts of a day's hours have passed. After the last, that is the next day's start. */
    Instant afterParts(LocalDate day, int passed, int parts) {
        List<Period> periods = periods(day);
        Duration left = periods.stream()
                .map(Period::length)
                .reduce(Duration.ZERO, Duration::plus)
                .multipliedBy(passed)
                .dividedBy(parts);
        for (Period period : periods) {
            if (left.compareTo(period.length()) < 0) {
                return period.from.plusSeconds(left.toSeconds());
            }
            left = left.minus(period.length());
        }
        return periodsFrom(day.plusDays(1)).findFirst().orElseThrow().from;
    }

    private Stream<Period> periodsFrom(LocalDate first) {
        return first.datesUntil(first.plusDays(DAYS_SEARCHED)).flatMap(day -> periods(day).stream());
    }

    private List<Period> periods(LocalDate day) {
        if (known.size() > 2 * DAYS_SEARCHED) {
            known.clear();
        }
        return known.computeIfAbsent(day, this::layOut);
    }

    /** In order, with no overlap. */
    private List<Period> layOut(LocalDate day) {
        List<Period> periods = new ArrayList<>();
        Instant covered = Instant.MIN;
        for (Hours.Span span : hours.spans().stream()
                .filter(span -> span.day() == day.getDayOfWeek())
                .sorted(Comparator.comparing(Hours.Span::from))
                .toList()) {
            Instant from = reached(day.atTime(span.from()));
            Instant to =
                    reached(day.plusDays(span.to().isAfter(span.from()) ? 0 : 1).atTime(span.to()));
            if (to.isAfter(from) && to.isAfter(covered)) {
                periods.add(new Period(from.isAfter(covered) ? from : covered, to));
                covered = to;
            }
        }
        return periods;
    }

    /** When the clock on the wall first shows that time, or jumps past it. */
    private Instant reached(LocalDateTime time) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.atZone(zone).toInstant();
    }

    private LocalDate date(Instant at) {
        return LocalDate.ofInstant(at, zone);
    }
}
