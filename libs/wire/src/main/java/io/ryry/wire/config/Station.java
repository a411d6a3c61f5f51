package io.ryry.wire.config;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The whole of station.yaml, with defaults filled in.
 *
 * @param warnings what is accepted but probably not meant, each as "file:line: key: problem", in the file's order
 * @param dialIn null unless i-Telex callers are let in
 */
public record Station(
        String callsign,
        ZoneId timezone,
        List<SourceConfig> sources,
        List<ChannelConfig> channels,
        List<TransmitterConfig> transmitters,
        List<String> warnings,
        @Nullable DialInConfig dialIn) {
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

    public Station(
            String callsign,
            ZoneId timezone,
            List<SourceConfig> sources,
            List<ChannelConfig> channels,
            List<TransmitterConfig> transmitters,
            List<String> warnings) {
        this(callsign, timezone, sources, channels, transmitters, warnings, null);
    }

    public Optional<ChannelConfig> channel(String id) {
        return channels.stream().filter(channel -> channel.id().equals(id)).findFirst();
    }
}
