package io.ryry.audio.edition;

import io.ryry.wire.Chunk;
import io.ryry.wire.Fields;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What has been in an edition. It is stored with each edition, so the two can never disagree.
 *
 * @param ids the chunks that have gone out to their end
 * @param serials the bytes of PCM that have gone out of chunks that are begun, by the chunk's key
 */
public record AiredChunks(Set<String> ids, Map<String, Long> serials) {
    static final AiredChunks NOTHING = new AiredChunks(Set.of(), Map.of());

    public AiredChunks {
        Fields.require(ids, "ids");
        Fields.require(serials, "serials");
    }

    public boolean has(Chunk chunk) {
        return ids.contains(chunk.id());
    }

    public long progress(Chunk chunk) {
        return serials.getOrDefault(chunk.key(), 0L);
    }

    /** The state after these excerpts, less the chunks that are neither on offer nor in a kept edition. */
    AiredChunks after(List<ChunkExcerpt> excerpts, Collection<Chunk> onOffer, Set<String> idsInEditions) {
        Set<String> ended = new HashSet<>(idsInEditions);
        ended.retainAll(ids);
        Map<String, Long> begun = new HashMap<>();
        for (Chunk chunk : onOffer) {
            if (has(chunk)) {
                ended.add(chunk.id());
            } else if (progress(chunk) > 0) {
                begun.put(chunk.key(), progress(chunk));
            }
        }
        for (ChunkExcerpt excerpt : excerpts) {
            if (excerpt.continues()) {
                begun.put(excerpt.chunk().key(), excerpt.to());
            } else {
                begun.remove(excerpt.chunk().key());
                ended.add(excerpt.chunk().id());
            }
        }
        return new AiredChunks(ended, begun);
    }
}
