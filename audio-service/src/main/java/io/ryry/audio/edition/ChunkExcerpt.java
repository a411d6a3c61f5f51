package io.ryry.audio.edition;

import io.ryry.modem.Wav;
import io.ryry.wire.Chunk;

/** What an edition takes of a chunk, in bytes of PCM: nearly always the whole. */
record ChunkExcerpt(Chunk chunk, long from, long to) {
    static ChunkExcerpt whole(Chunk chunk) {
        return new ChunkExcerpt(chunk, 0, pcmBytes(chunk));
    }

    static long pcmBytes(Chunk chunk) {
        return chunk.bytes() - Wav.HEADER_BYTES;
    }

    long bytes() {
        return to - from;
    }

    boolean continues() {
        return to < pcmBytes(chunk);
    }
}
