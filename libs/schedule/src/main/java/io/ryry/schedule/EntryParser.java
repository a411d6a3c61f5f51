package io.ryry.schedule;

import io.ryry.input.BadInputException;
import io.ryry.input.Durations;
import io.ryry.input.Printable;
import io.ryry.input.TimeWords;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one line of a schedule: a time or none, a name, and a rest that is ignored. A word such as "monday" or "UTC" could
 * be a name too, and is one if the folder has such a file.
 */
final class EntryParser {
    private static final int LONGEST_LINE = 1000;
    private static final int MOST_DAY_WORDS = 14;
    private static final Pattern WORD =
            Pattern.compile("\"([^\"]+)\"|[“„]([^“”\"]+)[“”\"]|[^\\s\\p{Z}\\p{Cntrl}\uFEFF]+");
    private static final Pattern LIKE_A_DATE = Pattern.compile("\\d+[/.-]\\d+[/.-]\\d+(?:[t,;]\\d.*|[,;])?");
    private static final Pattern WITH_COLON = Pattern.compile("\\d*:\\d.*");
    private static final Pattern HALF_OF_DAY = Pattern.compile("(?i)[ap]\\.?m\\.?");
    private static final Pattern HOURS = Pattern.compile("(?i)h|hrs|uhr|local");
    private static final Pattern ZONE = Pattern.compile(
            "\\(?(?:(?i:z|zulu|utc?|gmt|mes?z)|(?i:utc|gmt)?[+-]\\d[\\d:]*|[A-Z]{1,2}[SDE]?T|[A-Z][a-z]+/[A-Z][A-Za-z_]+)\\)?");
    private static final Set<DayOfWeek> ALL_DAYS = Set.of(DayOfWeek.values());

    private final List<String> words = new ArrayList<>();
    private final Predicate<String> isFile;
    private int next;

    private EntryParser(String text, Predicate<String> isFile) {
        this.isFile = isFile;
        int comment = text.indexOf("//");
        Matcher word = WORD.matcher(Printable.shorten(comment < 0 ? text : text.substring(0, comment), LONGEST_LINE));
        while (word.find()) {
            words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0));
        }
    }

    /** Empty for a blank line or a comment. */
    static Optional<ScheduleEntry> read(int line, String text, Predicate<String> isFile) {
        EntryParser reader = new EntryParser(text, isFile);
        String first = reader.peek(0);
        if (first.isEmpty() || first.startsWith("#") || first.startsWith(";")) {
            return Optional.empty();
        }
        EntryTime when;
        try {
            when = reader.when();
        } catch (BadInputException e) {
            String name = reader.peek(0).isEmpty() ? first : reader.peek(0);
            return Optional.of(new ScheduleEntry(line, new EntryTime.Unreadable(), name, List.of(), e.reason()));
        }
        String name = reader.take(1);
        List<String> rest = List.copyOf(reader.words.subList(reader.next, reader.words.size()));
        return Optional.of(
                new ScheduleEntry(line, when, name, rest, name.isEmpty() ? "no name follows the time" : null));
    }

    private EntryTime when() {
        String first = peek(0).toLowerCase(Locale.ROOT);
        if (LIKE_A_DATE.matcher(first).matches()) {
            // As in 2027-01-05T19:00, the time may be joined to the date.
            words.addAll(0, List.of(words.remove(0).split("[Tt,;]", 2)));
            words.remove("");
            String date = take(1);
            LocalTime time = time();
            return new EntryTime.Dated(TimeWords.date(date).atTime(time));
        }
        boolean more = !peek(1).isEmpty();
        if (WITH_COLON.matcher(first).matches() || (more && TimeWords.isLikeATime(first) && !isFile.test(first))) {
            throw new BadInputException(
                    "the time " + Printable.quote(take(1)) + " needs a date, mm/dd/yyyy, or daily before it");
        }
        boolean daysOrName = more
                && !first.startsWith("$")
                && (!first.contains(".") || TimeWords.days(first).isPresent());
        if (!daysOrName) {
            return new EntryTime.Next();
        }
        boolean surelyTimed =
                first.equals("every") || (WITH_COLON.matcher(peek(1)).matches() && !first.contains("."));
        if (!surelyTimed && isFile.test(peek(0))) {
            return new EntryTime.Next();
        }
        if (first.equals("hourly")) {
            take(peek(1).equalsIgnoreCase("at") ? 2 : 1);
            return new EntryTime.Recurring(ALL_DAYS, TimeWords.pastTheHour(take(1)), Duration.ofHours(1));
        }
        if (first.equals("every") && TimeWords.days(peek(1)).isEmpty()) {
            take(1);
            return new EntryTime.Recurring(ALL_DAYS, Duration.ZERO, period());
        }
        return onDays(surelyTimed);
    }

    private EntryTime onDays(boolean surelyTimed) {
        int count = 1;
        while (count < MOST_DAY_WORDS && !peek(count).isEmpty() && !TimeWords.isLikeATime(peek(count))) {
            count++;
        }
        boolean startsWithDay = TimeWords.days(peek(0)).isPresent();
        if (!TimeWords.isLikeATime(peek(count))) {
            if (surelyTimed || (startsWithDay && isName(peek(count - 1)))) {
                throw new BadInputException(Printable.quote(take(count - 1)) + " needs a time after it, such as 06:30");
            }
            return new EntryTime.Next();
        }
        // Otherwise this is a file that is not there yet, with a remark that has a number in it.
        if (!surelyTimed
                && !startsWithDay
                && words.stream().skip(count).limit(MOST_DAY_WORDS).noneMatch(this::isName)) {
            return new EntryTime.Next();
        }
        String days = take(count);
        Duration time = Duration.ofSeconds(TimeWords.days(days).isEmpty() ? 0 : time().toSecondOfDay());
        return TimeWords.days(days)
                .map(set -> new EntryTime.Recurring(set, time, TimeWords.DAY))
                .orElseThrow(() -> {
                    take(1);
                    return new BadInputException(Printable.quote(days)
                            + " is not a date, daily, hourly, or days such as mon-fri or sat,sun");
                });
    }

    private LocalTime time() {
        String text = take(1);
        LocalTime time = TimeWords.time(isPartOfTime(HALF_OF_DAY) || isPlainHalf() ? text + take(1) : text);
        if (isPartOfTime(HOURS)) {
            take(1);
        }
        if (isPartOfTime(ZONE) && isName(peek(1))) {
            throw new BadInputException("the time cannot have a zone; leave out " + Printable.quote(take(1))
                    + ", and write the time as it is in the station's time zone");
        }
        if (isPartOfTime(WITH_COLON)) {
            throw new BadInputException("a line has one time; give " + Printable.quote(take(1)) + " a line of its own");
        }
        return time;
    }

    /** "20m", "20 min", "1h 30m" or "hour". */
    private Duration period() {
        if (peek(0).equalsIgnoreCase("hour") || peek(0).equalsIgnoreCase("minute")) {
            return TimeWords.period("1 " + take(1));
        }
        String text = take(1);
        while (!peek(1).isEmpty() && !isFile.test(peek(0))) {
            if (Durations.parse(text + " " + peek(0)).isPresent()) {
                text += " " + take(1);
            } else if (Durations.parse(text + " " + peek(0) + " " + peek(1)).isPresent()) {
                text += " " + take(2);
            } else {
                break;
            }
        }
        return TimeWords.period(text);
    }

    private boolean isPlainHalf() {
        return !peek(1).isEmpty() && peek(0).matches("(?i)[ap]m");
    }

    private boolean isPartOfTime(Pattern kind) {
        return !peek(1).isEmpty() && kind.matcher(peek(0)).matches() && !isFile.test(peek(0));
    }

    private boolean isName(String word) {
        return word.startsWith("$") || isFile.test(word);
    }

    private String peek(int ahead) {
        return next + ahead < words.size() ? words.get(next + ahead) : "";
    }

    private String take(int count) {
        int from = next;
        next = Math.min(words.size(), next + count);
        return String.join(" ", words.subList(from, next));
    }
}
