package io.ryry.wire.config;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.input.TimeWords;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The times of the week at which a machine may run, by the clock on the wall.
 *
 * @param text as the owner wrote them
 */
public record Hours(List<Span> spans, String text) {
    private static final int MAX_CHARS = 1000;
    private static final String TIME = "(\\d[\\d:.h]*+(?: ?[ap]\\.?m\\b\\.?)?|noon|midnight)";
    private static final Pattern RANGE = Pattern.compile("(?i)" + TIME + " ?(?:[-–—]|to) ?" + TIME);
    private static final String EXAMPLE = "08:00-21:00 or mon-fri 08:00-21:00";

    public static final Hours ALWAYS = parse(List.of("00:00-24:00"));

    /** It begins on that day. An end that is not after the beginning is on the next day. */
    public record Span(DayOfWeek day, LocalTime from, LocalTime to) {}

    /** Each entry holds ranges of times, which are on the days last named in that entry, or else on every day. */
    static Hours parse(List<String> entries) {
        String text = String.join("; ", entries).replaceAll("[\\s\\h]+", " ").strip();
        if (text.length() > MAX_CHARS) {
            throw new BadInputException("is longer than " + MAX_CHARS + " characters");
        }
        List<Span> spans = new ArrayList<>();
        // YAML parts [sat,sun 09:00-12:00] at the comma, so days with no times belong to the next entry.
        String rest = "";
        for (String entry : text.split(";", -1)) {
            rest = addSpans(rest + " " + entry, spans);
        }
        if (!rest.isEmpty() || spans.isEmpty()) {
            throw new BadInputException(Printable.quote(rest) + " is not a range of times such as " + EXAMPLE);
        }
        return new Hours(List.copyOf(spans), text);
    }

    /** Returns the words after the last range. */
    private static String addSpans(String entry, List<Span> spans) {
        Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
        int end = 0;
        for (Matcher range = RANGE.matcher(entry); range.find(); end = range.end()) {
            String words = bare(entry.substring(end, range.start()));
            if (!words.isEmpty()) {
                days = TimeWords.days(words)
                        .orElseThrow(() -> new BadInputException(
                                Printable.quote(words) + " is not days such as mon-fri or sat,sun"));
            }
            LocalTime from = time(range.group(1));
            LocalTime to = time(range.group(2));
            days.forEach(day -> spans.add(new Span(day, from, to)));
        }
        return bare(entry.substring(end));
    }

    private static String bare(String words) {
        return words.replaceAll("^(?:[ ,&]|and\\b)++|[ ,]+$", "");
    }

    private static LocalTime time(String text) {
        return text.matches("24[:.h]?00") ? LocalTime.MIDNIGHT : TimeWords.time(text.replace(" ", ""));
    }
}
