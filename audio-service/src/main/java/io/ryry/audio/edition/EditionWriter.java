package io.ryry.audio.edition;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkRecord;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.ObjectSpan;
import io.ryry.audio.store.StoredJson;
import io.ryry.modem.Wav;
import io.ryry.wire.Chunk;
import io.ryry.wire.Ids;
import io.ryry.wire.Json;
import io.ryry.wire.config.EditionConfig;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Stores what an edition adds to its chunks: the WAV header with the lead-in and the tail, the text and the timing. */
public record EditionWriter(Bucket bucket, ObjectKeys keys, ChannelRenderer renderer, EditionConfig config) {
    /** A receiver needs some mark after the last stop bit to be sure of the last character. */
    private static final double TAIL_SECONDS = 1;
    /** Keeps an edition's text and timing to a few megabytes, at any speed. */
    private static final int MOST_CODES = 500_000;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** The bytes of PCM that an edition has for its chunks. */
    long room() {
        double seconds = (double) config.budget().minus(config.lead()).toMillis() / 1000 - TAIL_SECONDS;
        if (renderer.signal().mode().isFsk()) {
            seconds = Math.min(seconds, MOST_CODES * renderer.signal().seconds(new byte[1]));
        }
        return Math.min((long) (seconds * renderer.bytesPerSecond()), config.storageBytes() / 2);
    }

    Edition print(long number, Instant cut, List<ChunkExcerpt> excerpts, Function<Chunk, ChunkRecord> records) {
        byte[] lead = renderer.idle((double) config.lead().toMillis() / 1000);
        byte[] tail = renderer.idle(TAIL_SECONDS);
        EditionTranscript transcript = new EditionTranscript(renderer);
        List<Edition.Item> items = new ArrayList<>();
        Map<String, Long> stored = new HashMap<>();
        long position = lead.length;
        for (ChunkExcerpt excerpt : excerpts) {
            Chunk chunk = excerpt.chunk();
            items.add(new Edition.Item(
                    chunk.article(),
                    seconds(position),
                    seconds(excerpt.bytes()),
                    transcript.length(),
                    excerpt.from() > 0,
                    excerpt.continues()));
            transcript.add(records.apply(chunk), excerpt, position);
            stored.put(chunk.key(), chunk.bytes());
            position += excerpt.bytes();
        }
        long data = position + tail.length;
        List<ObjectSpan> chunks = excerpts.stream().map(ChunkExcerpt::span).toList();
        // Two instances that cut in the same second share a name only if they made the same edition.
        String name = STAMP.format(cut) + "-"
                + Ids.of(number + " " + data, Json.text(chunks)).substring(0, 8);
        int head = Wav.HEADER_BYTES + lead.length;
        byte[] ends = ByteBuffer.allocate(head + tail.length)
                .put(renderer.header(data))
                .put(lead)
                .put(tail)
                .array();
        String endsKey = put(keys.edition(name, "lead"), "application/octet-stream", ends, stored)
                .key();
        List<ObjectSpan> audio = new ArrayList<>();
        audio.add(new ObjectSpan(endsKey, 0, head));
        audio.addAll(chunks);
        audio.add(new ObjectSpan(endsKey, head, tail.length));
        ObjectSpan text = put(
                keys.edition(name, "txt"),
                "text/plain; charset=utf-8",
                transcript.text().getBytes(UTF_8),
                stored);
        ObjectSpan timing = put(keys.edition(name, "json"), StoredJson.TYPE, transcript.json(), stored);
        return new Edition(number, name, cut, renderer.settings(), seconds(data), items, audio, text, timing, stored);
    }

    private ObjectSpan put(String key, String type, byte[] content, Map<String, Long> stored) {
        bucket.put(key, type, content);
        stored.put(key, (long) content.length);
        return new ObjectSpan(key, 0, content.length);
    }

    private double seconds(long bytes) {
        return (double) bytes / renderer.bytesPerSecond();
    }
}
