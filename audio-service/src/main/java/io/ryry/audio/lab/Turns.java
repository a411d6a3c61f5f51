package io.ryry.audio.lab;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Who may use the lab now: each client at a limited rate, and few at once, so that the station always comes first. */
final class Turns {
    static final int AT_ONCE = 3;
    static final int AT_ONCE_PER_CLIENT = 2;
    static final int REMEMBERED_CLIENTS = 10_000;

    private static final long MINUTE_MILLIS = 60_000;
    private static final long BUSY_SECONDS = 2;

    private final Clock clock;
    private final long costMillis;
    private final List<String> working = new ArrayList<>();
    /** Each request is paid for in time. A client may run up to a minute ahead of the clock. */
    private final Map<String, Long> paidUntil = new LinkedHashMap<>(16, 0.75f, true);

    /** A request that should be made again later. */
    static final class WaitException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int status;
        final long seconds;

        WaitException(int status, String reason, long seconds) {
            super(reason + "; try again in " + seconds + " s");
            this.status = status;
            this.seconds = seconds;
        }
    }

    Turns(Clock clock, int perMinute) {
        this.clock = clock;
        this.costMillis = MINUTE_MILLIS / perMinute;
    }

    /** A turn that is granted must be given back. */
    synchronized void take(String client) {
        long now = clock.millis();
        // A clock that was set back must not lock anyone out.
        long debt = Math.max(0, Math.min(MINUTE_MILLIS, paidUntil.getOrDefault(client, now) - now));
        long wait = debt + costMillis - MINUTE_MILLIS;
        if (wait > 0) {
            paidUntil.put(client, now + debt);
            throw new WaitException(
                    429, "the lab takes " + MINUTE_MILLIS / costMillis + " requests a minute", (wait + 999) / 1000);
        }
        if (Collections.frequency(working, client) >= AT_ONCE_PER_CLIENT) {
            throw new WaitException(429, "the lab is still working on your other requests", BUSY_SECONDS);
        }
        if (working.size() >= AT_ONCE) {
            throw new WaitException(503, "the lab is busy", BUSY_SECONDS);
        }
        paidUntil.put(client, now + debt + costMillis);
        if (paidUntil.size() > REMEMBERED_CLIENTS) {
            paidUntil.remove(paidUntil.keySet().iterator().next());
        }
        working.add(client);
    }

    synchronized void giveBack(String client) {
        working.remove(client);
    }
}
