package io.ryry.wire.config;

import io.ryry.input.Options;
import java.nio.file.Path;

/** One entry under {@code transmitters}. */
public record TransmitterConfig(String id, ChannelConfig channel, String keyer) {
    /** Reads one entry; {@code folder} holds station.yaml, and relative paths start there. */
    public static TransmitterConfig from(
            String id, ChannelConfig channel, String callsign, Options options, Path folder) {
        return new TransmitterConfig(id, channel, options.text("keyer", "paper"));
    }
}
