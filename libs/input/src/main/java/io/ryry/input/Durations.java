package io.ryry.input;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as users write them: {@code 250ms}, {@code 1.5s}, {@code 15 min}, {@code 1h30m}, {@code 7 days}. */
public final class Durations {
    private static final Pattern PART = Pattern.compile("\\G\\h*(\\d{1,6}(?:\\.\\d{1,3})?)\\h*"
            + "(?:(ms|msecs?|milliseconds?)|(s|secs?|seconds?)|(m|mins?|minutes?)|(h|hrs?|hours?)|(d|days?)|(w|weeks?))"
            + "(?![a-z])(?:\\.$)?");
    /** The milliseconds in each of the pattern's units. */
    private static final long[] UNITS = {1, 1_000, 60_000, 3_600_000, 86_400_000, 604_800_000};

    private static final int LONGEST_TEXT = 40;

    private Durations() {}

    public static Optional<Duration> parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (plain.equals("0")) {
            return Optional.of(Duration.ZERO);
        }
        Matcher part = PART.matcher(plain);
        long millis = 0;
        int end = 0;
        while (end < LONGEST_TEXT && part.find()) {
            int unit = 0;
            while (part.group(unit + 2) == null) {
                unit++;
            }
            millis += new BigDecimal(part.group(1))
                    .multiply(BigDecimal.valueOf(UNITS[unit]))
                    .longValue();
            end = part.end();
        }
        return end > 0 && end == plain.length() ? Optional.of(Duration.ofMillis(millis)) : Optional.empty();
    }

    /** The form that {@link #parse} reads, such as {@code 1h30m}. */
    public static String format(Duration duration) {
        String text = part(duration.toDays(), "d")
                + part(duration.toHoursPart(), "h")
                + part(duration.toMinutesPart(), "m")
                + part(duration.toSecondsPart(), "s")
                + part(duration.toMillisPart(), "ms");
        return text.isEmpty() ? "0s" : text;
    }

    private static String part(long count, String unit) {
        return count == 0 ? "" : count + unit;
    }
}
