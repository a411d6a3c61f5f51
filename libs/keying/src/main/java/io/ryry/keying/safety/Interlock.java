package io.ryry.keying.safety;

import io.ryry.wire.config.KeyLimits;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Lets any thread unkey the transmitter without the sending thread's help.
 *
 * <p>No lock is held while hardware is called, since the sender may be stuck there. Instead a cutter first records the cut and then unkeys, and
 * the sender checks for a cut after everything it switches on and unkeys if it finds one. In either order the last
 * thing that the hardware hears is the unkey. Only the sender clears a cut, so it cannot miss one.
 */
public final class Interlock {
    private static final double SLICE = 0.1;

    /** A port with its radio. */
    public interface Unkeyable {
        /** Whether the radio is known to be unkeyed. Any thread may call it. */
        boolean unkey();
    }

    private static final double UNKEYING = 0.5;

    private record Cut(String reason, boolean fault, double at) {}

    private final Time time;
    private final KeyDownLimiter limiter;
    private final List<Unkeyable> ports = new CopyOnWriteArrayList<>();
    private volatile @Nullable Cut cut;
    private int cutters;
    private volatile boolean stopped;
    private volatile boolean ended;
    private volatile double reportDue;

    public Interlock(Time time, KeyLimits limits) {
        this.time = time;
        this.limiter = new KeyDownLimiter(limits);
    }

    public KeyDownLimiter limiter() {
        return limiter;
    }

    /** Unkeys now, and keeps it so until {@link #release}. */
    public void stop() {
        stopped = true;
        cut("emergency stop", false);
    }

    public void release() {
        stopped = false;
    }

    public boolean stopped() {
        return stopped;
    }

    /** Unkeys now, for good. */
    public void end() {
        ended = true;
        cut("shutting down", false);
    }

    public boolean ended() {
        return ended;
    }

    void cut(String reason, boolean fault) {
        synchronized (this) {
            cut = cut == null ? new Cut(reason, fault, now()) : cut;
            cutters++;
        }
        finishCut();
    }

    /** Unkeys once more, if the sender has still not taken note of a cut. */
    void repeatCut() {
        synchronized (this) {
            if (cut == null) {
                return;
            }
            cutters++;
        }
        finishCut();
    }

    public boolean isCut() {
        return cut != null;
    }

    /** Whether a cut has stood for longer than unkeying takes. */
    public boolean unkeyIsOverdue() {
        Cut found = cut;
        return found != null && now() > found.at() + UNKEYING;
    }

    /** For the sender, once it has unkeyed. The cut stands while a cutter is at work, whose unkey is yet to land. */
    public synchronized void acknowledge() {
        if (cutters == 0) {
            cut = null;
        }
    }

    private void finishCut() {
        try {
            unkeyAll();
        } finally {
            synchronized (this) {
                cutters--;
            }
        }
    }

    /** Whether every radio is known to be unkeyed. */
    public boolean unkeyAll() {
        boolean confirmed = !ports.isEmpty();
        for (Unkeyable port : ports) {
            confirmed &= port.unkey();
        }
        if (confirmed) {
            limiter.unkey(time.seconds());
        }
        return confirmed;
    }

    public List<Unkeyable> ports() {
        return ports;
    }

    public void check() throws UnkeyedException {
        Cut found = cut;
        if (found != null) {
            throw new UnkeyedException(found.reason(), found.fault());
        }
        if (stopped || ended) {
            throw new UnkeyedException("stopped", false);
        }
    }

    public double now() {
        return time.seconds();
    }

    /** Tells the watchdog that sending is well and will next report within so long. */
    public void reportWithin(double seconds) {
        reportDue = time.seconds() + seconds;
    }

    double reportDue() {
        return reportDue;
    }

    /** A planned wait, which the watchdog accepts. */
    public void waitUntil(double deadline) throws UnkeyedException {
        check();
        for (double left = deadline - now(); left > 0; left = deadline - now()) {
            double slice = Math.min(left, SLICE);
            reportWithin(slice);
            time.pause(slice);
            check();
        }
        reportWithin(0);
    }

    public void waitFor(double seconds) throws UnkeyedException {
        waitUntil(now() + seconds);
    }

    /** A planned wait for the edge of a bit. */
    public void waitExactlyUntil(double deadline) throws UnkeyedException {
        waitUntil(deadline - SLICE);
        reportWithin(SLICE);
        time.reach(deadline);
        check();
    }

    /** A short wait for hardware that is behind. It is not progress, so the watchdog ends it if it goes on. */
    public void waitForHardware() throws UnkeyedException {
        time.pause(0.005);
        check();
    }
}
