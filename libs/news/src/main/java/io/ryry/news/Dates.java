package io.ryry.news;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates as publishers write them. One that is unreadable or ambiguous is no date; one without a zone is in UTC. */
final class Dates {
    private static final int LONGEST = 80;
    /** How each month's name starts in English, German, Dutch, French, Spanish, Portuguese and Italian. */
    private static final List<String> MONTHS = List.of(
            "jan|ene|gen",
            "feb|f[eé]v",
            "mar|mär|mrz|mrt|maa",
            "apr|avr|abr",
            "may|mai|mei|mag",
            "jun|juin|giu",
            "jul|juil|lug",
            "aug|ao[uû]|ago",
            "sep|set",
            "oct|okt|out|ott",
            "nov",
            "d[eé]c|dez|dic");

    private static final List<Pattern> NAMES =
            MONTHS.stream().map(Pattern::compile).toList();
    private static final String MONTH = "(?<m>" + String.join("|", MONTHS) + ")\\p{L}*\\.?";
    private static final String BEYOND_TWELVE = "(?<d>1[3-9]|[23]\\d)";
    private static final String DAY = "(?<d>\\d\\d?)(?:st|nd|rd|th|\\.)?";
    private static final List<Pattern> DAYS = List.of(
            Pattern.compile("(?<!\\d)(?<y>\\d{4})[-/.](?<m>\\d\\d?)[-/.](?<d>\\d\\d?)"),
            Pattern.compile("(?<![\\d:])" + DAY + "[ -]" + MONTH + ",?[ -](?<y>\\d{4}|\\d\\d)(?![\\d:])"),
            Pattern.compile(MONTH + " " + DAY + ",? (?:[\\d:]{5,8} (?:[a-z+\\d-]{1,5} )?)?(?<y>\\d{4})"),
            Pattern.compile("(?<!\\d)(?<d>\\d\\d?)\\.(?<m>\\d\\d?)\\.(?<y>\\d{4})"),
            Pattern.compile("(?<!\\d)" + BEYOND_TWELVE + "/(?<m>\\d\\d?)/(?<y>\\d{4})"),
            Pattern.compile("(?<!\\d)(?<m>\\d\\d?)/" + BEYOND_TWELVE + "/(?<y>\\d{4})"));
    private static final Pattern TIME =
            Pattern.compile("(?<h>\\d\\d?)(?::|\\.(?=\\d\\d uhr))(?<min>\\d\\d)(?::(?<s>\\d\\d)(?:[.,]\\d+)?)?(?: uhr)?"
                    + " ?(?:(?<half>[ap])\\.?m\\b\\.?)?,? ?[(\\[]?(?<zone>\\p{L}+(?:/[a-z_]+){0,2})?"
                    + " ?(?:(?<sign>[+-])(?<oh>\\d\\d?):?(?<om>\\d\\d)?\\b)?");

    private Dates() {}

    /** The first of the texts that is a date. */
    static @Nullable Instant parse(String... choices) {
        for (String choice : choices) {
            Instant date =
                    choice.isEmpty() ? null : read(PlainText.squeeze(choice).toLowerCase(Locale.ROOT));
            if (date != null) {
                return date;
            }
        }
        return null;
    }

    private static @Nullable Instant read(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        for (Pattern form : DAYS) {
            Matcher day = form.matcher(text);
            if (day.find()) {
                try {
                    LocalDate date = date(day);
                    // Software that has no date writes the year 1 or 1970.
                    return date.getYear() <= 1970 || date.getYear() > 9000 ? null : at(date, text);
                } catch (DateTimeException impossible) {
                    return null;
                }
            }
        }
        return null;
    }

    private static LocalDate date(Matcher day) {
        int year = number(day, "y");
        if (day.group("y").length() == 2) {
            year += year < 70 ? 2000 : 1900;
        }
        return LocalDate.of(year, month(day.group("m")), number(day, "d"));
    }

    private static int month(String text) {
        for (int i = 0; i < NAMES.size(); i++) {
            if (NAMES.get(i).matcher(text).matches()) {
                return i + 1;
            }
        }
        return Integer.parseInt(text);
    }

    private static Instant at(LocalDate date, String text) {
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return date.atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        int hour = number(time, "h");
        if (time.group("half") != null && hour <= 12) {
            hour = hour % 12 + (time.group("half").equals("p") ? 12 : 0);
        }
        return date.atTime(LocalTime.of(hour % 24, number(time, "min"), Math.min(59, number(time, "s"))))
                .plusDays(hour == 24 ? 1 : 0)
                .atZone(zone(time))
                .toInstant();
    }

    private static ZoneId zone(Matcher time) {
        if (time.group("sign") != null) {
            int sign = time.group("sign").equals("-") ? -1 : 1;
            return ZoneOffset.ofHoursMinutes(sign * number(time, "oh"), sign * number(time, "om"));
        }
        return time.group("zone") == null ? ZoneOffset.UTC : ZoneNames.of(time.group("zone"));
    }

    private static int number(Matcher match, String group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
