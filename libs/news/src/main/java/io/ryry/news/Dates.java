package io.ryry.news;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    private static final String DAY = "(?<d>\\d\\d?)(?:st|nd|rd|th)?";
    private static final List<Pattern> DAYS = List.of(
            Pattern.compile("(?<!\\d)(?<y>\\d{4})[-/.](?<m>\\d\\d?)[-/.](?<d>\\d\\d?)"),
            Pattern.compile("(?<![\\d:])" + DAY + "[ -]" + MONTH + ",?[ -](?<y>\\d{4}|\\d\\d)(?![\\d:])"),
            Pattern.compile(MONTH + " " + DAY + ",? (?:[\\d:]{5,8} (?:[a-z+\\d-]{1,5} )?)?(?<y>\\d{4})"),
            Pattern.compile("(?<!\\d)(?<d>\\d\\d?)\\.(?<m>\\d\\d?)\\.(?<y>\\d{4})"),
            Pattern.compile("(?<!\\d)" + BEYOND_TWELVE + "/(?<m>\\d\\d?)/(?<y>\\d{4})"),
            Pattern.compile("(?<!\\d)(?<m>\\d\\d?)/" + BEYOND_TWELVE + "/(?<y>\\d{4})"));
    private static final Pattern TIME = Pattern.compile(
            "(?<h>\\d\\d?):(?<min>\\d\\d)(?::(?<s>\\d\\d)(?:[.,]\\d+)?)?"
                    + " ?(?:(?<half>[ap])\\.?m\\b\\.?)? ?(?<zone>[a-z]{1,4})? ?(?:(?<sign>[+-])(?<oh>\\d\\d?):?(?<om>\\d\\d)?\\b)?");
    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("akst", -9),
            Map.entry("akdt", -8),
            Map.entry("hst", -10),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("msk", 3),
            Map.entry("jst", 9),
            Map.entry("kst", 9),
            Map.entry("aest", 10),
            Map.entry("aedt", 11),
            Map.entry("nzst", 12),
            Map.entry("nzdt", 13));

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
                .toInstant(offset(time));
    }

    private static ZoneOffset offset(Matcher time) {
        if (time.group("sign") != null) {
            int sign = time.group("sign").equals("-") ? -1 : 1;
            return ZoneOffset.ofHoursMinutes(sign * number(time, "oh"), sign * number(time, "om"));
        }
        return ZoneOffset.ofHours(time.group("zone") == null ? 0 : ZONE_HOURS.getOrDefault(time.group("zone"), 0));
    }

    private static int number(Matcher match, String group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
