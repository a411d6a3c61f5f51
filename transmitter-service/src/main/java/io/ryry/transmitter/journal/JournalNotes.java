package io.ryry.transmitter.journal;

import io.ryry.wire.Json;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.function.Function;

/** The part of a {@link Journal} that keeps small values over a restart. Their keys and texts are stored format. */
public record JournalNotes(JournalStore store) {
    public Note<String> text(String key) {
        return of(key, text -> text, text -> text);
    }

    public Note<Instant> time(String key) {
        return of(key, Instant::parse, Instant::toString);
    }

    public <T> Note<T> json(String key, Class<T> type) {
        return of(key, text -> Json.read(text.getBytes(StandardCharsets.UTF_8), type), Json::text);
    }

    public <T> Note<T> of(String key, Function<String, T> read, Function<T, String> write) {
        return new Note<>(store, key, read, write);
    }

    public DurableFlag flag(String name) {
        return new DurableFlag(store.folder.resolve(name), text(name), store);
    }
}
