package io.ryry.keying.keyer;

import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.SerialPort;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Decoder;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An Arduino running TinyFSK, which takes ASCII, adds the shifts and keys PTT itself. It echoes each character as its
 * start bit goes out, and that sets the pace.
 */
public final class TinyFskKeyer implements Keyer {
    private static final char KEY = '[';
    private static final char UNKEY_WHEN_EMPTY = ']';
    private static final char ABORT = '\\';
    private static final char CONFIGURE = '~';

    /** Opening the port resets most boards. */
    private static final double BOOT_SECONDS = 2.5;
    /** Long enough for the menu that the board prints, or for its own PTT delay. */
    private static final double SETTLE_SECONDS = 0.6;

    private static final int IN_FLIGHT = 2;
    private static final int LONGEST_CHATTER = 4096;

    private final SerialPort port;
    private final Interlock interlock;
    private final Deque<Character> unechoed = new ArrayDeque<>();
    private final double booted;
    private volatile boolean keyed;
    private char speed;
    private double character;

    public TinyFskKeyer(SerialPort port, Interlock interlock) throws IOException {
        this.port = port;
        this.interlock = interlock;
        this.booted = interlock.now() + BOOT_SECONDS;
        // A board that does not reset is still keyed if our last run was killed.
        write(ABORT);
    }

    /** The digit that sets the format's speed, or zero if the board cannot send it. */
    private static char speedCommand(LineFormat format) {
        if (!format.page().alphabet().isBaudot()) {
            return 0;
        }
        double baud = format.signal().baud();
        return Math.abs(baud - 45.45) < 0.1
                ? '4'
                : Math.abs(baud - 50) < 0.1 ? '5' : Math.abs(baud - 75) < 0.1 ? '7' : 0;
    }

    /** The board is still starting, and is tuned when there is something to send. */
    @Override
    public void prepare(LineFormat channel) {}

    /** The board writes its speed to EEPROM, so the speed is set only when it changes. */
    @Override
    public void tune(LineFormat format) throws IOException {
        char wanted = speedCommand(format);
        if (wanted == speed) {
            return;
        }
        boolean wasKeyed = keyed;
        drain();
        interlock.waitUntil(booted);
        write(CONFIGURE);
        write(wanted);
        interlock.waitFor(SETTLE_SECONDS);
        speed = wanted;
        character = 7.5 / format.signal().baud();
        if (wasKeyed) {
            begin();
        }
    }

    @Override
    public void begin() throws IOException {
        unechoed.clear();
        readEchoes();
        keyed = true;
        write(KEY);
        interlock.check();
    }

    @Override
    public void send(LineFormat format, byte[] codes, IntConsumer sent) throws IOException {
        Decoder decoder = new Decoder(format.page(), false);
        double start = interlock.now();
        for (byte code : codes) {
            for (char c : decoder.decode(code).toCharArray()) {
                char safe = c > 'Z' ? '?' : c;
                awaitEchoes(IN_FLIGHT - 1);
                write(safe);
                unechoed.addLast(safe);
            }
            sent.accept(code);
        }
        // Bare shifts send nothing, as the board idles on them by itself.
        interlock.waitUntil(unechoed.isEmpty() ? start + codes.length * character : start);
        awaitEchoes(0);
    }

    @Override
    public void idle(LineFormat format, double seconds) throws IOException {
        interlock.waitFor(seconds);
    }

    @Override
    public void drain() throws IOException {
        if (keyed) {
            write(UNKEY_WHEN_EMPTY);
            interlock.waitFor(2 * character);
            keyed = false;
        }
    }

    @Override
    public void abort() throws IOException {
        keyed = false;
        Attempts.quietly(port::discardOutput);
        write(ABORT);
    }

    private void awaitEchoes(int atMost) throws IOException {
        interlock.check();
        while (unechoed.size() > atMost) {
            int before = unechoed.size();
            // The board may put a shift before the character, behind the one that is going out.
            interlock.reportWithin(2 * character);
            for (readEchoes(); unechoed.size() == before; readEchoes()) {
                interlock.waitForHardware();
            }
        }
    }

    private void readEchoes() throws IOException {
        for (int i = 0, c = port.read(); c >= 0 && i < LONGEST_CHATTER; i++, c = port.read()) {
            Character expected = unechoed.peekFirst();
            if (expected != null && expected.charValue() == c) {
                unechoed.removeFirst();
            }
        }
    }

    private void write(char c) throws IOException {
        if (!port.write((byte) c)) {
            throw new IOException("the TinyFSK board's port takes no data");
        }
    }

    public record Profile(TransmitterConfig config) implements KeyerProfile {
        @Override
        public Keyer open(@Nullable SerialPort port, Interlock interlock) throws IOException {
            return new TinyFskKeyer(Objects.requireNonNull(port), interlock);
        }

        @Override
        public Optional<String> refusal(LineFormat format) {
            return KeyerProfile.super
                    .refusal(format)
                    .or(() -> Optional.of("TinyFSK sends only Baudot at 45.45, 50 or 75 baud")
                            .filter(why -> speedCommand(format) == 0))
                    .or(() -> Optional.of("TinyFSK makes its own shifts, and has none for the Cyrillic of mtk2")
                            .filter(why -> format.page().alphabet() == Alphabet.MTK2));
        }

        @Override
        public double delay() {
            return 0.5;
        }

        @Override
        public Optional<String> keysWithoutPtt() {
            return Optional.of("a TinyFSK board keys the radio whenever it sends");
        }

        @Override
        public byte[] unkeyCommand() {
            return new byte[] {ABORT};
        }
    }
}
