package io.ryry.transmitter.telex;

import io.ryry.keying.itelex.Subscriber;
import io.ryry.keying.itelex.TelexKeyer;
import io.ryry.keying.itelex.TelexNetwork;
import io.ryry.keying.keyer.Keyer;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.wire.config.TelexConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Says when an i-Telex machine may be called: routine news waits for the next round, and each failure makes the wait
 * longer. The last try is kept in the journal, so that a restart calls nobody early. Thread-safe.
 */
public final class CallSchedule implements Calls, TelexKeyer.Listener {
    /** A station may serve fifty machines, and keeps each one's log in memory. */
    public static final int LOG_ROWS = 1000;

    private static final Logger LOG = Logger.getLogger(CallSchedule.class);

    /** A machine needs a moment after one call before it takes the next. */
    private static final double CLEARING = 2;

    private static final double FIRST_URGENT_RETRY = 10;

    /** In rounds. Any longer, and a machine that has been switched on again would wait for too long. */
    private static final int LONGEST_WAIT = 4;

    private record LastTry(
            String to, Instant at, int failures, @Nullable String problem) {}

    private final String id;
    private final TelexConfig config;
    private final LineFormat channel;
    private final String target;
    private final double round;
    private final ItemQueue queue;
    private final AsRunLog log;
    private final Note<LastTry> note;
    private final Time time;
    private final Runnable paperMoved;

    private volatile LastTry last;
    private volatile double lastAt = Double.NEGATIVE_INFINITY;
    private volatile @Nullable String name;
    private volatile boolean dialling;
    private boolean connected;
    private long triedThrough = Long.MIN_VALUE;
    private int urgentFailures;

    /** {@code paperMoved} is run whenever a date line, or somebody else's call, will come before the next text. */
    public CallSchedule(
            TransmitterConfig transmitter,
            ItemQueue queue,
            AsRunLog log,
            JournalNotes notes,
            Time time,
            Runnable paperMoved) {
        this.id = transmitter.id();
        this.config = Objects.requireNonNull(transmitter.keyer().telex());
        this.channel = transmitter.channel().format();
        this.target = config.target();
        this.round = Time.seconds(config.callEvery());
        this.queue = queue;
        this.log = log;
        this.note = notes.json("call", LastTry.class);
        this.time = time;
        this.paperMoved = paperMoved;
        LastTry stored = note.get().orElse(null);
        if (stored != null && stored.to().equals(target)) {
            last = stored;
            lastAt = time.seconds() - Math.max(0, Time.between(stored.at(), time.now()));
        } else {
            last = new LastTry(target, time.now(), 0, null);
        }
        paperMoved.run();
    }

    @Override
    public Keyer.Opener keyers(KeyerProfile profile, TelexNetwork network, IntConsumer heard) {
        return (port, interlock) -> new TelexKeyer(config, channel, network, interlock, time, heard, this);
    }

    /** Once a call is up, all that waits goes with it. */
    @Override
    public boolean allows(WaitingItem waiting) {
        double wait = routineWait();
        if (isUrgent(waiting)) {
            boolean tried = waiting.arrival() <= triedThrough && urgentFailures > 0;
            wait = Math.min(wait, tried ? Math.scalb(FIRST_URGENT_RETRY, urgentFailures - 1) : CLEARING);
        }
        return connected || time.seconds() >= lastAt + wait;
    }

    @Override
    public boolean isDialling() {
        return dialling;
    }

    @Override
    public Optional<CallStatus> status() {
        LastTry found = last;
        double wait = lastAt + routineWait() - time.seconds();
        Instant notBefore = wait > 0 ? Time.after(time.now(), wait).truncatedTo(ChronoUnit.SECONDS) : null;
        return Optional.of(new CallStatus(target, name, found.problem(), found.failures(), notBefore));
    }

    @Override
    public void calling() {
        dialling = true;
        long newest = queue.inOrder().stream()
                .filter(CallSchedule::isUrgent)
                .mapToLong(WaitingItem::arrival)
                .max()
                .orElse(Long.MIN_VALUE);
        if (newest > triedThrough) {
            triedThrough = newest;
            urgentFailures = 0;
        }
        remember(last.failures(), last.problem());
    }

    @Override
    public void answered(Subscriber subscriber) {
        dialling = false;
        connected = true;
        name = subscriber.name().isEmpty() ? null : subscriber.name();
        LOG.infof("%s: %s has answered%s", id, target, name == null ? "" : " (" + name + ")");
    }

    @Override
    public void printing() {
        urgentFailures = 0;
        if (last.problem() != null) {
            log.event("reached again", null);
            remember(0, null);
        }
    }

    @Override
    public void ended(@Nullable String problem) {
        if (connected && problem == null) {
            printing();
        }
        dialling = false;
        connected = false;
        paperMoved.run();
        if (problem == null) {
            remember(last.failures(), last.problem());
            return;
        }
        // A machine that is off for a week fills neither log.
        if (!Objects.equals(problem, last.problem())) {
            LOG.infof("%s: the call to %s failed: %s", id, target, problem);
            log.event("call failed", problem);
        }
        urgentFailures++;
        remember(last.failures() + 1, problem);
    }

    private void remember(int failures, @Nullable String problem) {
        lastAt = time.seconds();
        last = new LastTry(target, time.now(), failures, problem);
        note.set(last);
    }

    private double routineWait() {
        return round * Math.min(LONGEST_WAIT, Math.scalb(1.0, Math.max(0, last.failures() - 1)));
    }

    /** A flash, or an entry of the schedule, which has a time of its own. */
    private static boolean isUrgent(WaitingItem waiting) {
        return waiting.rank().compareTo(WaitingItem.Rank.SCHEDULED) <= 0;
    }
}
