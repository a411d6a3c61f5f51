package io.ryry.schedule;

import io.ryry.input.BadInputException;
import io.ryry.input.Durations;
import io.ryry.input.Printable;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one line of a schedule: a time or none, a name, and a rest that is ignored. */
final class EntryParser {
    private static final int LONGEST_LINE = 1000;
    private static final Pattern WORD = Pattern.compile("\"([^\"]+)\"|[^\\s\\p{Z}\\p{Cntrl}\uFEFF]+");
    private static final Pattern LIKE_A_DATE = Pattern.compile("\\d+[/.-]\\d+[/.-]\\d+(?:[T,;]\\d.*|[,;])?");
    private static final Pattern LIKE_A_TIME = Pattern.compile("\\d*:\\d.*");
    private static final Pattern US_DATE = Pattern.compile("(\\d{1,2})/(\\d{1,2})/(\\d{4})");
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d{2})-(\\d{2})");
    private static final Pattern TIME = Pattern.compile("(\\d{1,2}):(\\d{2})(?::(\\d{2}))?");
    private static final Duration DAY = Duration.ofDays(1);
    private static final Set<DayOfWeek> ALL_DAYS = Set.of(DayOfWeek.values());

    private final List<String> words = new ArrayList<>();
    private int next;

    private EntryParser(String text) {
        int comment = text.indexOf("//");
        Matcher word = WORD.matcher(Printable.shorten(comment < 0 ? text : text.substring(0, comment), LONGEST_LINE));
        while (word.find()) {
            words.add(word.group(1) != null ? word.group(1) : word.group());
        }
    }

    /** Empty for a blank line or a comment. */
    static Optional<ScheduleEntry> read(int line, String text) {
        EntryParser reader = new EntryParser(text);
        String first = reader.peek(0);
        if (first.isEmpty() || first.startsWith("#") || first.startsWith(";")) {
            return Optional.empty();
        }
        EntryTime when;
        try {
            when = reader.when();
        } catch (BadInputException e) {
            String name = reader.peek(0).isEmpty() ? first : reader.peek(0);
            return Optional.of(new ScheduleEntry(line, new EntryTime.Unreadable(), name, "", e.reason()));
        }
        String name = reader.take();
        return Optional.of(
                new ScheduleEntry(line, when, name, reader.take(), name.isEmpty() ? "no name follows the time" : null));
    }

    private EntryTime when() {
        String first = peek(0).toLowerCase(Locale.ROOT);
        if (LIKE_A_DATE.matcher(first).matches()) {
            String date = take();
            LocalTime time = time();
            return new EntryTime.Dated(date(date).atTime(time));
        }
        if (LIKE_A_TIME.matcher(first).matches()) {
            throw new BadInputException(
                    "the time " + Printable.quote(take()) + " needs a date, mm/dd/yyyy, or daily before it");
        }
        if (first.equals("every") && !peek(1).isEmpty()) {
            take();
            return new EntryTime.Recurring(ALL_DAYS, Duration.ZERO, period(take()));
        }
        boolean recurs = LIKE_A_TIME.matcher(peek(1)).matches() && !first.contains(".") && !first.startsWith("$");
        if (!recurs) {
            return new EntryTime.Next();
        }
        take();
        if (first.equals("hourly")) {
            return new EntryTime.Recurring(ALL_DAYS, pastTheHour(take()), Duration.ofHours(1));
        }
        Duration time = Duration.ofSeconds(time().toSecondOfDay());
        return new EntryTime.Recurring(first.equals("daily") ? ALL_DAYS : days(first), time, DAY);
    }

    private static LocalDate date(String text) {
        Matcher us = US_DATE.matcher(text);
        Matcher iso = ISO_DATE.matcher(text);
        String problem = Printable.quote(text) + " is not a date; write mm/dd/yyyy, the month first";
        try {
            if (us.matches()) {
                return LocalDate.of(number(us, 3), number(us, 1), number(us, 2));
            }
            if (iso.matches()) {
                return LocalDate.of(number(iso, 1), number(iso, 2), number(iso, 3));
            }
        } catch (DateTimeException e) {
            throw new BadInputException(problem, e);
        }
        throw new BadInputException(problem);
    }

    private LocalTime time() {
        String text = take();
        Matcher time = TIME.matcher(text);
        if (!time.matches() || number(time, 1) > 23 || number(time, 2) > 59 || number(time, 3) > 59) {
            throw new BadInputException(Printable.quote(text) + " is not a time from 00:00:00 to 23:59:59");
        }
        int hour = number(time, 1);
        boolean afternoon = peek(0).equalsIgnoreCase("pm");
        if ((afternoon || peek(0).equalsIgnoreCase("am")) && !peek(1).isEmpty() && hour >= 1 && hour <= 12) {
            take();
            hour = hour % 12 + (afternoon ? 12 : 0);
        }
        return LocalTime.of(hour, number(time, 2), number(time, 3));
    }

    private static Duration pastTheHour(String text) {
        Matcher time = TIME.matcher("0" + text);
        if (!text.startsWith(":") || !time.matches() || number(time, 2) > 59 || number(time, 3) > 59) {
            throw new BadInputException(Printable.quote(text) + " is not a time past the hour, such as :15 or :15:30");
        }
        return Duration.ofMinutes(number(time, 2)).plusSeconds(number(time, 3));
    }

    private static Duration period(String text) {
        return Durations.parse(text)
                .filter(period -> period.toMinutes() > 0 && DAY.toMillis() % period.toMillis() == 0)
                .orElseThrow(() -> new BadInputException(
                        Printable.quote(text) + " is not a period of 1m or more that divides a day, such as 20m"));
    }

    private static Set<DayOfWeek> days(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String range : text.split(",", -1)) {
            int dash = range.indexOf('-');
            DayOfWeek day = day(dash < 0 ? range : range.substring(0, dash));
            DayOfWeek last = day(range.substring(dash + 1));
            for (; day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return days;
    }

    private static DayOfWeek day(String text) {
        for (DayOfWeek day : DayOfWeek.values()) {
            if (text.length() >= 3 && day.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                return day;
            }
        }
        throw new BadInputException(
                Printable.quote(text) + " is not a date, daily, hourly, or days such as mon-fri or sat,sun");
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }

    private String peek(int ahead) {
        return next + ahead < words.size() ? words.get(next + ahead) : "";
    }

    private String take() {
        String word = peek(0);
        next++;
        return word;
    }
}
