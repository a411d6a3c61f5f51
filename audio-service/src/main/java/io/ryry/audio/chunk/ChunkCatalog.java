package io.ryry.audio.chunk;

import io.ryry.wire.Chunk;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** The chunks that a channel has on offer. It is a cache of the bucket, so that no request has to list it. */
public final class ChunkCatalog {
    public static final int MOST_CHUNKS = 10_000;

    private final ChannelRenderer renderer;
    private final Map<String, Chunk> chunks = new ConcurrentHashMap<>();
    private final Set<String> announced = ConcurrentHashMap.newKeySet();
    private final AtomicLong revision = new AtomicLong();

    public ChunkCatalog(ChannelRenderer renderer) {
        this.renderer = renderer;
    }

    public void add(Chunk chunk) {
        chunks.put(chunk.id(), lightened(chunk));
        revision.incrementAndGet();
    }

    /** The same chunk with the one map of settings that all share, since a copy would be half of its weight. */
    private Chunk lightened(Chunk chunk) {
        return renderer.has(chunk.settings())
                ? new Chunk(
                        chunk.schemaVersion(),
                        chunk.id(),
                        chunk.channel(),
                        chunk.article(),
                        renderer.settings(),
                        chunk.key(),
                        chunk.url(),
                        chunk.bytes(),
                        chunk.seconds(),
                        chunk.rendered())
                : chunk;
    }

    public void remove(Chunk chunk) {
        if (chunks.remove(chunk.id(), chunk)) {
            announced.remove(chunk.id());
            revision.incrementAndGet();
        }
    }

    public Optional<Chunk> find(String id) {
        return Optional.ofNullable(chunks.get(id));
    }

    public List<Chunk> all() {
        return List.copyOf(chunks.values());
    }

    /** Without a copy, so it may or may not show what changes meanwhile. */
    public Stream<Chunk> stream() {
        return chunks.values().stream();
    }

    /** Grows with every change. */
    public long revision() {
        return revision.get();
    }

    public int size() {
        return chunks.size();
    }

    /** Notes that {@code audio.chunks} is known to hold the chunk. */
    public void markAnnounced(String id) {
        if (chunks.containsKey(id)) {
            announced.add(id);
        }
    }

    public boolean isAnnounced(String id) {
        return announced.contains(id);
    }
}
