package io.ryry.audio.chunk;

import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.StoredJson;
import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Wav;
import io.ryry.wire.Chunk;
import io.ryry.wire.Frame;
import io.ryry.wire.Ids;
import io.ryry.wire.Json;
import io.ryry.wire.Routed;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * One channel's chunks in the bucket. The audio is written first and its record second, each in one put, so a crash
 * leaves either a whole chunk or audio that nothing names.
 */
public final class ChunkStore {
    private static final Logger LOG = Logger.getLogger(ChunkStore.class);
    private static final long MB = 1 << 20;

    private final Bucket bucket;
    private final ObjectKeys keys;
    private final ChannelRenderer renderer;
    private final long largest;

    public ChunkStore(Bucket bucket, ObjectKeys keys, ChannelRenderer renderer, long storageBytes) {
        this.bucket = bucket;
        this.keys = keys;
        this.renderer = renderer;
        this.largest = Math.min(storageBytes / 2, Wav.maxSamples(Byte.SIZE));
    }

    /** Renders and stores the frame; empty if its id was taken meanwhile. */
    public Optional<Chunk> create(Frame frame, Instant now) {
        ChunkRecord record =
                render(frame, renderer.adapt(new CodedPage(frame.text(), frame.lines()), frame.settings()), now);
        return bucket.create(keys.record(frame.id()), Json.bytes(record))
                ? Optional.of(record.chunk())
                : Optional.empty();
    }

    /** Renders a stored chunk again with today's settings. Audio with other settings stays, for the editions that play it. */
    public Chunk remake(ChunkRecord old) {
        ChunkRecord record = render(old.chunk(), script(old), old.chunk().rendered());
        bucket.put(keys.record(old.chunk().id()), StoredJson.TYPE, Json.bytes(record));
        return record.chunk();
    }

    public Optional<ChunkRecord> record(String id) {
        return StoredJson.read(bucket, keys.record(id), ChunkRecord.class);
    }

    /** The record of the audio with this key; empty if it is gone, or names another rendering by now. */
    public Optional<ChunkRecord> recordOf(String key) {
        return keys.chunkId(key)
                .flatMap(this::record)
                .filter(record -> record.chunk().key().equals(key));
    }

    /** The record's words for today's settings. */
    public CodedPage script(ChunkRecord record) {
        return renderer.adapt(record.script(), record.chunk().settings());
    }

    public boolean hasAudio(Chunk chunk) {
        return bucket.size(chunk.key()).equals(Optional.of(chunk.bytes()));
    }

    /** Whether the audio is whole. If it was lost, it is first rendered again with the settings that it had. */
    public boolean ensureAudio(ChunkRecord record) {
        Chunk chunk = record.chunk();
        if (hasAudio(chunk)) {
            return true;
        }
        try {
            ChannelRenderer original = new ChannelRenderer(LineFormat.from(Options.of(chunk.settings())));
            List<byte[]> pieces = original.pieces(record.script().lines());
            long data = pieces.stream().mapToLong(original::bytes).sum();
            if (Wav.HEADER_BYTES + data != chunk.bytes()) {
                throw new BadInputException("it would have another length now");
            }
            bucket.put(chunk.key(), "audio/wav", chunk.bytes(), () -> new WavStream(original, pieces, data));
            LOG.warnf(
                    "article %s made again for %s: its audio was lost",
                    chunk.article().id(), keys.channel());
            return true;
        } catch (BadInputException e) {
            LOG.warnf(
                    "the lost audio of article %s cannot be made again for %s: %s",
                    chunk.article().id(), keys.channel(), Printable.line(e.reason()));
            return false;
        }
    }

    private ChunkRecord render(Routed message, CodedPage script, Instant rendered) {
        List<byte[]> pieces = renderer.pieces(script.lines());
        List<ChunkRecord.Piece> sizes = pieces.stream()
                .map(codes -> new ChunkRecord.Piece(codes.length, renderer.bytes(codes)))
                .toList();
        long data = sizes.stream().mapToLong(ChunkRecord.Piece::bytes).sum();
        if (data == 0) {
            throw new BadInputException("the frame has no line codes");
        }
        if (data > largest) {
            throw new BadInputException("the audio would take " + data / MB + " MB, and a chunk of channel "
                    + keys.channel() + " may take " + largest / MB + " MB: half of editions.storage, and at most 4 GB");
        }
        byte[] codes = LineFormat.join(script.lines());
        refuseForeign(codes);
        String key = keys.chunk(
                message.id(),
                Ids.of(
                        Json.text(renderer.settings()),
                        Base64.getEncoder().encodeToString(codes),
                        String.valueOf(data)));
        long bytes = Wav.HEADER_BYTES + data;
        bucket.put(key, "audio/wav", bytes, () -> new WavStream(renderer, pieces, data));
        Chunk chunk = new Chunk(
                Chunk.VERSION,
                message.id(),
                keys.channel(),
                message.article(),
                renderer.settings(),
                key,
                "/" + key,
                bytes,
                (double) data / renderer.bytesPerSecond(),
                rendered);
        return new ChunkRecord(StoredJson.VERSION, chunk, script, sizes);
    }

    /** A refusal by the renderer in the middle of an upload would look like an outage, and be tried again for ever. */
    private void refuseForeign(byte[] codes) {
        if (renderer.signal().mode().isFsk()) {
            for (byte code : codes) {
                if ((code & 0xFF) >> renderer.signal().dataBits() != 0) {
                    throw new BadInputException("line code " + (code & 0xFF) + " has more than "
                            + renderer.signal().dataBits() + " bits");
                }
            }
        }
    }
}
