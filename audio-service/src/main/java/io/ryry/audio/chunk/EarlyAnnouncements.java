package io.ryry.audio.chunk;

import io.ryry.wire.Chunk;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The announcements that arrive while a channel is first read from the bucket. The topic gives thousands in the time
 * that S3 takes for a few records, so each spares a read.
 */
public final class EarlyAnnouncements {
    private final Map<String, Chunk> latest = new LinkedHashMap<>();
    private boolean closed;

    /** False once the channel has been read. */
    public synchronized boolean offer(Chunk chunk) {
        if (!closed) {
            latest.put(chunk.id(), chunk);
            if (latest.size() > ChunkCatalog.MOST_CHUNKS) {
                latest.remove(latest.keySet().iterator().next());
            }
        }
        return !closed;
    }

    public synchronized Optional<Chunk> find(String id) {
        return Optional.ofNullable(latest.get(id));
    }

    /** Hands all of them out, once. */
    public synchronized List<Chunk> close() {
        List<Chunk> all = List.copyOf(latest.values());
        latest.clear();
        closed = true;
        return all;
    }
}
