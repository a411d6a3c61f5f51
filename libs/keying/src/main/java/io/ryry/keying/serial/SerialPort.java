package io.ryry.keying.serial;

import java.io.IOException;

/** An open serial device. Any thread may call it, and only {@link #drain} waits for the hardware. */
public interface SerialPort {
    enum Wire {
        DTR,
        RTS,
        BREAK
    }

    Adapter adapter();

    /** A long stop is two bits, which a 16550 makes one and a half at five data bits */
    void configure(int baud, int dataBits, boolean longStop) throws IOException;

    void set(Wire wire, boolean asserted) throws IOException;

    /** For DTR and RTS. */
    boolean isAsserted(Wire wire) throws IOException;

    /** False if the driver has no room. */
    boolean write(byte value) throws IOException;

    /** The next byte that has arrived, or -1. Fails if the device has gone. */
    int read() throws IOException;

    /** Bytes that the driver has not yet handed to the hardware. */
    int pending() throws IOException;

    /** Waits until the hardware reports that its last stop bit has left. */
    void drain() throws IOException;

    void discardOutput() throws IOException;

    /** Asks that the calling thread, which times this port's bits, may go before all ordinary work. */
    boolean claimRealTime();

    void close();
}
