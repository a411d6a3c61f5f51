package io.ryry.transmitter.playout;

import io.ryry.keying.safety.Interlock;
import io.ryry.transmitter.identification.Identification;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.journal.DurableFlag;
import io.ryry.transmitter.journal.JournalNotes;
import java.io.IOException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The operator's switches. Going off the air takes effect before it is stored, and going on only after. */
public final class OperatorControls {
    private static final Logger LOG = Logger.getLogger(OperatorControls.class);

    private final String id;
    private final Interlock interlock;
    private final Identification identification;
    private final AsRunLog log;
    private final Runnable wake;
    private final DurableFlag stopped;
    private final DurableFlag disabled;
    private volatile boolean enabled;
    private @Nullable OperatorControls successor;

    OperatorControls(
            String id,
            Interlock interlock,
            Identification identification,
            AsRunLog log,
            JournalNotes notes,
            Runnable wake) {
        this.id = id;
        this.interlock = interlock;
        this.identification = identification;
        this.log = log;
        this.wake = wake;
        stopped = notes.flag("stopped");
        disabled = notes.flag("disabled");
        enabled = !disabled.isSet();
        if (stopped.isSet()) {
            interlock.stop();
            LOG.warnf("%s is held by an emergency stop", id);
        }
    }

    /** Unkeys first, waiting for no lock and no disk. */
    public void stop() throws IOException {
        interlock.stop();
        synchronized (this) {
            // A release may have slipped in since.
            if (!interlock.stopped()) {
                interlock.stop();
            }
            try {
                stopped.set();
            } finally {
                note("emergency stop");
                if (successor != null) {
                    successor.stop();
                }
            }
        }
    }

    /** Stores a stop whose caller is stuck in a driver, before the restart that will follow releases it. */
    synchronized void keepStop() throws IOException {
        if (interlock.stopped() && !stopped.isSet()) {
            stopped.set();
        }
    }

    public synchronized void release() throws IOException {
        stopped.clear();
        if (interlock.stopped()) {
            interlock.release();
            note("emergency stop released");
        }
    }

    /** Goes off the air at the end of the line. */
    public synchronized void disable() throws IOException {
        if (successor != null) {
            successor.disable();
            return;
        }
        if (enabled) {
            enabled = false;
            note("disabled");
        }
        disabled.set();
    }

    public synchronized void enable() throws IOException {
        disabled.clear();
        if (!enabled) {
            enabled = true;
            note("enabled");
        }
    }

    /** Gives the call sign at the next line end. */
    public void identify() {
        identification.request();
        wake.run();
    }

    /** Takes over the emergency stop of another, and its being disabled. Both hold even if they cannot be stored. */
    public void holdLike(OperatorControls other) throws IOException {
        try {
            if (other.stopped.isSet()) {
                stop();
            }
        } finally {
            if (!other.enabled) {
                disable();
            }
        }
    }

    synchronized void handOver(OperatorControls next) {
        successor = next;
    }

    boolean enabled() {
        return enabled;
    }

    private void note(String event) {
        wake.run();
        log.event(event, null);
        LOG.infof("%s: %s", id, event);
    }
}
