package io.ryry.keying;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.ryry.keying.keyer.Keyer;
import io.ryry.keying.keyer.Rigctld;
import io.ryry.keying.keyer.Switch;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.Adapter;
import io.ryry.keying.serial.DeviceAwayException;
import io.ryry.keying.serial.PortOpener;
import io.ryry.keying.serial.SerialPort;
import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.serial.Wiring;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.Morse;
import io.ryry.modem.SignalSettings;
import io.ryry.wire.config.IdentifyConfig;
import io.ryry.wire.config.KeyerConfig.Ability;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One open port with its keyer and switches. {@link #unkey} may be called from any thread. */
final class KeyedPort implements Interlock.Unkeyable {
    private static final Logger LOG = Logger.getLogger(KeyedPort.class.getName());
    private static final int LONGEST_READ = 4096;

    private final Interlock interlock;
    private final @Nullable SerialPort port;
    private final @Nullable Rigctld rigctld;
    private final Wiring wiring;
    private final Keyer keyer;
    private final Switch ptt;
    private final Switch motor;
    private final @Nullable Switch morseKey;
    private final boolean morseWithoutPtt;

    private KeyedPort(
            TransmitterConfig config,
            Interlock interlock,
            @Nullable SerialPort port,
            @Nullable Rigctld rigctld,
            Keyer keyer) {
        this.interlock = interlock;
        this.port = port;
        this.rigctld = rigctld;
        this.keyer = keyer;
        wiring = Wiring.of(config);
        ptt = rigctld != null ? rigctld : Switch.on(port, wiring.ptt(), wiring.pttInverted());
        motor = Switch.on(port, wiring.motor(), false);
        boolean keyLine = port != null && wiring.morse() != null;
        boolean shifts = port != null && config.identify().by() == IdentifyConfig.By.FSK;
        morseKey = keyLine ? Switch.on(port, wiring.morse(), false) : shifts ? keyer::space : null;
        morseWithoutPtt = keyLine && !config.identify().holdPtt();
    }

    /** Opens the hardware and leaves it unkeyed, whatever an earlier run left behind. */
    static KeyedPort open(
            TransmitterConfig config,
            @Nullable String path,
            PortOpener devices,
            Keyer.Opener keyers,
            Interlock interlock)
            throws IOException {
        boolean hardware = config.keyer().hasHardware();
        Rigctld rigctld = hardware && config.ptt().by() == PttConfig.By.RIGCTLD
                ? new Rigctld(
                        config.ptt().rigctldHost(),
                        config.ptt().rigctldPort(),
                        config.ptt().rigctldPtt())
                : null;
        SerialPort port = null;
        Keyer keyer = null;
        try {
            if (rigctld != null) {
                HardwareChecks.unkeyDaemon(rigctld, interlock);
            }
            port = hardware && path != null ? devices.open(path, Wiring.of(config)) : null;
            keyer = keyers.open(port, interlock);
            KeyedPort keyedPort = new KeyedPort(config, interlock, port, rigctld, keyer);
            keyedPort.ptt.set(false);
            keyedPort.motor.set(false);
            keyedPort.morseKey(false);
            if (port != null && port.adapter() == Adapter.CH340) {
                HardwareChecks.requireRealBreak(config, port, interlock);
            }
            if (config.keyer().has(Ability.TIMES_BITS)) {
                keyer.space(false);
                if (!Objects.requireNonNull(port).claimRealTime()) {
                    LOG.info(config.id() + " may not use real-time priority, so a busy machine can garble its text");
                }
            }
            return keyedPort;
        } catch (IOException | RuntimeException e) {
            close(keyer, port, rigctld);
            // Each opening of a port pulses its lines, so a failure after that must not be tried again quickly.
            if (port != null && e instanceof DeviceAwayException) {
                throw new IOException(e.getMessage(), e);
            }
            throw e;
        }
    }

    Keyer keyer() {
        return keyer;
    }

    void key() throws IOException {
        ptt(true);
        keyer.begin();
        interlock.check();
    }

    /** Tries every way of going quiet, and says whether the radio is known to be unkeyed. */
    @Override
    public boolean unkey() {
        // Any step can hang in a driver or a daemon, so whatever makes the carrier goes first.
        if (morseWithoutPtt) {
            Attempts.quietly(() -> morseKey(false));
        }
        boolean released = Attempts.quietly(() -> ptt.set(false));
        Attempts.quietly(() -> morseKey(false));
        return Attempts.quietly(keyer::abort) && released;
    }

    /** Whether closing the port unkeys the radio even when commands fail. */
    boolean unkeysByClosing() {
        return rigctld == null && wiring.hangUpOnClose() && !wiring.ownPtt();
    }

    void motor(boolean on) throws IOException {
        motor.set(on);
    }

    void morseKey(boolean down) throws IOException {
        if (morseKey != null) {
            morseKey.set(down);
        }
    }

    void send(LineFormat format, byte[] codes, IntConsumer sent) throws IOException {
        if (format.signal().mode() == Mode.CW && morseKey != null) {
            sendMorse(format.signal(), codes, sent);
        } else {
            keyer.send(format, codes, sent);
        }
    }

    /** Passes on what has arrived, and fails if the port has gone. */
    void receive(IntConsumer arrived) throws IOException {
        for (int i = 0; port != null && i < LONGEST_READ; i++) {
            int code = port.read();
            if (code < 0) {
                return;
            }
            if (!wiring.ownPtt()) {
                arrived.accept(code);
            }
        }
    }

    /** Lowers PTT and the Morse key if another program has raised them, as merely opening the port does. */
    void guardLines(boolean keyedByUs) throws IOException {
        if (!keyedByUs && isStray(wiring.ptt(), wiring.pttInverted())) {
            ptt.set(false);
            LOG.warning("another program keyed the radio by opening its port; it has been unkeyed");
        }
        if (isStray(wiring.morse(), false)) {
            morseKey(false);
        }
    }

    /** While unkeyed. A daemon that has stalled can obey a command to key after the one that took it back. */
    void guardDaemon() throws IOException {
        if (rigctld != null && HardwareChecks.countIfKeyed(rigctld, interlock)) {
            HardwareChecks.unkeyDaemon(rigctld, interlock);
            LOG.warning("rigctld had the radio keyed while nothing was being sent; it has been unkeyed");
        }
    }

    void close() {
        Attempts.quietly(() -> motor.set(false));
        close(keyer, port, rigctld);
    }

    private boolean isStray(@Nullable Wire wire, boolean restsHigh) throws IOException {
        return port != null && wire != null && port.isAsserted(wire) != restsHigh;
    }

    private void sendMorse(SignalSettings signal, byte[] codes, IntConsumer sent) throws IOException {
        keyer.drain();
        if (morseWithoutPtt) {
            ptt(false);
        }
        double edge = interlock.now();
        for (Morse.Element element : Morse.keying(new String(codes, ISO_8859_1), signal.wpm(), signal.characterWpm())) {
            morseKey(element.down());
            edge += element.seconds();
            interlock.waitExactlyUntil(edge);
        }
        morseKey(false);
        for (byte code : codes) {
            sent.accept(code);
        }
        if (morseWithoutPtt) {
            ptt(true);
        }
    }

    private void ptt(boolean on) throws IOException {
        interlock.check();
        interlock.reportWithin(rigctld == null ? 0 : Rigctld.TIMEOUT_SECONDS);
        ptt.set(on);
        interlock.check();
    }

    private static void close(@Nullable Keyer keyer, @Nullable SerialPort port, @Nullable Rigctld rigctld) {
        if (keyer != null) {
            Attempts.quietly(keyer::close);
        }
        if (port != null) {
            port.close();
        }
        if (rigctld != null) {
            rigctld.close();
        }
    }
}
