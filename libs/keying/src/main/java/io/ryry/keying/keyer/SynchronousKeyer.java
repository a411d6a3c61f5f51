package io.ryry.keying.keyer;

import io.ryry.modem.LineFormat;
import java.io.IOException;
import java.util.function.IntConsumer;

/** A keyer that can send an unbroken stream of bits, with no start and stop bits. */
public interface SynchronousKeyer extends Keyer {
    /**
     * Sends the seven-bit signals of SITOR-B straight after the last ones, passing each to {@code sent} as it goes out.
     * It may return a little before they end, so that the caller is in time with the next.
     */
    void sendSignals(LineFormat format, byte[] signals, IntConsumer sent) throws IOException;

    /** For how long the next signals are overdue, if the keyer keeps their time all the same; or else zero. */
    default double overdue() {
        return 0;
    }

    /** Ends the stream, and lets the line rest. */
    default void endSignals() throws IOException {}
}
