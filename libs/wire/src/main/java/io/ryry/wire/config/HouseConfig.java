package io.ryry.wire.config;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.wire.Priority;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a machine may run, and how much it may print.
 *
 * @param dailyLimit the most stories in a day, or null for no limit
 * @param wakeFor the least priority that passes the hours and the limit, or null if none does
 * @param catchUp how many of the stories that came outside the hours are kept when these begin
 */
public record HouseConfig(
        Hours hours, @Nullable Integer dailyLimit, @Nullable Priority wakeFor, int catchUp) {
    public static final HouseConfig NONE = new HouseConfig(Hours.ALWAYS, null, Priority.FLASH, 10);
    private static final int MOST_STORIES = 10_000;

    private enum WakeFor {
        ROUTINE,
        URGENT,
        BULLETIN,
        FLASH,
        OFF
    }

    static HouseConfig from(Options options) {
        WakeFor wakeFor = options.choice("wake-for", WakeFor.FLASH);
        boolean limited = !options.text("daily-limit", "off").strip().equalsIgnoreCase("off");
        return new HouseConfig(
                hours(options),
                limited ? Integer.valueOf(options.integer("daily-limit", 0, 0, MOST_STORIES)) : null,
                wakeFor == WakeFor.OFF ? null : Priority.valueOf(wakeFor.name()),
                options.integer("catch-up", NONE.catchUp, 0, MOST_STORIES));
    }

    /** Whether anything can ever have to wait. */
    public boolean restricts() {
        return dailyLimit != null || !hours.equals(Hours.ALWAYS);
    }

    private static Hours hours(Options options) {
        List<String> entries = options.phrases("hours");
        boolean always =
                !options.has("hours") || String.join("", entries).strip().equalsIgnoreCase("always");
        try {
            return always ? Hours.ALWAYS : Hours.parse(entries);
        } catch (BadInputException e) {
            throw options.refuse("hours", e.reason());
        }
    }
}
