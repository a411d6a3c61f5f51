package io.ryry.audio.edition;

import io.ryry.wire.Chunk;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;

/** When an edition is due. It has no state, so every instance agrees, and a cut missed while down is made up. */
public record EditionTimer(Duration every, ZoneId zone) {
    private static final Duration QUIET = Duration.ofMillis(1500);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    /** More than the clocks of two instances differ. A time further ahead was read from a clock since set back. */
    private static final Duration MOST_SKEW = Duration.ofMinutes(10);

    /** Whether a cut has come round since the last edition and found unaired news waiting. */
    boolean isDue(Instant lastCut, List<Chunk> unaired, Instant now) {
        Instant slot = slotAt(now);
        return past(lastCut, now).isBefore(slot)
                && unaired.stream()
                        .anyMatch(chunk -> past(chunk.rendered(), now).isBefore(slot));
    }

    /** Whether a burst of news has ended, or has been waited for long enough. */
    static boolean hasSettled(List<Chunk> unaired, Instant now) {
        List<Instant> times =
                unaired.stream().map(chunk -> past(chunk.rendered(), now)).toList();
        return !times.isEmpty()
                && (times.stream().noneMatch(time -> time.plus(QUIET).isAfter(now))
                        || times.stream()
                                .anyMatch(time -> time.plus(LONGEST_WAIT).isBefore(now)));
    }

    /** The time of something that has happened, or long ago if it cannot be right. */
    private static Instant past(Instant time, Instant now) {
        return time.isAfter(now.plus(MOST_SKEW)) ? Instant.EPOCH : time;
    }

    /** The last time of the clock on the wall, up to now, that is a multiple of the period. */
    Instant slotAt(Instant now) {
        ZonedDateTime local = now.atZone(zone);
        long sinceMidnight = local.toLocalTime().toNanoOfDay();
        // In the hour that autumn repeats, this keeps the offset of now.
        Instant slot = local.with(LocalTime.ofNanoOfDay(sinceMidnight - sinceMidnight % every.toNanos()))
                .toInstant();
        // A time that spring skips is moved an hour on, which may not have come yet.
        return slot.isAfter(now) ? slotAt(slot.minus(Duration.ofHours(1)).minusNanos(1)) : slot;
    }
}
