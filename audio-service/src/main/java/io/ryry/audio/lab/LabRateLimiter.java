package io.ryry.audio.lab;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Who may use the lab now: each client at a limited rate, and few at once, so that the station always comes first. */
final class LabRateLimiter {
    static final int AT_ONCE = 3;
    static final int AT_ONCE_PER_CLIENT = 2;
    static final int REMEMBERED_CLIENTS = 10_000;

    private static final long MINUTE_MILLIS = 60_000;
    private static final long BUSY_MILLIS = 2000;

    private final Clock clock;
    private final long costMillis;
    private final List<String> working = new ArrayList<>();
    private final Map<String, Account> accounts = new LinkedHashMap<>(16, 0.75f, true);
    private final Account everyone = new Account();

    /** Requests are paid for in time, with a minute's credit. A clock that is set back adds nothing to a debt. */
    private final class Account {
        private long owed;
        private long seen;

        long owedMillis() {
            long now = clock.millis();
            owed = Math.max(0, owed - Math.max(0, now - seen));
            seen = now;
            return owed;
        }

        void charge(long millis) {
            owed = owedMillis() + millis;
        }
    }

    /** A request that should be made again later. */
    static final class WaitException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int status;
        final long seconds;

        WaitException(int status, String reason, long millis) {
            super(reason + "; try again in " + wholeSeconds(millis) + " s");
            this.status = status;
            this.seconds = wholeSeconds(millis);
        }

        private static long wholeSeconds(long millis) {
            return (millis + 999) / 1000;
        }
    }

    LabRateLimiter(Clock clock, int perMinute) {
        this.clock = clock;
        this.costMillis = MINUTE_MILLIS / perMinute;
    }

    /** A turn that is granted must be given back. */
    synchronized void take(String client) {
        Account account = accounts.getOrDefault(client, new Account());
        long wait = account.owedMillis() + costMillis - MINUTE_MILLIS;
        if (wait > 0) {
            String rule =
                    "the lab takes " + MINUTE_MILLIS / costMillis + " requests a minute, and fewer that are hard work";
            throw new WaitException(429, rule, wait);
        }
        if (Collections.frequency(working, client) >= AT_ONCE_PER_CLIENT) {
            throw new WaitException(429, "the lab is still working on your other requests", BUSY_MILLIS);
        }
        long rest = everyone.owedMillis() - MINUTE_MILLIS;
        if (working.size() >= AT_ONCE || rest > 0) {
            throw new WaitException(503, "the lab is busy", Math.max(BUSY_MILLIS, rest));
        }
        account.charge(costMillis);
        accounts.put(client, account);
        if (accounts.size() > REMEMBERED_CLIENTS) {
            accounts.remove(accounts.keySet().iterator().next());
        }
        working.add(client);
    }

    /** In the long run a client gets a fifth of one processor, and the whole lab a half. */
    synchronized void giveBack(String client, Duration processorTime) {
        working.remove(client);
        accounts.getOrDefault(client, new Account()).charge(5 * processorTime.toMillis());
        everyone.charge(2 * processorTime.toMillis());
    }
}
