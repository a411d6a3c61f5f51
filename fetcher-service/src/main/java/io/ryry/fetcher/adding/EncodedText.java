package io.ryry.fetcher.adding;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.ryry.fetcher.adding.YamlInsertions.Insertion;
import io.ryry.input.TextFiles;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** Adds ASCII to a file of any encoding. Its own bytes are never decoded, and so none of them changes. */
final class EncodedText {
    private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final int MARK = 0xFEFF;
    private static final int DOS_END = 0x1A;

    private final byte[] bytes;
    private final Charset charset;
    private final int width;
    private final int start;

    EncodedText(byte[] bytes) {
        this.bytes = bytes;
        charset = TextFiles.wideCharset(bytes).orElse(US_ASCII);
        width = "x".getBytes(charset).length;
        byte[] mark = width == 1 ? UTF_8_MARK : Character.toString(MARK).getBytes(charset);
        int at = 0;
        while (Arrays.equals(bytes, at, Math.min(bytes.length, at + mark.length), mark, 0, mark.length)) {
            at += mark.length;
        }
        start = at;
    }

    /** One character for each unit of the encoding, with an x for whatever is beyond ASCII. */
    String outline() {
        boolean lowByteFirst = "x".getBytes(charset)[0] != 0;
        StringBuilder text = new StringBuilder();
        for (int at = start; at + width <= bytes.length; at += width) {
            int unit = 0;
            for (int i = 0; i < width; i++) {
                unit = unit << 8 | (bytes[at + (lowByteFirst ? width - 1 - i : i)] & 0xFF);
            }
            if (unit != DOS_END || at + width < bytes.length) {
                text.append(unit >= 0 && unit < 0x7F ? (char) unit : 'x');
            }
        }
        return text.toString();
    }

    /** The insertions count in the characters of the {@link #outline}, and come in its order. */
    byte[] with(List<Insertion> insertions) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int copied = 0;
        for (Insertion insertion : insertions) {
            out.write(bytes, copied, Math.max(0, start + insertion.start() * width - copied));
            out.writeBytes(insertion.text().getBytes(charset));
            copied = Math.max(copied, start + insertion.end() * width);
        }
        out.write(bytes, copied, bytes.length - copied);
        return out.toByteArray();
    }
}
