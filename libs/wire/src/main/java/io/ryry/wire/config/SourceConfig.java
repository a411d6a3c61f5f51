package io.ryry.wire.config;

import io.ryry.input.Options;
import java.nio.file.Path;

/** One entry under {@code sources}. */
public record SourceConfig(String id, String type, String url, String apiKey) {
    /** Reads one entry; {@code folder} holds station.yaml, and relative paths start there. */
    public static SourceConfig from(String id, Options options, Path folder) {
        return new SourceConfig(id, options.required("type"), options.text("url", ""), options.text("api-key", ""));
    }
}
