package io.ryry.transmitter.text;

import io.ryry.modem.LineFormat;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Page;
import io.ryry.teletype.Typesetter;

/** The codes of the small pieces of text that playout makes itself. */
public final class TextCodes {
    private TextCodes() {}

    public static byte[] lineEnd(LineFormat format) {
        return encode(format, "\n");
    }

    /** The operator's own text, with no framing. */
    public static byte[] typeset(LineFormat format, String text) {
        return encode(
                format,
                new Typesetter(format.page(), format.signal())
                        .typesetOperatorText(text)
                        .text());
    }

    public static byte[] encode(LineFormat format, String lines) {
        return LineFormat.join(new Encoder(format.page()).encodeOperatorText(new Page(lines)));
    }
}
