package io.ryry.audio.edition;

import com.fasterxml.jackson.core.JsonGenerator;
import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkRecord;
import io.ryry.audio.store.StoredJson;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Decoder;
import io.ryry.wire.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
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

    /** Adds an excerpt that begins {@code start} bytes of PCM into the edition. */
    void add(ChunkRecord record, ChunkExcerpt excerpt, long start) {
        Decoder receiver = renderer.receiver();
        byte[] codes = LineFormat.join(record.script().lines());
        int code = 0;
        long position = 0;
        for (ChunkRecord.Piece piece : record.pieces()) {
            if (position >= excerpt.from() && position < excerpt.to()) {
                add(
                        receiver,
                        Arrays.copyOfRange(codes, code, code + piece.codes()),
                        start + position - excerpt.from(),
                        piece.bytes());
            }
            code += piece.codes();
            position += piece.bytes();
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
