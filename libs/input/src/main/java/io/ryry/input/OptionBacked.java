package io.ryry.input;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settings that are wholly described by their options: two of a class are equal if those are. */
public abstract class OptionBacked {
    public abstract Map<String, Object> toOptions();

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof OptionBacked settings
                        && getClass().isInstance(other)
                        && toOptions().equals(settings.toOptions()));
    }

    @Override
    public int hashCode() {
        return toOptions().hashCode();
    }

    @Override
    public String toString() {
        return toOptions().toString();
    }
}
