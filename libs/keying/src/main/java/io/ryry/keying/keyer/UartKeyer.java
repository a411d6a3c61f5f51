package io.ryry.keying.keyer;

import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.FormatRefusedException;
import io.ryry.keying.serial.SerialPort;
import io.ryry.modem.LineFormat;
import io.ryry.modem.SignalSettings;
import java.io.IOException;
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
    private final KeyerTiming timing;
    private final Interlock interlock;
    private @Nullable Framing framing;

    public UartKeyer(SerialPort port, KeyerTiming timing, Interlock interlock) {
        this.port = port;
        this.timing = timing;
        this.interlock = interlock;
    }

    @Override
    public void tune(LineFormat format) throws IOException {
        SignalSettings signal = format.signal();
        timing.use(port.adapter());
        Framing wanted = new Framing(timing.portBaud(signal), timing.dataBits(signal), timing.longStop(signal));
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
        double character = timing.characterSeconds(signal);
        // A stop longer than the UART's own is made by writing no sooner than the character is due.
        double early = character > timing.uartSeconds(signal) ? 0 : character / 2;
        int mask = (1 << signal.dataBits()) - 1;
        int padding = ((1 << timing.dataBits(signal)) - 1) & ~mask;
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
}
