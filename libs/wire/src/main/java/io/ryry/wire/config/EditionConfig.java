package io.ryry.wire.config;

import io.ryry.input.Durations;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a channel's editions are cut, and how much of its audio is kept.
 *
 * @param every the time between cuts, counted from midnight in the station's time zone
 * @param budget the longest edition, with its lead-in
 * @param lead the mark before the first article
 * @param maxAge how long a chunk is offered for editions and the live stream
 * @param storageBytes the most audio that the channel keeps in the bucket
 */
public record EditionConfig(
        Duration every, Duration budget, Duration lead, int keep, Duration maxAge, long storageBytes) {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,7}(?:\\.\\d{1,3})?) ?([MGT])(?:I?B)?");
    private static final long MB = 1L << 20;
    private static final Duration LEAST_NEWS = Duration.ofSeconds(20);

    public static EditionConfig from(Options options) {
        Duration every = options.duration("every", Duration.ofHours(1), Duration.ofSeconds(5), Duration.ofDays(1));
        Duration budget =
                options.duration("budget", Duration.ofMinutes(45), Duration.ofSeconds(30), Duration.ofHours(6));
        Duration lead = options.duration("lead", Duration.ofSeconds(10), Duration.ZERO, Duration.ofMinutes(1));
        if (budget.minus(lead).compareTo(LEAST_NEWS) < 0) {
            throw options.refuse(
                    "budget",
                    "must be at least " + Durations.format(LEAST_NEWS) + " longer than the lead of "
                            + Durations.format(lead));
        }
        // News must outlast the wait for the next cut.
        Duration twoCuts = every.multipliedBy(2);
        Duration usualAge = twoCuts.compareTo(Duration.ofDays(1)) > 0 ? twoCuts : Duration.ofDays(1);
        Duration maxAge = options.duration("max-age", usualAge, twoCuts, Duration.ofDays(5));
        return new EditionConfig(every, budget, lead, options.integer("keep", 10, 1, 100), maxAge, storage(options));
    }

    private static long storage(Options options) {
        String text = options.text("storage", "2GB");
        Matcher size = SIZE.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!size.matches()) {
            throw options.refuse("storage", Printable.quote(text) + " is not a size such as 500MB or 2GB");
        }
        double megabytes = Double.parseDouble(size.group(1)) * Math.pow(1024, "MGT".indexOf(size.group(2)));
        if (megabytes < 1 || megabytes > (double) MB) {
            throw options.refuse("storage", Printable.quote(text) + " is not between 1MB and 1TB");
        }
        return Math.round(megabytes * (double) MB);
    }
}
