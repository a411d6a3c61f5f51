package io.ryry.transmitter.line;

import io.ryry.modem.LineFormat;
import java.io.IOException;
import java.util.function.IntConsumer;

/** One way of putting codes on the line. Only {@link #abort} is called from other threads than the sender. */
interface Keyer {
    /** Called before each use of a format, which is usually the one already set. */
    default void tune(LineFormat format) throws IOException {}

    /** Called when PTT has been switched on. */
    default void begin() throws IOException {}

    /** Sends at line speed, passing each code to {@code sent} as it goes out. */
    void send(LineFormat format, byte[] codes, IntConsumer sent) throws IOException;

    /** Holds the line at mark. */
    void idle(LineFormat format, double seconds) throws IOException;

    /** Holds the line at space or lets it go, where the keyer has such a line. */
    default void space(boolean on) throws IOException {}

    /** Returns once the last stop bit has left. */
    default void drain() throws IOException {}

    /** Ends the transmission at once, dropping whatever has not gone out. Says whether it is known to have ended. */
    default boolean abort() {
        return true;
    }

    default void close() {}
}
