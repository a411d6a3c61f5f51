package io.ryry.wire;

import java.time.Instant;
import java.util.Map;

/**
 * One article as a WAV object in S3, announced on {@code audio.chunks}.
 *
 * @param settings the page and signal options that it was rendered with, under their command-line names
 * @param key the object's key in the station's bucket
 * @param url its path on the audio service
 * @param bytes the object's size, with the WAV header
 * @param seconds exact air time; a chunk has no lead-in
 */
public record Chunk(
        int schemaVersion,
        String id,
        String channel,
        Heading article,
        Map<String, Object> settings,
        String key,
        String url,
        long bytes,
        double seconds,
        Instant rendered)
        implements Routed {
    public static final int VERSION = 1;

    public Chunk {
        Fields.requireVersion(schemaVersion, VERSION);
        Fields.requireName(id, "id");
        Fields.requireName(channel, "channel");
        Fields.require(article, "article");
        Fields.require(settings, "settings");
        Fields.require(key, "key");
        Fields.require(url, "url");
        Fields.requireSeconds(seconds);
        Fields.require(rendered, "rendered");
    }
}
