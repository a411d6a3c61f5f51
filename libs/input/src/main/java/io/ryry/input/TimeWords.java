package io.ryry.input;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates, times, days and periods, as people write them in a schedule or in station.yaml. */
public final class TimeWords {
    public static final Duration DAY = Duration.ofDays(1);

    private static final Pattern US_DATE = Pattern.compile("(\\d{1,2})/(\\d{1,2})/(\\d{4})");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2})(?:[:.h]?(\\d{2})(?:[:.](\\d{2}))?)?(?:([ap])\\.?(?:m\\.?)?|h|hrs)?");
    private static final Pattern PAST_THE_HOUR = Pattern.compile("(?:xx|hh|\\*)?:([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern LIKE_A_TIME =
            Pattern.compile("(?i)\\d*:\\d.*|\\d{1,6}(?:[.,h]\\d\\d){0,2}(?:[ap]\\.?m?\\.?|h|hrs|z|utc)?|noon|midnight");

    private TimeWords() {}

    public static boolean isLikeATime(String word) {
        return LIKE_A_TIME.matcher(word).matches();
    }

    public static LocalDate date(String text) {
        Matcher us = US_DATE.matcher(text);
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        String problem = Printable.quote(text) + " is not a date; write mm/dd/yyyy, the month first";
        try {
            if (us.matches()) {
                return LocalDate.of(number(us, 3), number(us, 1), number(us, 2));
            }
            if (yearFirst.matches()) {
                return LocalDate.of(number(yearFirst, 1), number(yearFirst, 2), number(yearFirst, 3));
            }
        } catch (DateTimeException e) {
            throw new BadInputException(problem, e);
        }
        throw new BadInputException(problem);
    }

    /** A time in one word: 06:30, 6.30, 0630, 7:00pm, 7pm or noon. */
    public static LocalTime time(String text) {
        String plain = text.toLowerCase(Locale.ROOT);
        Matcher time = TIME.matcher(plain.equals("noon") ? "12:00" : plain.equals("midnight") ? "00:00" : plain);
        if (time.matches() && number(time, 1) < 24 && number(time, 2) < 60 && number(time, 3) < 60) {
            int hour = number(time, 1);
            String half = time.group(4);
            boolean afternoon = "p".equals(half);
            if (half == null ? time.group(2) != null : afternoon ? hour > 0 : hour <= 12) {
                hour = half == null ? hour : hour % 12 + (afternoon ? 12 : 0);
                return LocalTime.of(hour, number(time, 2), number(time, 3));
            }
        }
        throw new BadInputException(
                Printable.quote(text)
                        + " is not a time from 00:00:00 to 23:59:59; write one time, such as 06:30, in the station's time zone");
    }

    public static Duration pastTheHour(String text) {
        Matcher time = PAST_THE_HOUR.matcher(text.toLowerCase(Locale.ROOT));
        if (!time.matches()) {
            throw new BadInputException(Printable.quote(text) + " is not a time past the hour, such as :15 or :15:30");
        }
        return Duration.ofMinutes(number(time, 1)).plusSeconds(number(time, 2));
    }

    public static Duration period(String text) {
        return Durations.parse(text)
                .filter(period -> period.toMinutes() > 0 && DAY.toMillis() % period.toMillis() == 0)
                .orElseThrow(() -> new BadInputException(
                        Printable.quote(text) + " is not a period of 1m or more that divides a day, such as 20m"));
    }

    /** Days such as "mon-fri", "Monday to Friday", "sat, sun" or "weekdays"; empty if the text is something else. */
    public static Optional<Set<DayOfWeek>> days(String text) {
        String plain = text.toLowerCase(Locale.ROOT)
                .replaceAll("^(?:every|on) |[.:]| at$", "")
                .replaceAll("\\b(?:daily|everyday|day)\\b", "mon-sun")
                .replaceAll("\\bweekdays?\\b", "mon-fri")
                .replaceAll("\\bweekends?\\b", "sat-sun")
                .replaceAll(" ?(?:[-–—]|\\b(?:to|thru|through)\\b) ?", "-");
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String range : plain.split("(?:[ ,;/&+]|\\band\\b)++", 0)) {
            int dash = range.indexOf('-');
            Optional<DayOfWeek> first = day(dash < 0 ? range : range.substring(0, dash));
            Optional<DayOfWeek> last = day(range.substring(dash + 1));
            if (first.isEmpty() || last.isEmpty()) {
                return Optional.empty();
            }
            for (DayOfWeek day = first.get(); day != last.get(); day = day.plus(1)) {
                days.add(day);
            }
            days.add(last.get());
        }
        return days.isEmpty() ? Optional.empty() : Optional.of(days);
    }

    private static Optional<DayOfWeek> day(String text) {
        String singular = text.replaceFirst("s$", "").toUpperCase(Locale.ROOT);
        return Stream.of(DayOfWeek.values())
                .filter(day -> singular.length() >= 2 && day.name().startsWith(singular))
                .findFirst();
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
