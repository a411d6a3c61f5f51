package io.ryry.audio.chunk;

import io.ryry.wire.Chunk;
import io.ryry.wire.Fields;
import java.util.List;

/**
 * The document that makes a chunk exist. It is written after the audio, and outlives it as the memory of the id.
 *
 * @param pieces the audio in order; each begins and ends at phase zero, so it can be cut between any two
 */
public record ChunkRecord(int version, Chunk chunk, CodedPage script, List<Piece> pieces) {
    /** So many line codes, which take so many bytes of PCM. */
    public record Piece(int codes, long bytes) {}

    public ChunkRecord {
        Fields.require(chunk, "chunk");
        Fields.require(script, "script");
        Fields.require(pieces, "pieces");
    }
}
