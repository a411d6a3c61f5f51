package io.ryry.wire.config;

import io.ryry.input.Options;

/** How a channel's editions are cut. */
public record EditionConfig(int keep) {
    public static EditionConfig from(Options options) {
        return new EditionConfig(options.integer("keep", 10, 1, 1000));
    }
}
