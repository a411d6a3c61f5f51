package io.ryry.transmitter.journal;

import io.ryry.modem.LineFormat;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An item in the queue, and how far it has got.
 *
 * @param line the index of the first line that has not gone out whole
 * @param seconds the air time of the lines that are left
 * @param touched when a line of it last started or ended
 */
public record WaitingItem(
        StoredItem item,
        LineFormat format,
        long arrival,
        int line,
        double seconds,
        double sentSeconds,
        @Nullable Instant started,
        @Nullable Instant touched) {
    /** Longer than this, and the rest of a schedule's entry would only be out of place. */
    public static final Duration LONGEST_INTERRUPTION = Duration.ofHours(1);

    /** The order of going on the air, first first. */
    public enum Rank {
        FLASH,
        SCHEDULED,
        INTERRUPTED,
        FRESH
    }

    public Rank rank() {
        if (item.priority() == Priority.FLASH) {
            return Rank.FLASH;
        }
        return item.kind() == AsRun.Kind.SCHEDULE ? Rank.SCHEDULED : started != null ? Rank.INTERRUPTED : Rank.FRESH;
    }

    public byte[] nextLine() {
        return item.lines().get(line);
    }

    /** Whether its time has passed. What has started is finished, unless it has since lain for an hour. */
    public boolean staleAt(Instant now) {
        Instant expires = item.expires();
        boolean expired = expires != null && !expires.isAfter(now);
        return expired && (touched == null || touched.plus(LONGEST_INTERRUPTION).isBefore(now));
    }

    /** As it will be when the lines before that one have gone out. */
    public WaitingItem from(int next) {
        return at(next, started, touched);
    }

    WaitingItem at(int next, @Nullable Instant firstStarted, @Nullable Instant now) {
        double sent = format.seconds(item.lines().subList(line, next));
        return new WaitingItem(
                item, format, arrival, next, Math.max(0, seconds - sent), sentSeconds + sent, firstStarted, now);
    }
}
