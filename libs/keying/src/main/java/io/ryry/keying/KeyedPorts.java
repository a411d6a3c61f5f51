package io.ryry.keying;

import io.ryry.input.Printable;
import io.ryry.keying.keyer.Keyer;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.DeviceAwayException;
import io.ryry.keying.serial.PortOpener;
import io.ryry.keying.serial.Wiring;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps a transmitter's ports open: it closes them after a fault, and opens them again after a pause. */
final class KeyedPorts {
    private static final double FIRST_PAUSE = 2;
    private static final double LONGEST_PAUSE = 300;

    private final TransmitterConfig config;
    private final PortOpener devices;
    private final Keyer.Opener keyers;
    private final Interlock interlock;
    private final Map<String, KeyedPort> byPath = new HashMap<>();
    private double pause = FIRST_PAUSE;
    private double retryAt = Double.NEGATIVE_INFINITY;
    private volatile boolean open;
    private volatile @Nullable String problem = "the port has not been opened yet";

    KeyedPorts(TransmitterConfig config, PortOpener devices, Keyer.Opener keyers, Interlock interlock) {
        this.config = config;
        this.devices = devices;
        this.keyers = keyers;
        this.interlock = interlock;
    }

    boolean isOpen() {
        return open;
    }

    @Nullable
    String problem() {
        String found = problem;
        return mayBeKeyed() ? (found == null ? "" : found + "; ") + "THE RADIO MAY STILL BE KEYED" : found;
    }

    /** An unkey has not been confirmed, or the PTT is wired inverted and nothing holds its line up. */
    boolean mayBeKeyed() {
        if (open) {
            return interlock.limiter().keyed() && interlock.unkeyIsOverdue();
        }
        return interlock.limiter().keyed()
                || (config.ptt().inverted() && config.keyer().hasHardware());
    }

    /** Opens whatever is not open, if the pause after a fault is over. Says whether all are open. */
    boolean open() throws IOException {
        if (open || interlock.now() < retryAt) {
            return open;
        }
        if (interlock.stopped() && opensWithPulse()) {
            problem = null;
            return false;
        }
        add(config.keyer().port());
        for (String path : config.keyer().comPorts().values()) {
            add(path);
        }
        interlock.limiter().unkey(interlock.now());
        // All or none, so that unkeying the ports that are there never vouches for one that is away.
        interlock.ports().addAll(byPath.values());
        open = true;
        problem = null;
        return true;
    }

    /** The port that $COM chooses; the main one for 0 or a number that is not mapped. */
    KeyedPort get(int com) {
        String path =
                config.keyer().comPorts().getOrDefault(com, key(config.keyer().port()));
        return Objects.requireNonNull(byPath.get(path));
    }

    Iterable<KeyedPort> all() {
        return byPath.values();
    }

    void proved() {
        pause = FIRST_PAUSE;
    }

    void fail(Throwable fault) {

        boolean unkeyed = !(fault instanceof StillKeyedException)
                && (interlock.unkeyAll() || !interlock.limiter().keyed());
        boolean nothingOpened = !open && fault instanceof DeviceAwayException;
        // Ports that opened well stay open while another is away, since each opening pulses their lines.
        if (open) {
            unkeyed |= byPath.values().stream().allMatch(KeyedPort::unkeysByClosing);
            close();
        }
        if (unkeyed) {
            interlock.limiter().unkey(interlock.now());
        }
        String reason = fault instanceof IOException ? String.valueOf(fault.getMessage()) : fault.toString();
        problem = Printable.line(reason);
        if (!unkeyed || nothingOpened) {
            retryAt = interlock.now() + (unkeyed ? FIRST_PAUSE : 0.5);
        } else {
            retryAt = interlock.now() + pause;
            pause = Math.min(LONGEST_PAUSE, 2 * pause);
        }
    }

    void close() {
        open = false;
        interlock.ports().clear();
        byPath.values().forEach(KeyedPort::close);
        byPath.clear();
    }

    /** Whether opening keys the radio for an instant, which an emergency stop allows only in order to unkey it. */
    private boolean opensWithPulse() {
        Wiring wiring = Wiring.of(config);
        return (wiring.ptt() != null || wiring.morse() != null)
                && !Wiring.staysKeyedInACrash(config)
                && config.keyer().hasHardware();
    }

    private void add(@Nullable String path) throws IOException {
        if (!byPath.containsKey(key(path))) {
            KeyedPort keyedPort = KeyedPort.open(config, path, devices, keyers, interlock);
            try {
                keyedPort.keyer().prepare(config.channel().format());
            } catch (IOException | RuntimeException e) {
                keyedPort.close();
                throw e;
            }
            byPath.put(key(path), keyedPort);
        }
    }

    private static String key(@Nullable String path) {
        return path == null ? "" : path;
    }
}
