package io.ryry.audio.edition;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkRecord;
import io.ryry.modem.LineFormat;
import io.ryry.order.StoryMarks;
import io.ryry.order.StoryVersions;
import io.ryry.wire.Chunk;
import io.ryry.wire.Priority;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@link StoryMarks} that one edition sets in and around its excerpts. A chunk itself never has any. */
final class EditionMarks {
    /** The marks around an instalment are left out if they would take more than this fraction of an edition. */
    private static final int SERIAL_MARKS_SHARE = 4;

    private final ChannelRenderer renderer;
    private final AiredChunks aired;
    private final StoryVersions versions;
    private final long room;
    private final Map<String, List<Passage>> labels = new HashMap<>();
    private final Map<String, SerialMarks> serials = new HashMap<>();

    /** Line codes, and where the chunk's PCM has their audio, or {@link #MADE} if it must be rendered. */
    static final class Passage {
        static final long MADE = -1;

        final byte[] codes;
        final long offset;
        final long bytes;

        Passage(byte[] codes, long offset, long bytes) {
            this.codes = codes;
            this.offset = offset;
            this.bytes = bytes;
        }
    }

    private record SerialMarks(List<Passage> continued, List<Passage> interrupted) {}

    EditionMarks(ChannelRenderer renderer, AiredChunks aired, StoryVersions versions, long room) {
        this.renderer = renderer;
        this.aired = aired;
        this.versions = versions;
        this.room = room;
    }

    boolean isRerun(Chunk chunk) {
        return aired.has(chunk);
    }

    boolean isUpdate(Chunk chunk) {
        return versions.isUpdate(chunk.article());
    }

    /** The most bytes of PCM that the excerpt takes with its marks. */
    long bytes(ChunkExcerpt excerpt) {
        return excerpt.bytes()
                + bytes(before(excerpt), excerpt.from() == 0 ? label(excerpt.chunk()) : List.of())
                + bytes(after(excerpt), List.of());
    }

    /** All that goes out for the excerpt, in order. */
    List<Passage> passages(ChunkExcerpt excerpt, ChunkRecord record) {
        Chunk chunk = excerpt.chunk();
        List<byte[]> lines = record.script().lines();
        List<Passage> label = label(chunk);
        int headline = label.isEmpty()
                ? -1
                : LineFormat.join(
                                lines.subList(0, renderer.marks(chunk.article()).headline(lines)))
                        .length;
        byte[] codes = LineFormat.join(lines);
        List<Passage> passages = new ArrayList<>(before(excerpt));
        int code = 0;
        long position = 0;
        for (ChunkRecord.Piece piece : record.pieces()) {
            if (position >= excerpt.from() && position < excerpt.to()) {
                if (code == headline) {
                    passages.addAll(label);
                }
                byte[] own = Arrays.copyOfRange(codes, code, code + piece.codes());
                byte[] sent = isRepeat(chunk) ? renderer.withoutBells(own) : own;
                passages.addAll(
                        sent.length == own.length
                                ? List.of(new Passage(own, position, piece.bytes()))
                                : made(List.of(sent)));
            }
            code += piece.codes();
            position += piece.bytes();
        }
        passages.addAll(after(excerpt));
        return passages;
    }

    /** Whether the chunk is a rerun that would ring bells. */
    private boolean isRepeat(Chunk chunk) {
        return isRerun(chunk) && chunk.article().priority() != Priority.ROUTINE;
    }

    /** What comes before the headline. */
    private List<Passage> label(Chunk chunk) {
        return labels.computeIfAbsent(chunk.id(), id -> {
            StoryMarks marks = renderer.marks(chunk.article());
            return made(isRepeat(chunk) ? marks.repeat() : isUpdate(chunk) ? marks.update() : List.of());
        });
    }

    private List<Passage> before(ChunkExcerpt excerpt) {
        return excerpt.from() > 0 ? serialMarks(excerpt.chunk()).continued() : List.of();
    }

    private List<Passage> after(ChunkExcerpt excerpt) {
        return excerpt.continues() ? serialMarks(excerpt.chunk()).interrupted() : List.of();
    }

    private SerialMarks serialMarks(Chunk serial) {
        return serials.computeIfAbsent(serial.id(), id -> {
            StoryMarks marks = renderer.marks(serial.article());
            SerialMarks both = new SerialMarks(made(marks.continued()), made(marks.interrupted()));
            long bytes = bytes(both.continued(), both.interrupted());
            return bytes <= room / SERIAL_MARKS_SHARE && bytes + renderer.longestPieceBytes() <= room
                    ? both
                    : new SerialMarks(List.of(), List.of());
        });
    }

    private List<Passage> made(List<byte[]> lines) {
        return renderer.pieces(lines).stream()
                .map(codes -> new Passage(codes, Passage.MADE, renderer.bytes(codes)))
                .toList();
    }

    private static long bytes(List<Passage> some, List<Passage> more) {
        return Stream.concat(some.stream(), more.stream())
                .mapToLong(passage -> passage.bytes)
                .sum();
    }
}
