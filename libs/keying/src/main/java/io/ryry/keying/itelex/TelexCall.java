package io.ryry.keying.itelex;

import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import java.io.IOException;

/**
 * One call. Its codes are ITA2 in a UART's bit order. No method waits: the owner polls it several times a second, from
 * one thread, and an {@link IOException} says in plain words why the call is over.
 */
public abstract sealed class TelexCall permits BaudotCall, AsciiCall {
    /** The firmware acknowledges only each 3.5 s, and its printer must not run dry in between. */
    private static final double SECONDS_AHEAD = 4.8;

    /** Closing with unread bytes resets the connection, which may lose our last packet. */
    private static final double LINGER = 1;

    private static final int BYTES_A_POLL = 512;

    final TelexSocket socket;
    final Time time;
    final double began;
    final double codeSeconds;
    long sent;
    long printed;
    boolean askedWhoWeAre;

    private final int window;
    private final byte[] input = new byte[BYTES_A_POLL];
    private int lastRead;
    private double closeAt = Double.POSITIVE_INFINITY;

    TelexCall(TelexSocket socket, LineFormat format, Time time) {
        this.socket = socket;
        this.time = time;
        began = time.seconds();
        codeSeconds = format.signal().seconds(new byte[1]);
        // Two places stay free for a shift that has to be put in.
        window = (int) Math.max(8, Math.min(Packet.MOST_CODES - 2, Math.round(SECONDS_AHEAD / codeSeconds)));
    }

    /** Reads what has come, a bounded amount of it, and keeps the call alive. */
    public abstract void poll() throws IOException;

    /** Whether the far machine runs, and has finished what it had to say first. */
    public abstract boolean isReady();

    /** Sends as many codes as the far machine has room for, and returns the index of the first that is left. */
    public abstract int write(byte[] codes, int from) throws IOException;

    /** The codes that have been sent and not yet printed. */
    public final int unprinted() {
        return (int) (sent - printed);
    }

    /** Whether the far end has sent WRU since this was last asked. */
    public final boolean takeWru() {
        boolean asked = askedWhoWeAre;
        askedWhoWeAre = false;
        return asked;
    }

    /** Says that the call is over. After this, only {@link #finishClosing} and {@link #close} are of use. */
    public final void end() {
        endWith(farewell());
    }

    public final boolean isEnding() {
        return closeAt != Double.POSITIVE_INFINITY;
    }

    /** After {@link #end}: closes when the far end has, or a second later, and says whether that is done. */
    public final boolean finishClosing() {
        try {
            if (socket.read(input) >= 0 && time.seconds() < closeAt) {
                return false;
            }
        } catch (IOException gone) {
            closeAt = time.seconds();
        }
        socket.close();
        return true;
    }

    /** Ends and closes at once. */
    public final void close() {
        end();
        Attempts.quietly(() -> socket.read(input));
        socket.close();
    }

    abstract byte[] farewell();

    abstract void accept(byte next) throws IOException;

    /** False once the far end has closed. */
    final boolean read() throws IOException {
        lastRead = socket.read(input);
        passLastReadTo(this);
        return lastRead >= 0;
    }

    final void passLastReadTo(TelexCall reader) throws IOException {
        for (int i = 0; i < lastRead; i++) {
            reader.accept(input[i]);
        }
    }

    final int room() {
        return window - unprinted();
    }

    final void endWith(byte[] last) {
        if (!isEnding()) {
            closeAt = time.seconds() + (last.length == 0 ? 0 : LINGER);
            if (last.length > 0) {
                Attempts.quietly(() -> socket.write(last));
            }
        }
    }
}
