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
        stopped = new Marker(folder, "stopped");
        disabled = new Marker(folder, "disabled");
        enabled = !disabled.isSet();
        if (stopped.isSet()) {
            parts.interlock().stop();
            LOG.warnf("%s is held by an emergency stop", parts.config().id());
        }
    }

    /** The first half of {@link #stop}, which waits for no lock and no disk. */
    public void unkey() {
        parts.interlock().stop();
    }

    public void stop() throws IOException {
        unkey();
        synchronized (this) {
            // A release may have slipped in since.
            if (!parts.interlock().stopped()) {
                unkey();
            }
            note("emergency stop");
            stopped.set(true);
        }
    }

    public synchronized void release() throws IOException {
        stopped.set(false);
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
        disabled.set(true);
    }

    public synchronized void enable() throws IOException {
        disabled.set(false);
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
