package io.ryry.wire;

import com.fasterxml.jackson.annotation.JsonValue;
import io.ryry.input.Options;

/** How urgent an article is, lowest first. */
public enum Priority {
    ROUTINE(0),
    URGENT(4),
    BULLETIN(5),
    FLASH(10);

    private final int bells;

    Priority(int bells) {
        this.bells = bells;
    }

    /** How often the bell rings before the page, by wire-service custom. */
    public int bells() {
        return bells;
    }

    @JsonValue
    @Override
    public String toString() {
        return Options.name(this);
    }
}
