package io.ryry.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wrong value under a named option: a command-line flag, a station.yaml key or a request parameter. */
public final class BadOptionException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String key;
    private transient List<String> guesses = List.of();
    private transient @Nullable UnknownKey unknown;

    /** Both names are full ones. */
    record UnknownKey(
            String written,
            @Nullable String meant,
            @Nullable Object value) {}

    public BadOptionException(String key, String problem) {
        super(key + ": " + problem);
        this.key = key;
    }

    /** The option's full name, such as {@code baud} or {@code channels[1].baud}. */
    public String key() {
        return key;
    }

    /** The reason without the option's name. */
    public String problem() {
        return reason().substring(key.length() + 2);
    }

    BadOptionException guessing(List<String> values) {
        guesses = values;
        return this;
    }

    BadOptionException writtenAs(String written, @Nullable String meant, @Nullable Object value) {
        unknown = new UnknownKey(written, meant, value);
        return this;
    }

    /** Values that would have been accepted. */
    List<String> guesses() {
        return guesses;
    }

    @Nullable
    UnknownKey unknown() {
        return unknown;
    }
}
