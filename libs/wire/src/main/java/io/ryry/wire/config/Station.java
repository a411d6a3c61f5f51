package io.ryry.wire.config;

import io.ryry.teletype.Story;
import io.ryry.wire.Article;
import java.time.Instant;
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
        @Nullable DialInConfig dialIn)
        implements TransmitterSettings {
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

    @Override
    public Story storyOf(Article article, Instant received) {
        Instant date = article.published() != null || article.undated() ? article.published() : received;
        return new Story(
                article.id(),
                article.title(),
                article.body(),
                article.byline(),
                date == null ? null : date.atZone(timezone),
                article.credit() == null ? article.source() : article.credit(),
                article.priority().bells(),
                article.preformatted(),
                article.language(),
                received);
    }

    @Override
    public Optional<ChannelConfig> channel(String id) {
        return channels.stream().filter(channel -> channel.id().equals(id)).findFirst();
    }
}
