package io.ryry.transmitter.journal;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One value in the journal. An empty text is no value. Thread-safe. */
public record Note<T>(JournalStore store, String key, Function<String, T> read, Function<T, String> write) {
    public Optional<T> get() {
        return Optional.of(stored()).filter(text -> !text.isEmpty()).map(read);
    }

    /** Null takes the value away. Only a change is written. */
    public void set(@Nullable T value) {
        String text = value == null ? "" : write.apply(value);
        synchronized (store.state) {
            if (!stored().equals(text)) {
                store.record(JournalRecord.note(key, text));
            }
        }
    }

    private String stored() {
        synchronized (store.state) {
            return store.state.notes.getOrDefault(key, "");
        }
    }
}
