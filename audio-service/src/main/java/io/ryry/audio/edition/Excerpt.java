package io.ryry.audio.edition;

import io.ryry.audio.store.Span;
import io.ryry.modem.Wav;
import io.ryry.wire.Chunk;

/** What an edition takes of a chunk, in bytes of PCM: nearly always the whole. */
record Excerpt(Chunk chunk, long from, long to) {
    static Excerpt whole(Chunk chunk) {
        return new Excerpt(chunk, 0, pcmBytes(chunk));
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

    Span span() {
        return new Span(chunk.key(), Wav.HEADER_BYTES + from, bytes());
    }
}
