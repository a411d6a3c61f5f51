package io.ryry.fetcher;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When one source is polled next. It is due at the start, and however often it fails it is never given up. */
final class PollTimer {
    private static final Duration FIRST_RETRY = Duration.ofSeconds(30);
    private static final Duration HOUR = Duration.ofHours(1);
    private static final int LONGEST_RETRY_FACTOR = 4;

    private final Duration every;
    private final boolean obeysTtl;
    private Duration interval;
    private Instant setAt = Instant.MIN;
    private Instant next = Instant.MIN;
    private Instant heldUntil = Instant.MIN;
    private boolean requested;
    private int failures;

    PollTimer(Duration every, boolean obeysTtl) {
        this.every = every;
        this.obeysTtl = obeysTtl;
        this.interval = every;
    }

    /** A clock that has been set back must not silence the source until it catches up. */
    synchronized boolean isDue(Instant now) {
        return now.isBefore(setAt) || (!now.isBefore(heldUntil) && (requested || !now.isBefore(next)));
    }

    /** Overrides the interval and the back-off, but not a server's Retry-After. */
    synchronized void request() {
        requested = true;
    }

    synchronized void started(Instant now) {
        requested = false;
        heldUntil = Instant.MIN;
        after(now, Duration.ZERO);
    }

    synchronized void freshFor(@Nullable Duration ttl) {
        interval = ttl == null || !obeysTtl ? every : longer(every, shorter(ttl, HOUR));
    }

    synchronized void succeeded(Instant start) {
        failures = 0;
        after(start, interval);
    }

    /** Starts sooner than the interval, since most faults are brief, and doubles from there. */
    synchronized void failed(Instant now, Duration retryAfter) {
        Duration longest = longer(every, shorter(every.multipliedBy(LONGEST_RETRY_FACTOR), HOUR));
        Duration backOff = shorter(shorter(every, FIRST_RETRY).multipliedBy(1L << Math.min(failures, 20)), longest);
        failures++;
        heldUntil = now.plus(retryAfter);
        after(now, longer(backOff, retryAfter));
    }

    /** For a fault that is the station's own, and says nothing about the source. */
    synchronized void interrupted(Instant now) {
        after(now, shorter(every, FIRST_RETRY));
    }

    /** For a poll that had to stop early and may not go on sooner. */
    synchronized void resume(Instant now, Duration wait) {
        heldUntil = now.plus(wait);
        after(now, wait);
    }

    private void after(Instant now, Duration wait) {
        setAt = now;
        next = now.plus(wait);
    }

    synchronized @Nullable Instant next() {
        return next.equals(Instant.MIN) ? null : next;
    }

    synchronized Duration interval() {
        return interval;
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    private static Duration shorter(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
