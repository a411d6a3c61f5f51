package io.ryry.keying.keyer;

import io.ryry.input.Options;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.SerialPort;
import io.ryry.keying.serial.Wiring;
import io.ryry.modem.LineFormat;
import io.ryry.modem.SignalSettings;
import io.ryry.modem.Sitor;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Times each bit itself on DTR, RTS or break, for adapters whose UART cannot do five bits or the speed. */
public final class SoftwareKeyer implements SynchronousKeyer {
    /** A character that cannot start within this part of a bit starts afresh, rather than with a short start bit. */
    private static final double LATE_START = 0.02;

    /** A receiver samples in the middle of a bit, and has errors of its own. */
    private static final double GARBLING = 0.3;

    private final Switch space;
    private final Interlock interlock;
    private double lateness;
    /** When the next bit of a synchronous stream is due; not a number outside one. */
    private double nextBit = Double.NaN;

    private double bitSeconds;
    private boolean onSpace;

    public SoftwareKeyer(Switch space, Interlock interlock) {
        this.space = space;
        this.interlock = interlock;
    }

    @Override
    public void send(LineFormat format, byte[] codes, IntConsumer sent) throws IOException {
        SignalSettings signal = format.signal();
        int dataBits = signal.dataBits();
        double bit = 1 / signal.baud();
        double start = interlock.now();
        double latest = 0;
        for (byte code : codes) {
            interlock.waitExactlyUntil(start);
            double now = interlock.now();
            start = now - start > bit * LATE_START ? now : start;
            // The start bit is a space, then come the data bits from the lowest, then mark for the stop.
            int marks = ((code & ((1 << dataBits) - 1)) | (1 << dataBits)) << 1;
            boolean atMark = true;
            for (int i = 0; i <= dataBits + 1; i++) {
                boolean mark = ((marks >> i) & 1) == 1;
                if (mark != atMark) {
                    interlock.waitExactlyUntil(start + i * bit);
                    space.set(!mark);
                    latest = Math.max(latest, interlock.now() - (start + i * bit));
                    atMark = mark;
                }
            }
            sent.accept(code);
            start += (1 + dataBits + signal.stopBits()) * bit;
        }
        interlock.waitExactlyUntil(start);
        lateness = latest > bit * GARBLING ? latest : 0;
    }

    @Override
    public void begin() {
        nextBit = Double.NaN;
    }

    /** The bits keep their time whatever happens, and one that is missed is left to its repeat. */
    @Override
    public void sendSignals(LineFormat format, byte[] signals, IntConsumer sent) throws IOException {
        if (Double.isNaN(nextBit)) {
            nextBit = interlock.now();
            onSpace = false;
        }
        bitSeconds = 1 / format.signal().baud();
        double latest = 0;
        for (byte signal : signals) {
            for (int i = 0; i < Sitor.BITS; i++, nextBit += bitSeconds) {
                if (((signal >> i & 1) == 0) != onSpace) {
                    interlock.waitExactlyUntil(nextBit);
                    if (interlock.now() < nextBit + bitSeconds) {
                        onSpace = !onSpace;
                        space.set(onSpace);
                    }
                    latest = Math.max(latest, interlock.now() - nextBit);
                }
            }
            sent.accept(signal);
        }
        lateness = latest > bitSeconds * GARBLING ? latest : 0;
    }

    @Override
    public double overdue() {
        double late = interlock.now() - nextBit;
        return late > bitSeconds * GARBLING ? late : 0;
    }

    @Override
    public void endSignals() throws IOException {
        interlock.waitExactlyUntil(nextBit);
        space.set(false);
        nextBit = Double.NaN;
    }

    @Override
    public double takeLateness() {
        double taken = lateness;
        lateness = 0;
        return taken;
    }

    @Override
    public void idle(LineFormat format, double seconds) throws IOException {
        interlock.waitFor(seconds);
    }

    @Override
    public void space(boolean on) throws IOException {
        space.set(on);
    }

    @Override
    public void abort() {
        Attempts.quietly(() -> space.set(false));
    }

    public record Profile(TransmitterConfig config) implements KeyerProfile {
        @Override
        public Keyer open(@Nullable SerialPort port, Interlock interlock) {
            SerialPort.Wire data = Objects.requireNonNullElse(Wiring.wire(keyer().dataLine()), SerialPort.Wire.BREAK);
            return new SitorKeyer(
                    new SoftwareKeyer(Switch.on(port, data, keyer().dataInverted()), interlock), interlock);
        }

        @Override
        public void showSettings(Map<String, Object> shown) {
            shown.put("data-line", Options.name(keyer().dataLine()));
        }
    }
}
