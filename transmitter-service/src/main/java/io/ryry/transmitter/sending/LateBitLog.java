package io.ryry.transmitter.sending;

import io.ryry.keying.safety.Time;
import io.ryry.transmitter.journal.AsRunLog;
import java.util.concurrent.atomic.AtomicLong;
import org.jboss.logging.Logger;

/** Tells the operator of lines that the software keyer may have garbled, since nothing else would show it. */
public final class LateBitLog {
    private static final Logger LOG = Logger.getLogger(LateBitLog.class);
    /** More rows would push all else out of the as-run log. */
    private static final double LOG_EVERY = 60;

    private final String transmitter;
    private final AsRunLog log;
    private final Time time;
    private final AtomicLong lines = new AtomicLong();
    private double loggedAt = Double.NEGATIVE_INFINITY;

    public LateBitLog(String transmitter, AsRunLog log, Time time) {
        this.transmitter = transmitter;
        this.log = log;
        this.time = time;
    }

    void report(double lateSeconds) {
        long count = lines.incrementAndGet();
        if (time.seconds() >= loggedAt + LOG_EVERY) {
            loggedAt = time.seconds();
            String reason = "a bit was keyed " + Math.round(lateSeconds * 1000)
                    + " ms late, which may have garbled a character; such lines since the start: " + count;
            log.event("late bit", reason);
            LOG.warnf("%s: %s", transmitter, reason);
        }
    }

    public long lines() {
        return lines.get();
    }
}
