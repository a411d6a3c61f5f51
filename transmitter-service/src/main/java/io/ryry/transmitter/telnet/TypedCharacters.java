package io.ryry.transmitter.telnet;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Makes characters of the bytes that a terminal sends: UTF-8, or Windows-1252 where they are not that. */
final class TypedCharacters {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(8);

    /** What this byte completes, which may be nothing yet. */
    String accept(int value) {
        CharBuffer typed = CharBuffer.allocate(bytes.capacity());
        bytes.put((byte) value).flip();
        while (utf8.decode(bytes, typed, false).isError()) {
            typed.put(new String(new byte[] {bytes.get()}, WESTERN));
        }
        bytes.compact();
        return typed.flip().toString();
    }
}
