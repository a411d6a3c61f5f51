package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One kind of receiver.
 *
 * @param sources the ids of the sources that it carries, producers' included; empty for all
 */
public record ChannelConfig(
        String id, LineFormat format, List<String> sources, EditionConfig editions, NewsOrder order, LiveConfig live) {
    private static final String DEFAULT_MAX_AIR_TIME = "20m";

    public ChannelConfig(String id, LineFormat format, List<String> sources, EditionConfig editions) {
        this(id, format, sources, editions, NewsOrder.FRESHEST);
    }

    public ChannelConfig(String id, LineFormat format, List<String> sources, EditionConfig editions, NewsOrder order) {
        this(id, format, sources, editions, order, LiveConfig.USUAL);
    }

    public static ChannelConfig from(String id, Options options) {
        LineFormat format = LineFormat.from(options.byDefault("max-air-time", DEFAULT_MAX_AIR_TIME));
        if (format.signal().mode() == Mode.DTMF) {
            throw options.refuse("mode", "dtmf has no letters, so it cannot carry a channel");
        }
        return new ChannelConfig(
                id,
                format,
                options.list("sources", List.of()),
                EditionConfig.from(options.section("editions")),
                options.choice("order", NewsOrder.FRESHEST),
                LiveConfig.from(options.section("live")));
    }

    /** An article that names no source is the operator's own, and goes out on every channel. */
    public boolean carries(@Nullable String source) {
        return sources.isEmpty() || source == null || sources.contains(source);
    }
}
