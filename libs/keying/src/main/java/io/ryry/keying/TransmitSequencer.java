package io.ryry.keying;

import io.ryry.keying.keyer.Keyer;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.keying.keyer.Rigctld;
import io.ryry.keying.keyer.SitorKeyer;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.Time;
import io.ryry.keying.safety.UnkeyedException;
import io.ryry.keying.serial.PortOpener;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A transmitter's hardware as its sending thread sees it: motor, PTT, lead, text, tail. Whatever a method throws is to
 * be passed to {@link #fail}, which unkeys.
 */
public final class TransmitSequencer {
    private static final byte[] LTRS = {0x1F};
    /** The time that the watchdog gives the sender to write its journal and choose the next line. */
    private static final double BETWEEN_LINES = 2;

    private static final double PING_EVERY = 5;

    /** The motor's relay may also switch the loop's supply, whose fading would read as BREAK and start it again. */
    private static final double LOOP_FADING = 3;

    private final Interlock interlock;
    private final KeyedPorts ports;
    private final KeyerProfile profile;
    private final Runnable beforeKeying;
    private final boolean idleOnLtrs;
    private final boolean deafToMotor;
    private final double lead;
    private final double tail;
    private final double spinUp;
    private final double motorHold;
    private LineFormat format;
    private int com;
    private boolean keyed;
    private boolean motorOn;
    private double unkeyedAt = Double.NEGATIVE_INFINITY;
    private double deafUntil = Double.NEGATIVE_INFINITY;
    private double pingAt;

    /** The opener is the profile itself, unless the keyer needs more than a port. */
    public TransmitSequencer(
            TransmitterConfig config,
            KeyerProfile profile,
            Keyer.Opener keyers,
            PortOpener devices,
            Interlock interlock,
            Runnable beforeKeying) {
        this.beforeKeying = beforeKeying;
        this.interlock = interlock;
        this.profile = profile;
        this.ports = new KeyedPorts(config, devices, keyers, interlock);
        this.format = config.channel().format();
        PttConfig ptt = config.ptt();
        idleOnLtrs = config.keyer().idle() == KeyerConfig.Idle.LTRS;
        deafToMotor = config.menu().on() && ptt.motor() != PttConfig.Motor.NONE;
        lead = Time.seconds(ptt.lead());
        tail = Time.seconds(ptt.tail());
        spinUp = ptt.motor() == PttConfig.Motor.NONE ? 0 : Time.seconds(ptt.spinUp());
        motorHold = Time.seconds(ptt.motorHold());
    }

    /** Whether the ports are open, having tried to open them if it is time to. */
    public boolean open() throws IOException {
        return ports.open();
    }

    /** For any thread. */
    public boolean isOpen() {
        return ports.isOpen();
    }

    /** Why nothing can be sent; for any thread. */
    public @Nullable String problem() {
        return ports.problem();
    }

    /** Whether the radio may be keyed although nothing is being sent; for any thread. */
    public boolean mayBeKeyed() {
        return ports.mayBeKeyed();
    }

    public KeyerProfile profile() {
        return profile;
    }

    public boolean keyed() {
        return keyed;
    }

    /** Whether $COM with this number chooses the port that was used last. */
    public boolean isOn(int other) {
        return ports.get(other).equals(ports.get(com));
    }

    public boolean idlesOnLtrs() {
        return idleOnLtrs;
    }

    public int com() {
        return com;
    }

    /** The time from now until a first character could start. */
    public double warmUp(LineFormat next) {
        return keyed
                ? SitorKeyer.changeSeconds(format, next)
                : SitorKeyer.leadSeconds(next, lead) + (motorOn ? 0 : spinUp);
    }

    /** What a transmission of its own costs besides its text, at most. */
    public double overhead(LineFormat onAir) {
        return spinUp + leadAndTail(onAir);
    }

    private double leadAndTail(LineFormat onAir) {
        return SitorKeyer.leadSeconds(onAir, lead) + SitorKeyer.tailSeconds(onAir, tail) + profile.delay();
    }

    /** The break that a limited transmitter needs before it is fresh again. */
    public double rest() {
        return interlock.limiter().rest();
    }

    /** Whether the limits allow so much text now, with its lead and tail. */
    public boolean allows(double seconds) {
        return interlock.limiter().allows(interlock.now(), seconds + leadAndTail(format));
    }

    /** Whether the limits could ever allow so much text at a stretch. */
    public boolean couldAllow(LineFormat wanted, double seconds) {
        return seconds + leadAndTail(wanted) <= interlock.limiter().longest();
    }

    /** Whether so much text now leaves the duty cycle room for an entry that starts in {@code wait} seconds. */
    public boolean leavesRoom(LineFormat news, double seconds, double wait, LineFormat entry, double entrySeconds) {
        double now = interlock.now();
        return interlock.limiter().leaves(now, seconds + overhead(news), now + wait, entrySeconds + overhead(entry));
    }

    /** Before anything is sent: the port that an earlier run used last. */
    public void resumeOn(int lastCom) {
        com = lastCom;
    }

    /** Changes to a port and a format, leaving the last port unkeyed. */
    public void tune(int wantedCom, LineFormat wanted) throws IOException {
        if (!isOn(wantedCom)) {
            unkey();
            stopMotor();
        }
        com = wantedCom;
        interlock.check();
        ports.get(com).keyer().tune(wanted);
        format = wanted;
    }

    /** Keys up and sends the lead, unless it is keyed already. */
    public void key() throws IOException {
        KeyedPort keyedPort = ports.get(com);
        interlock.check();
        if (keyed) {
            return;
        }
        if (!motorOn) {
            motorOn = true;
            keyedPort.motor(true);
            interlock.waitFor(spinUp);
            if (deafToMotor) {
                deafUntil = Double.NEGATIVE_INFINITY;
                keyedPort.receive(noise -> {});
            }
        }
        interlock.reportWithin(BETWEEN_LINES);
        interlock.limiter().key(interlock.now());
        keyed = true;
        beforeKeying.run();
        keyedPort.key();
        idle(lead);
    }

    /** Returns how late the latest bit was, if that may have garbled a character, or else zero. */
    public double send(byte[] codes, IntConsumer sent) throws IOException {
        KeyedPort keyedPort = ports.get(com);
        keyedPort.send(format, codes, sent);
        interlock.reportWithin(BETWEEN_LINES);
        return keyedPort.keyer().takeLateness();
    }

    /** Tells the receipt when all that has been sent is printed, which for most keyers is at once. */
    public void confirm(Keyer.Receipt receipt) {
        ports.get(com).keyer().confirm(receipt);
    }

    /** A whole line of text went out, so the next fault starts with a short pause again. */
    public void proved() {
        ports.proved();
    }

    /** Stays keyed on mark, on as many LTRS as fit, or on the phasing of SITOR-B. */
    public void idle(double seconds) throws IOException {
        KeyedPort keyedPort = ports.get(com);
        double left = seconds;
        if (idleOnLtrs && format.page().alphabet().isBaudot() && format.signal().mode() != Mode.SITOR_B) {
            for (double character = profile.seconds(format, LTRS); left >= character; left -= character) {
                keyedPort.send(format, LTRS, code -> {});
            }
        }
        // A late bit among these garbles no text.
        keyedPort.keyer().takeLateness();
        holdMark(Math.max(0, left));
    }

    /** Stays keyed, and sends nothing. */
    public void holdMark(double seconds) throws IOException {
        ports.get(com).keyer().idle(format, seconds);
        interlock.reportWithin(BETWEEN_LINES);
    }

    /** Holds the Morse key down or lets it up, for a moment. */
    public void holdMorseKey(boolean down, double seconds) throws IOException {
        KeyedPort keyedPort = ports.get(com);
        interlock.check();
        keyedPort.keyer().tail(format, 0);
        keyedPort.morseKey(down);
        keyedPort.keyer().tail(format, seconds);
        interlock.reportWithin(BETWEEN_LINES);
    }

    /** Unkeys once the last stop bit and the tail have left. */
    public void unkey() throws IOException {
        if (keyed) {
            KeyedPort keyedPort = ports.get(com);
            keyedPort.keyer().tail(format, tail);
            keyedPort.keyer().drain();
            interlock.reportWithin(Rigctld.TIMEOUT_SECONDS);
            if (!keyedPort.unkey()) {
                throw new IOException("the command to unkey failed");
            }
            keyed = false;
            unkeyedAt = interlock.now();
            interlock.limiter().unkey(unkeyedAt);
            proved();
        }
    }

    /** Between lines and while idle: reads the port, which also shows whether it is there, and stops the motor. */
    public void tend(IntConsumer arrived) throws IOException {
        if (interlock.isCut()) {
            interlock.check();
        }
        double now = interlock.now();
        for (KeyedPort keyedPort : ports.all()) {
            keyedPort.receive(now < deafUntil ? noise -> {} : arrived);
            keyedPort.guardLines(keyed && keyedPort.equals(ports.get(com)));
        }
        if (!keyed && now >= pingAt) {
            pingAt = now + PING_EVERY;
            ports.get(com).guardDaemon();
        }
        if (!keyed && now >= unkeyedAt + motorHold) {
            stopMotor();
        }
    }

    /** Unkeys at once. Says whether it was a fault, after which the ports are closed and later opened again. */
    public boolean fail(Throwable cause) {
        boolean farEnd = ports.isOpen() && ports.get(com).keyer().breakOff(cause);
        boolean fault = cause instanceof UnkeyedException cut ? cut.fault() : !farEnd;
        keyed = false;
        if (fault) {
            ports.fail(cause);
        } else if (ports.isOpen() && (!interlock.unkeyAll() || !Attempts.quietly(this::stopMotor))) {
            fault = true;
            ports.fail(new IOException("the command to unkey failed"));
        }
        motorOn = false;
        interlock.acknowledge();
        return fault;
    }

    public void close() {
        interlock.unkeyAll();
        ports.close();
    }

    private void stopMotor() throws IOException {
        if (motorOn) {
            motorOn = false;
            ports.get(com).motor(false);
            deafUntil = interlock.now() + (deafToMotor ? LOOP_FADING : 0);
        }
    }
}
