package io.ryry.audio.live;

import io.vertx.core.buffer.Buffer;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The last seconds of a broadcast in one encoding. All listeners read the same blocks, and each holds only its place,
 * so a slow one costs no memory.
 */
final class StreamBuffer {
    /** A listener who is this many blocks behind a new one, beyond what its socket holds, is dropped. */
    private static final int SLACK_BLOCKS = 13 * LiveStream.BLOCKS_PER_SECOND;

    private final int headStart;
    private final Buffer[] ring;
    private final Set<Reader> listeners = ConcurrentHashMap.newKeySet();
    private long first;
    private long end;

    /** Neither call may block. */
    interface Reader {
        /** There are new blocks. */
        void wake();

        /** There will be no more. */
        void drop();
    }

    /** A new listener gets {@code headStart} blocks at once, to fill its player's buffer. */
    StreamBuffer(int headStart) {
        this.headStart = headStart;
        ring = new Buffer[headStart + SLACK_BLOCKS];
    }

    synchronized void add(byte[] block) {
        ring[(int) (end++ % ring.length)] = Buffer.buffer(block);
        first = Math.max(first, end - ring.length);
    }

    /** Forgets the blocks so far, since what follows will not join them, unless a listener has just come for them. */
    synchronized void restart() {
        if (listeners.isEmpty()) {
            first = end;
        }
    }

    /** The block with this number; null if it is still to come or has been forgotten. */
    synchronized @Nullable Buffer block(long number) {
        return number >= first && number < end ? ring[(int) (number % ring.length)] : null;
    }

    synchronized boolean hasForgotten(long number) {
        return number < first;
    }

    /** The number of the listener's first block. */
    synchronized long join(Reader listener) {
        listeners.add(listener);
        return Math.max(first, end - headStart);
    }

    void leave(Reader listener) {
        listeners.remove(listener);
    }

    int listeners() {
        return listeners.size();
    }

    void wakeListeners() {
        listeners.forEach(Reader::wake);
    }

    void dropListeners() {
        listeners.forEach(Reader::drop);
    }
}
