package io.ryry.fetch;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Spaces the starts of requests to one host. It never waits for a request to end, so a slow one delays no other. */
final class HostPacer {
    private static final long FORGOTTEN_AFTER_NANOS = TimeUnit.MINUTES.toNanos(10);

    private final Map<String, Long> lastStarts = new HashMap<>();

    void await(String host, Duration gap) throws FetchException {
        try {
            TimeUnit.NANOSECONDS.sleep(reserve(host, gap, System.nanoTime()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new FetchException("the request was interrupted");
        }
    }

    /** Takes the next turn, and returns how many nanoseconds away it is. */
    synchronized long reserve(String host, Duration gap, long now) {
        lastStarts.values().removeIf(start -> now - start > FORGOTTEN_AFTER_NANOS);
        Long last = lastStarts.get(host);
        long wait = last == null ? 0 : Math.max(0, last + gap.toNanos() - now);
        lastStarts.put(host, now + wait);
        return wait;
    }
}
