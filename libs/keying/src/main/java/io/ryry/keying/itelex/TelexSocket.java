package io.ryry.keying.itelex;

import java.io.IOException;

/** A TCP connection. No method waits. */
public interface TelexSocket {
    /** False while it is still being made. Throws if it cannot be. */
    boolean isConnected() throws IOException;

    /** The count of bytes read, which may be 0; or -1 once the far end has closed. */
    int read(byte[] into) throws IOException;

    /** In one piece, which other stations rely on. */
    void write(byte[] bytes) throws IOException;

    void close();
}
