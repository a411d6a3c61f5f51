package io.ryry.keying.safety;

import io.ryry.wire.config.KeyerConfig.Ability;
import io.ryry.wire.config.TransmitterConfig;
import java.util.concurrent.atomic.AtomicLong;

/** Unkeys a transmitter whose sender has stalled or has overrun its limits. It runs on a thread of its own. */
public final class Watchdog {
    /** The seconds between two checks. */
    public static final double PERIOD = 0.05;

    /** The sender rests before a limit, so the watchdog acts only when that has clearly failed. */
    private static final double OVERRUN = 1;

    /** Far longer than any wait for a port or a daemon. */
    private static final double HUNG_AFTER = 120;

    private final Interlock interlock;
    private final double stallLimit;
    private final AtomicLong trips = new AtomicLong();
    private boolean suspicious;
    private double nextRepeat;
    private volatile double stepped = Double.POSITIVE_INFINITY;

    public Watchdog(Interlock interlock, TransmitterConfig config) {
        this.interlock = interlock;
        this.stallLimit = config.keyer().has(Ability.REHEARSES)
                ? Double.POSITIVE_INFINITY
                : Time.seconds(config.limits().stallLimit());
    }

    /** A call has no carrier to cut, and keeps its own time limits. */
    public static boolean isNeeded(TransmitterConfig config) {
        return !config.keyer().has(Ability.CALLS);
    }

    /** Paper has no carrier either, and is watched only so that it behaves like the rest. */
    public static double period(TransmitterConfig config) {
        return config.keyer().has(Ability.REHEARSES) ? 1 : PERIOD;
    }

    public void check() {
        double now = interlock.now();
        // With no port open there is nothing to unkey, and the sender is already trying to get one back.
        boolean keyed = interlock.limiter().keyed() && !interlock.ports().isEmpty();
        boolean overdue = keyed && now > interlock.reportDue() + stallLimit;
        // After the whole process has been paused the sender is as late as we are, so it gets one period to report.
        boolean stalled = overdue && suspicious;
        suspicious = overdue;
        if (interlock.isCut()) {
            if (keyed || now >= nextRepeat) {
                nextRepeat = now + 1;
                interlock.repeatCut();
            }
        } else if (stalled) {
            trip("the watchdog unkeyed: sending has stalled");
        } else if (keyed && !interlock.limiter().allows(now, -OVERRUN)) {
            trip("the watchdog unkeyed: keyed for longer than max-key-down or duty-cycle allows");
        }
    }

    /** For the sender, each time that it chooses afresh. */
    public void senderStepped() {
        stepped = interlock.now();
    }

    /** Whether the sender is stuck in a call, keyed or not. Only a restart cures that. */
    public boolean senderHung() {
        return interlock.now() > Math.max(stepped, interlock.reportDue()) + HUNG_AFTER;
    }

    public long trips() {
        return trips.get();
    }

    private void trip(String reason) {
        trips.incrementAndGet();
        interlock.cut(reason, true);
    }
}
