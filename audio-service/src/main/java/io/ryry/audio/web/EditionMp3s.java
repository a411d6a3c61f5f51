package io.ryry.audio.web;

import io.ryry.audio.edition.Edition;
import io.ryry.audio.mp3.Mp3File;
import io.ryry.audio.store.ObjectSpan;
import io.ryry.input.Options;
import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Editions as MP3, encoded as they are asked for. The parts that were last used stay in memory. For one thread. */
final class EditionMp3s {
    /** Two editions of 45 minutes at the default rate. */
    private static final long KEPT_BYTES = 24L << 20;

    private final Function<ObjectSpan, byte[]> objects;
    private final Map<String, byte[]> parts = new LinkedHashMap<>(16, 0.75f, true);
    private long keptBytes;

    EditionMp3s(Function<ObjectSpan, byte[]> objects) {
        this.objects = objects;
    }

    static Mp3File of(Edition edition) {
        Options settings = Options.of(edition.settings());
        return new Mp3File(
                settings.integer("rate", 8000, 8000, 48_000), settings.integer("bits", 8, 8, 16), edition.bytes());
    }

    /** A span of the MP3, whose key must be unique to the edition. */
    byte[] read(Edition edition, ObjectSpan span) {
        Mp3File file = of(edition);
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        while (block.size() < span.length()) {
            long offset = span.offset() + block.size();
            long number = offset / file.partBytes();
            byte[] part = parts.computeIfAbsent(span.key() + "/" + number, key -> encode(edition, file, number));
            int start = (int) (offset % file.partBytes());
            block.write(part, start, (int) Math.min(part.length - start, span.length() - block.size()));
        }
        for (Iterator<byte[]> oldest = parts.values().iterator(); keptBytes > KEPT_BYTES; oldest.remove()) {
            keptBytes -= oldest.next().length;
        }
        return block.toByteArray();
    }

    private byte[] encode(Edition edition, Mp3File file, long number) {
        byte[] part = file.part(number, (offset, length) -> {
            ByteArrayOutputStream wav = new ByteArrayOutputStream(length);
            new ByteRange(offset, offset + length)
                    .cut(edition.audio()).stream().map(objects).forEach(wav::writeBytes);
            return wav.toByteArray();
        });
        keptBytes += part.length;
        return part;
    }
}
