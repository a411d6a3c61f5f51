package io.ryry.transmitter.playout;

import io.ryry.transmitter.journal.Marker;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.nio.file.Path;
import org.jboss.logging.Logger;

/** The operator's switches. Going off the air takes effect before it is stored, and going on only after. */
public final class Controls {
    private static final Logger LOG = Logger.getLogger(Controls.class);

    private final Parts parts;
    private final Runnable wake;
    private final Marker stopped;
    private final Marker disabled;
    private volatile boolean enabled;

    Controls(Parts parts, Path folder, Runnable wake) {
        this.parts = parts;
        this.wake = wake;
        stopped = new Marker(folder, "stopped", parts.journal());
        disabled = new Marker(folder, "disabled", parts.journal());
        enabled = !disabled.isSet();
        if (stopped.isSet()) {
            parts.interlock().stop();
            LOG.warnf("%s is held by an emergency stop", parts.config().id());
        }
    }

    /** Unkeys first, waiting for no lock and no disk. */
    public void stop() throws IOException {
        parts.interlock().stop();
        synchronized (this) {
            // A release may have slipped in since.
            if (!parts.interlock().stopped()) {
                parts.interlock().stop();
            }
            try {
                stopped.set();
            } finally {
                note("emergency stop");
            }
        }
    }

    /** Stores a stop whose caller is stuck in a driver, before the restart that will follow releases it. */
    synchronized void keepStop() throws IOException {
        if (parts.interlock().stopped() && !stopped.isSet()) {
            stopped.set();
        }
    }

    public synchronized void release() throws IOException {
        stopped.clear();
        if (parts.interlock().stopped()) {
            parts.interlock().release();
            note("emergency stop released");
        }
    }

    /** Goes off the air at the end of the line. */
    public synchronized void disable() throws IOException {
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
        parts.identification().request();
        wake.run();
    }

    boolean enabled() {
        return enabled;
    }

    private void note(String event) {
        wake.run();
        parts.journal().log(AsRun.Kind.EVENT, event, null, null);
        LOG.infof("%s: %s", parts.config().id(), event);
    }
}
