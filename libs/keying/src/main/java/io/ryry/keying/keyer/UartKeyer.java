package io.ryry.keying.keyer;

import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.Adapter;
import io.ryry.keying.serial.FormatRefusedException;
import io.ryry.keying.serial.SerialPort;
import io.ryry.modem.LineFormat;
import io.ryry.modem.SignalSettings;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets the port's UART time the bits. Each code is written half a character before it is due: soon enough to leave no
 * gap, and late enough that no buffer holds text which would outlive a stop or a crash.
 */
public final class UartKeyer implements Keyer {
    /** How much slower than we pace it an adapter may be, with two stop bits where one and a half were expected. */
    private static final double SLOW_ADAPTER = 0.08;

    /** A write that is only this late does not move the ones after it. */
    private static final double WAKING = 0.002;

    private record Framing(int baud, int dataBits, boolean longStop) {}

    private final SerialPort port;
    private final Profile profile;
    private final Interlock interlock;
    private @Nullable Framing framing;

    private UartKeyer(SerialPort port, Profile profile, Interlock interlock) {
        this.port = port;
        this.profile = profile;
        this.interlock = interlock;
    }

    @Override
    public void tune(LineFormat format) throws IOException {
        SignalSettings signal = format.signal();
        profile.adapter = port.adapter();
        Framing wanted = new Framing(profile.portBaud(signal), profile.dataBits(signal), profile.longStop(signal));
        if (signal.mode().isFsk() && !wanted.equals(framing)) {
            try {
                configure(wanted);
            } catch (FormatRefusedException e) {
                if (framing != null) {
                    configure(framing);
                }
                throw e;
            }
        }
    }

    private void configure(Framing wanted) throws IOException {
        Optional<String> refusal = port.adapter().refusal(wanted.baud(), wanted.dataBits());
        if (refusal.isPresent()) {
            throw new FormatRefusedException(refusal.get());
        }
        port.configure(wanted.baud(), wanted.dataBits(), wanted.longStop());
        framing = wanted;
    }

    @Override
    public void send(LineFormat format, byte[] codes, IntConsumer sent) throws IOException {
        SignalSettings signal = format.signal();
        double character = profile.characterSeconds(signal);
        // A stop longer than the UART's own is made by writing no sooner than the character is due.
        double early = character > profile.uartSeconds(signal) ? 0 : character / 2;
        int mask = (1 << signal.dataBits()) - 1;
        int padding = ((1 << profile.dataBits(signal)) - 1) & ~mask;
        double lineFree = interlock.now();
        for (byte code : codes) {
            interlock.waitUntil(lineFree - early);
            while (port.pending() > 1 || !port.write((byte) ((code & mask) | padding))) {
                interlock.waitForHardware();
            }
            double now = interlock.now();
            lineFree = (now > lineFree + WAKING ? now : lineFree) + character;
            sent.accept(code);
        }
        interlock.waitUntil(lineFree);
        while (port.pending() > 0) {
            interlock.waitForHardware();
        }
        interlock.reportWithin(codes.length * character * SLOW_ADAPTER);
        port.drain();
        interlock.check();
    }

    @Override
    public void idle(LineFormat format, double seconds) throws IOException {
        interlock.waitFor(seconds);
    }

    @Override
    public void space(boolean on) throws IOException {
        port.set(SerialPort.Wire.BREAK, on);
    }

    @Override
    public void abort() {
        Attempts.quietly(port::discardOutput);
    }

    public static final class Profile implements KeyerProfile {
        /** A port-baud further than this from the line's speed is an alias that the adapter maps to the right one. */
        private static final double ALIAS_BEYOND = 0.05;

        private final TransmitterConfig config;

        /** That of the port in use. */
        private volatile Adapter adapter = Adapter.OTHER;

        public Profile(TransmitterConfig config) {
            this.config = config;
        }

        @Override
        public TransmitterConfig config() {
            return config;
        }

        @Override
        public Keyer open(@Nullable SerialPort port, Interlock interlock) {
            return new UartKeyer(Objects.requireNonNull(port), this, interlock);
        }

        @Override
        public Optional<String> refusal(LineFormat format, Adapter found) {
            adapter = found;
            SignalSettings signal = format.signal();
            return signal.mode().isFsk() ? found.refusal(portBaud(signal), dataBits(signal)) : Optional.empty();
        }

        /** A UART runs at a whole rate with its own stop length, and may so be slower than the signal asks. */
        @Override
        public double characterSeconds(SignalSettings signal) {
            return Math.max(signal.characterSeconds(), uartSeconds(signal));
        }

        @Override
        public void showSettings(Map<String, Object> shown) {
            shown.put("eight-bit", keyer().eightBit());
        }

        private double uartSeconds(SignalSettings signal) {
            double stop = !longStop(signal)
                    ? 1
                    : keyer().portStop() > 0 ? keyer().portStop() : adapter.longStop(dataBits(signal));
            int asked = portBaud(signal);
            double rate = Math.abs(asked / signal.baud() - 1) > ALIAS_BEYOND ? signal.baud() : asked;
            return (1 + dataBits(signal) + stop) / rate;
        }

        private int portBaud(SignalSettings signal) {
            double channelBaud = config.channel().format().signal().baud();
            boolean overridden = keyer().portBaud() > 0 && Math.abs(signal.baud() - channelBaud) < 0.01;
            return overridden ? keyer().portBaud() : adapter.nearestBaud(signal.baud());
        }

        private int dataBits(SignalSettings signal) {
            return keyer().eightBit() ? 8 : signal.dataBits();
        }

        /** Padding bits at mark already lengthen the stop. */
        private boolean longStop(SignalSettings signal) {
            return signal.stopBits() > 1 + dataBits(signal) - signal.dataBits();
        }
    }
}
