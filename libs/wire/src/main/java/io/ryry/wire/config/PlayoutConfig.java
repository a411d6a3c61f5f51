package io.ryry.wire.config;

import io.ryry.input.Options;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a transmitter shares its air time between the schedule and wire news.
 *
 * @param schedule the schedule file, or null for one in the data folder
 * @param lateLimit how late a timed entry may still start
 * @param maxQueue the air time that may wait
 * @param maxWait how long news without an expiry of its own may wait, or null for ever
 */
public record PlayoutConfig(
        @Nullable Path schedule,
        Duration lateLimit,
        News news,
        boolean flashOverridesSchedule,
        Duration maxQueue,
        @Nullable Duration maxWait,
        NewsOrder order) {

    public PlayoutConfig(
            @Nullable Path schedule,
            Duration lateLimit,
            News news,
            boolean flashOverridesSchedule,
            Duration maxQueue,
            @Nullable Duration maxWait) {
        this(schedule, lateLimit, news, flashOverridesSchedule, maxQueue, maxWait, NewsOrder.FRESHEST);
    }

    /** When wire news may go out. */
    public enum News {
        FREE_TIME,
        SLOTS,
        OFF
    }

    static PlayoutConfig from(Options options, Path folder, NewsOrder channelOrder) {
        Duration minute = Duration.ofMinutes(1);
        return new PlayoutConfig(
                options.text("schedule")
                        .filter(text -> !text.isBlank())
                        .map(text -> KeyerConfig.path(options, "schedule", text, folder))
                        .orElse(null),
                options.duration("late-limit", Duration.ofMinutes(10), Duration.ofSeconds(10), Duration.ofHours(12)),
                options.choice("news", News.FREE_TIME),
                options.flag("flash-overrides-schedule", true),
                options.duration("max-queue", Duration.ofHours(6), minute, Duration.ofDays(30)),
                options.durationOrOff("max-wait", Duration.ofHours(24), minute, Duration.ofDays(30)),
                options.choice("order", channelOrder));
    }
}
