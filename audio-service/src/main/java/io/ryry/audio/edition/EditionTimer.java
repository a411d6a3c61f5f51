package io.ryry.audio.edition;

import io.ryry.wire.Chunk;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;

/** When an edition is due. It has no state, so every instance agrees, and a cut missed while down is made up. */
public record EditionTimer(Duration every, ZoneId zone) {
    private static final Duration QUIET = Duration.ofMillis(1500);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private static final Duration FIRST_POLLS = Duration.ofMinutes(5);
    /** Breaking news that comes sooner after an extra edition shares the next one. */
    private static final Duration BETWEEN_EXTRAS = Duration.ofSeconds(5);
    /** Covers the time from a chunk's rendering until every instance has it on offer. */
    private static final Duration ON_ITS_WAY = Duration.ofMinutes(2);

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
        return !unaired.isEmpty()
                && (isQuiet(unaired, now)
                        || unaired.stream()
                                .anyMatch(chunk -> past(chunk.rendered(), now)
                                        .plus(LONGEST_WAIT)
                                        .isBefore(now)));
    }

    /** Until when news belongs in a first edition that is cut now. With cuts a few seconds apart, that has passed. */
    Instant endOfFirstPolls(Instant now) {
        return now.plus(Collections.min(List.of(FIRST_POLLS, every.minus(LONGEST_WAIT))));
    }

    /** Whether the first edition may be cut again for this news, which it missed. */
    static boolean mayRecut(Edition latest, List<Chunk> missed, Instant now) {
        return hasSettled(missed, now)
                && (past(latest.cut(), now).plus(LONGEST_WAIT).isBefore(now) || isQuiet(missed, now));
    }

    /** Whether an extra edition for breaking news may follow this one now. */
    static boolean mayFollow(Edition latest, Instant now) {
        return latest.revises() == null
                || !past(latest.cut(), now).plus(BETWEEN_EXTRAS).isAfter(now);
    }

    /** False if the chunk was surely on offer when the edition was cut. */
    static boolean mayHaveMissed(Edition edition, Chunk chunk, Instant now) {
        return chunk.rendered().plus(ON_ITS_WAY).isAfter(past(edition.cut(), now));
    }

    private static boolean isQuiet(List<Chunk> chunks, Instant now) {
        return chunks.stream()
                .noneMatch(chunk -> past(chunk.rendered(), now).plus(QUIET).isAfter(now));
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
