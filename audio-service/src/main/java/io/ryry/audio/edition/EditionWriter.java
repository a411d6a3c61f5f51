package io.ryry.audio.edition;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkRecord;
import io.ryry.audio.edition.EditionMarks.Passage;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.ObjectSpan;
import io.ryry.audio.store.StoredJson;
import io.ryry.wire.Chunk;
import io.ryry.wire.Ids;
import io.ryry.wire.Json;
import io.ryry.wire.config.EditionConfig;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stores what an edition adds to its chunks: the audio that they lack, the text and the timing. */
public record EditionWriter(Bucket bucket, ObjectKeys keys, ChannelRenderer renderer, EditionConfig config) {
    /** Keeps an edition's text and timing to a few megabytes, at any speed. */
    private static final int MOST_CODES = 500_000;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** An edition's place among the others, as {@link Edition} describes it. */
    record Issue(
            long number,
            Instant cut,
            @Nullable String revises,
            @Nullable Instant openUntil) {}

    /** The bytes of PCM that an edition has for its chunks. */
    long room() {
        double seconds = (double) config.budget().toMillis() / 1000
                - renderer.leadAndTailSeconds((double) config.lead().toMillis() / 1000, EditionAudio.TAIL_SECONDS);
        if (renderer.signal().mode().isFsk()) {
            seconds = Math.min(seconds, MOST_CODES * renderer.signal().characterSeconds());
        }
        return Math.min((long) (seconds * renderer.bytesPerSecond()), config.storageBytes() / 2);
    }

    Edition print(Issue issue, List<ChunkExcerpt> excerpts, EditionMarks marks, Function<Chunk, ChunkRecord> records) {
        EditionAudio audio = new EditionAudio(renderer, config.lead());
        EditionTranscript transcript = new EditionTranscript(renderer);
        List<Edition.Item> items = new ArrayList<>();
        Map<String, Long> stored = new HashMap<>();
        for (ChunkExcerpt excerpt : excerpts) {
            Chunk chunk = excerpt.chunk();
            long start = audio.pcmBytes();
            List<Passage> passages = marks.passages(excerpt, records.apply(chunk));
            passages.forEach(passage -> audio.add(chunk, passage));
            items.add(new Edition.Item(
                    chunk.article(),
                    seconds(start),
                    seconds(audio.pcmBytes() - start),
                    transcript.length(),
                    excerpt.from() > 0,
                    excerpt.continues(),
                    marks.isUpdate(chunk),
                    marks.isRerun(chunk)));
            transcript.add(passages, start);
            stored.put(chunk.key(), chunk.bytes());
        }
        byte[] own = audio.end();
        // Two instances that cut in the same second share a name only if they made the same edition.
        String name = STAMP.format(issue.cut()) + "-"
                + Ids.of(String.valueOf(issue.number()), Json.text(audio.spans("")), transcript.text())
                        .substring(0, 8);
        String ownKey = put(keys.edition(name, "lead"), "application/octet-stream", own, stored)
                .key();
        ObjectSpan text = put(
                keys.edition(name, "txt"),
                "text/plain; charset=utf-8",
                transcript.text().getBytes(UTF_8),
                stored);
        ObjectSpan timing = put(keys.edition(name, "json"), StoredJson.TYPE, transcript.json(), stored);
        return new Edition(
                issue.number(),
                name,
                issue.cut(),
                renderer.settings(),
                seconds(audio.pcmBytes()),
                items,
                audio.spans(ownKey),
                text,
                timing,
                stored,
                issue.revises(),
                issue.openUntil());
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
