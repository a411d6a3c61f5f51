package io.ryry.wire;

import com.fasterxml.jackson.annotation.JsonValue;
import io.ryry.input.Options;

/** What an article is, where it is not news. */
public enum ArticleKind {
    WARNING,
    FORECAST,
    PICTURE,
    TELEGRAM;

    @JsonValue
    @Override
    public String toString() {
        return Options.name(this);
    }
}
