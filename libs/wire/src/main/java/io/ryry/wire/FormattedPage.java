package io.ryry.wire;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An article typeset for one channel, on {@code articles.formatted}.
 *
 * @param settings the channel's page and signal options, under their command-line names
 * @param seconds exact air time, without lead-in
 * @param fullText on a channel of headlines, the page with its body, for the keyboard menu
 * @param weather {@link Frame#WARNING} or {@link Frame#FORECAST}, if it is either
 */
public record FormattedPage(
        int schemaVersion,
        String id,
        String channel,
        Heading article,
        Map<String, Object> settings,
        String text,
        double seconds,
        @Nullable String fullText,
        @Nullable String weather)
        implements Routed {
    public static final int VERSION = 1;

    public FormattedPage {
        Fields.requireVersion(schemaVersion, VERSION);
        Fields.requireName(id, "id");
        Fields.requireName(channel, "channel");
        Fields.require(article, "article");
        Fields.require(settings, "settings");
        Fields.require(text, "text");
        Fields.requireSeconds(seconds);
    }

    public FormattedPage(
            int schemaVersion,
            String id,
            String channel,
            Heading article,
            Map<String, Object> settings,
            String text,
            double seconds) {
        this(schemaVersion, id, channel, article, settings, text, seconds, null, null);
    }
}
