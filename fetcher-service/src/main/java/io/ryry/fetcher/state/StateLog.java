package io.ryry.fetcher.state;

import java.util.function.BiConsumer;

/** Where notes are kept. The methods throw {@link io.ryry.service.OutageException} while that is away. */
public interface StateLog {
    /** Hands over, by key and in order, the notes that any fetcher has stored since the last call. */
    void readNew(BiConsumer<String, byte[]> notes);

    /** Returns when the note is durable. */
    void append(String key, StateRecord note);

    /** For a note that may be lost, and is not worth waiting for. */
    default void offer(String key, StateRecord note) {
        append(key, note);
    }
}
