package io.ryry.transmitter.playout;

import io.ryry.modem.LineFormat;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Page;

/** The codes of the small pieces of text that playout makes itself. */
final class Piece {
    private Piece() {}

    static byte[] lineEnd(LineFormat format) {
        return encode(format, "\n");
    }

    static byte[] encode(LineFormat format, String lines) {
        return LineFormat.join(new Encoder(format.page()).encodeOperatorText(new Page(lines)));
    }
}
