package io.ryry.transmitter.order;

import io.ryry.keying.safety.Time;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.wire.AsRun;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import java.time.Instant;

/**
 * Keeps news from starting while more is arriving. Kafka hands over a burst or a backlog in no useful order, so the
 * first frame to come may be the stalest, or one whose withdrawal is just behind it. Thread-safe.
 */
public final class ArrivalHold {
    private static final double QUIET = 1.5;
    private static final double LONGEST_BURST = 10;
    private static final double LONGEST_BACKLOG = 30;
    /** A frame that has been on its way for longer is part of a backlog. */
    private static final double LATE = 60;
    /** Covers the start of the service and the joining of its consumer group. */
    private static final double CONNECTING = 15;

    private final Time time;
    private double burstBegan;
    private double quietAt = Double.NEGATIVE_INFINITY;
    private double limit;
    private double connectedAt = Double.NEGATIVE_INFINITY;
    private Instant started = Instant.MIN;

    public ArrivalHold(Time time) {
        this.time = time;
    }

    /** What waited in the journal may have been withdrawn while the service was down, so Kafka gets time to say so. */
    public synchronized void awaitKafka() {
        started = time.now();
        connectedAt = time.seconds() + CONNECTING;
    }

    /** A transmitter that has news in hand does not pause for more, unless it is catching up. */
    public synchronized void arriving(Heading article, boolean idle) {
        double now = time.seconds();
        if (now >= quietAt) {
            burstBegan = now;
            limit = now + (idle ? LONGEST_BURST : 0);
        }
        boolean late = isLate(article.received());
        if (late) {
            limit = burstBegan + LONGEST_BACKLOG;
        }
        quietAt = Math.max(quietAt, now + (late ? 2 * QUIET : QUIET));
    }

    /** A flash that is not late waits for nothing. */
    synchronized boolean holds(WaitingItem waiting) {
        StoredItem item = waiting.item();
        if (item.kind() != AsRun.Kind.NEWS
                || waiting.started() != null
                || (item.priority() == Priority.FLASH && !isLate(item.received()))) {
            return false;
        }
        double now = time.seconds();
        return now < Math.min(quietAt, limit)
                || (now < connectedAt && item.received().isBefore(started));
    }

    private boolean isLate(Instant received) {
        return Time.between(received, time.now()) > LATE;
    }
}
