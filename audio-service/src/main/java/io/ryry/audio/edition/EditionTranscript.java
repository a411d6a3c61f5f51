package io.ryry.audio.edition;

import com.fasterxml.jackson.core.JsonGenerator;
import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.edition.EditionMarks.Passage;
import io.ryry.audio.store.StoredJson;
import io.ryry.teletype.Decoder;
import io.ryry.wire.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a machine prints from an edition, and the millisecond at which each character has arrived. It is made from the
 * line codes that were rendered, so it cannot differ from the audio. A line ends in LF alone.
 */
final class EditionTranscript {
    private final ChannelRenderer renderer;
    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder millis = IntStream.builder();
    private boolean returned;

    EditionTranscript(ChannelRenderer renderer) {
        this.renderer = renderer;
    }

    /** Adds one article's passages, which begin {@code start} bytes of PCM into the edition. */
    void add(List<Passage> passages, long start) {
        Decoder receiver = renderer.receiver();
        long position = start;
        for (Passage passage : passages) {
            add(receiver, passage.codes, position, passage.bytes);
            position += passage.bytes;
        }
    }

    int length() {
        return text.length();
    }

    String text() {
        return text.toString();
    }

    /** Ends the transcript. */
    byte[] json() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int[] times = millis.build().toArray();
        try (JsonGenerator json = Json.MAPPER.createGenerator(bytes)) {
            json.writeStartObject();
            json.writeNumberField("version", StoredJson.VERSION);
            json.writeStringField("text", text());
            json.writeFieldName("millis");
            json.writeArray(times, 0, times.length);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void add(Decoder receiver, byte[] codes, long start, long bytes) {
        for (int i = 0; i < codes.length; i++) {
            double share = renderer.share(codes, i + 1);
            int at = (int) Math.round(((double) start + share * (double) bytes) * 1000 / renderer.bytesPerSecond());
            receiver.decode(codes[i]).chars().forEach(printed -> print((char) printed, at));
        }
    }

    private void print(char printed, int at) {
        if (printed == '\r') {
            returned = true;
            return;
        }
        if (returned && printed != '\n') {
            // A return with no line feed is an overstrike.
            text.append('\r');
            millis.add(at);
        }
        returned = false;
        text.append(printed);
        millis.add(at);
    }
}
