package io.ryry.transmitter.telnet;

import io.ryry.input.TextEncoding;
import java.nio.ByteBuffer;

/** Makes characters of the bytes that a terminal sends: UTF-8, or Windows-1252 where they are not that. */
final class TypedCharacters {
    private final ByteBuffer bytes = ByteBuffer.allocate(8);

    /** What this byte completes, which may be nothing yet. */
    String accept(int value) {
        String typed = TextEncoding.mended(bytes.put((byte) value).flip(), false);
        bytes.compact();
        return typed;
    }
}
