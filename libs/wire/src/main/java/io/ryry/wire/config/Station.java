package io.ryry.wire.config;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * The whole of station.yaml, with defaults filled in.
 *
 * @param warnings what is accepted but probably not meant, each as "file:line: key: problem", in the file's order
 */
public record Station(
        String callsign,
        ZoneId timezone,
        List<SourceConfig> sources,
        List<ChannelConfig> channels,
        List<TransmitterConfig> transmitters,
        List<String> warnings) {
    /** The call sign of a station that has not given one. */
    public static final String NO_CALLSIGN = "N0CALL";

    public Station(
            String callsign,
            ZoneId timezone,
            List<SourceConfig> sources,
            List<ChannelConfig> channels,
            List<TransmitterConfig> transmitters) {
        this(callsign, timezone, sources, channels, transmitters, List.of());
    }

    public Optional<ChannelConfig> channel(String id) {
        return channels.stream().filter(channel -> channel.id().equals(id)).findFirst();
    }
}
