package io.ryry.wire;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A page's line codes and all that is needed to send them, on {@code frames.baudot}.
 *
 * @param settings the channel's page and signal options, under their command-line names
 * @param lines one code to a byte, Base64 in JSON; each line states its own shift, so sending can start at any line
 * @param seconds exact air time, without lead-in
 * @param fullText on a channel of headlines, the page with its body, for the keyboard menu
 * @param weather {@link Frame#WARNING} or {@link Frame#FORECAST}, if it is either
 */
public record Frame(
        int schemaVersion,
        String id,
        String channel,
        Heading article,
        Map<String, Object> settings,
        String text,
        List<byte[]> lines,
        double seconds,
        @Nullable String fullText,
        @Nullable String weather)
        implements Routed {
    public static final int VERSION = 1;
    public static final String WARNING = "warning";
    public static final String FORECAST = "forecast";

    public Frame {
        Fields.requireVersion(schemaVersion, VERSION);
        Fields.requireName(id, "id");
        Fields.requireName(channel, "channel");
        Fields.require(article, "article");
        Fields.require(settings, "settings");
        Fields.require(text, "text");
        Fields.require(lines, "lines");
        lines.forEach(line -> Fields.require(line, "a line"));
        Fields.requireSeconds(seconds);
    }

    public Frame(
            int schemaVersion,
            String id,
            String channel,
            Heading article,
            Map<String, Object> settings,
            String text,
            List<byte[]> lines,
            double seconds) {
        this(schemaVersion, id, channel, article, settings, text, lines, seconds, null, null);
    }

    /** All lines, joined. */
    public byte[] codes() {
        ByteArrayOutputStream codes = new ByteArrayOutputStream();
        lines.forEach(codes::writeBytes);
        return codes.toByteArray();
    }
}
