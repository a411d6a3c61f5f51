package io.ryry.keying.itelex;

import io.ryry.input.Printable;
import java.nio.charset.StandardCharsets;

/** A type and up to 255 bytes. Stations and the directory frame their packets alike, but number the types apart. */
public final class Packet {
    static final int HEARTBEAT = 0x00;
    static final int DIRECT_DIAL = 0x01;
    static final int BAUDOT = 0x02;
    static final int END = 0x03;
    static final int REJECT = 0x04;
    static final int ACKNOWLEDGE = 0x06;
    static final int VERSION = 0x07;
    static final int SELF_TEST = 0x08;

    /** As many as the oldest hardware can hold. */
    static final int MOST_CODES = 50;

    private final int type;
    private final byte[] payload;

    Packet(int type, byte... payload) {
        this.type = type;
        this.payload = payload;
    }

    /** i-Telex puts the first bit on the line in bit 4, where a UART has it in bit 0. The change is its own inverse. */
    static byte mirror(int code) {
        return (byte) (Integer.reverse(code) >>> 27);
    }

    /** As it is sent. */
    public byte[] bytes() {
        byte[] bytes = new byte[2 + payload.length];
        bytes[0] = (byte) type;
        bytes[1] = (byte) payload.length;
        System.arraycopy(payload, 0, bytes, 2, payload.length);
        return bytes;
    }

    int type() {
        return type;
    }

    int length() {
        return payload.length;
    }

    int at(int index) {
        return payload[index] & 0xFF;
    }

    /** A field of text that may be padded with NUL, made safe for a log or a terminal. */
    String text(int from, int longest) {
        int length = 0;
        while (length < longest && from + length < payload.length && payload[from + length] != 0) {
            length++;
        }
        return Printable.line(new String(payload, from, length, StandardCharsets.ISO_8859_1))
                .strip();
    }
}
