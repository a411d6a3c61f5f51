package io.ryry.fetcher.memory;

import java.util.function.BiConsumer;

/** Where notes are kept. Both methods throw {@link io.ryry.service.OutageException} while that is away. */
public interface MemoryLog {
    /** Hands over, by key and in order, the notes that any fetcher has stored since the last call. */
    void readNew(BiConsumer<String, byte[]> notes);

    /** Returns when the note is durable. */
    void append(String key, Note note);
}
