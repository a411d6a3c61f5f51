package io.ryry.keying.simulated;

import io.ryry.keying.itelex.TelexSocket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A connection whose far end is the test. */
public class SimulatedSocket implements TelexSocket {
    /** Each write, in one piece. */
    public final List<byte[]> written = new ArrayList<>();

    public boolean closed;
    public int bytesARead = Integer.MAX_VALUE;

    private final Deque<Byte> arriving = new ArrayDeque<>();
    private boolean farEndClosed;

    public void arrive(byte... bytes) {
        for (byte next : bytes) {
            arriving.add(next);
        }
    }

    public void closeFarEnd() {
        farEndClosed = true;
    }

    public byte[] allWritten() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        written.forEach(all::writeBytes);
        return all.toByteArray();
    }

    @Override
    public boolean isConnected() throws IOException {
        return true;
    }

    @Override
    public int read(byte[] into) {
        int count = Math.min(Math.min(into.length, bytesARead), arriving.size());
        for (int i = 0; i < count; i++) {
            into[i] = arriving.remove();
        }
        return count == 0 && farEndClosed ? -1 : count;
    }

    @Override
    public void write(byte[] bytes) {
        written.add(bytes);
    }

    @Override
    public void close() {
        closed = true;
    }
}
