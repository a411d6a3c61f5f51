package io.ryry.keying.keyer;

import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.SerialPort;
import io.ryry.modem.LineFormat;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One way of putting codes on the line. Only {@link #abort} is called from other threads than the sender. */
public interface Keyer {
    /** Told once, on the sending thread, whether text was printed or its transmission broke off first. */
    interface Receipt {
        void settle(boolean printed);
    }

    /** Makes a keyer on a port that has just been opened, if the transmitter has one. */
    interface Opener {
        Keyer open(@Nullable SerialPort port, Interlock interlock) throws IOException;
    }

    /** Called once it is open: for receiving, and so that hardware which cannot carry the channel costs no news. */
    default void prepare(LineFormat channel) throws IOException {
        tune(channel);
    }

    /** Called before each use of a format, which is usually the one already set. */
    default void tune(LineFormat format) throws IOException {}

    /** Called when PTT has been switched on. */
    default void begin() throws IOException {}

    /** Sends at line speed, passing each code to {@code sent} as it goes out. */
    void send(LineFormat format, byte[] codes, IntConsumer sent) throws IOException;

    /** Asks to be told about all that has been sent so far. Only a machine at the end of a call takes time to say. */
    default void confirm(Receipt receipt) {
        receipt.settle(true);
    }

    /** The sender has given the transmission up. True if the far end is the cause, and nothing here is at fault. */
    default boolean breakOff(Throwable cause) {
        return false;
    }

    /** How late the latest bit since the last call was, if that may have garbled a character, or else zero. */
    default double takeLateness() {
        return 0;
    }

    /** Holds the line at mark. */
    void idle(LineFormat format, double seconds) throws IOException;

    /** The same after the last text. */
    default void tail(LineFormat format, double seconds) throws IOException {
        idle(format, seconds);
    }

    /** Holds the line at space or lets it go, where the keyer has such a line. */
    default void space(boolean on) throws IOException {}

    /** Returns once the last stop bit has left. */
    default void drain() throws IOException {}

    /** Ends the transmission at once, dropping whatever has not gone out. Fails if the radio may still be keyed. */
    default void abort() throws IOException {}

    default void close() {}
}
