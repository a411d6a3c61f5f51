package io.ryry.audio.edition;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.edition.EditionMarks.Passage;
import io.ryry.audio.store.ObjectSpan;
import io.ryry.modem.Wav;
import io.ryry.wire.Chunk;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * An edition's WAV file as it is put together. Most of it lies in chunks. The rest lies in one object of its own: the
 * header, the lead-in, each distinct mark once, and the tail.
 */
final class EditionAudio {
    /** A receiver needs some mark after the last stop bit to be sure of the last character. */
    static final double TAIL_SECONDS = 1;

    /** Stands for the key of the edition's own object, which is named when all else is known. */
    private static final String OWN = "";

    private final ChannelRenderer renderer;
    private final ByteArrayOutputStream own = new ByteArrayOutputStream();
    private final Map<String, ObjectSpan> marks = new HashMap<>();
    private final List<ObjectSpan> spans = new ArrayList<>();
    private long pcmBytes = -Wav.HEADER_BYTES;

    EditionAudio(ChannelRenderer renderer, Duration lead) {
        this.renderer = renderer;
        append(keep(new byte[Wav.HEADER_BYTES]));
        append(keep(renderer.lead((double) lead.toMillis() / 1000)));
    }

    long pcmBytes() {
        return pcmBytes;
    }

    void add(Chunk chunk, Passage passage) {
        append(
                passage.offset == Passage.MADE
                        ? marks.computeIfAbsent(
                                HexFormat.of().formatHex(passage.codes), codes -> keep(renderer.render(passage.codes)))
                        : new ObjectSpan(chunk.key(), Wav.HEADER_BYTES + passage.offset, passage.bytes));
    }

    /** Ends the file, and gives the content of its own object. */
    byte[] end() {
        append(keep(renderer.tail(TAIL_SECONDS)));
        byte[] content = own.toByteArray();
        System.arraycopy(renderer.header(pcmBytes), 0, content, 0, Wav.HEADER_BYTES);
        return content;
    }

    List<ObjectSpan> spans(String ownKey) {
        return spans.stream()
                .map(span -> span.key().equals(OWN) ? new ObjectSpan(ownKey, span.offset(), span.length()) : span)
                .toList();
    }

    private ObjectSpan keep(byte[] bytes) {
        ObjectSpan span = new ObjectSpan(OWN, own.size(), bytes.length);
        own.writeBytes(bytes);
        return span;
    }

    private void append(ObjectSpan span) {
        pcmBytes += span.length();
        ObjectSpan last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        if (last != null && last.key().equals(span.key()) && last.offset() + last.length() == span.offset()) {
            spans.set(spans.size() - 1, new ObjectSpan(last.key(), last.offset(), last.length() + span.length()));
        } else {
            spans.add(span);
        }
    }
}
