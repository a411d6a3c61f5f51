package io.ryry.modem.receive;

import io.ryry.input.BadInputException;
import java.nio.ByteBuffer;

/** The ways in which a WAV file stores one sample. */
enum SampleFormat {
    UNSIGNED_8(1, 1),
    SIGNED_16(1, 2),
    SIGNED_24(1, 3),
    SIGNED_32(1, 4),
    FLOAT_32(3, 4),
    FLOAT_64(3, 8),
    A_LAW(6, 1),
    MU_LAW(7, 1);

    /** Some programs write floats on the scale of integers; beyond that a value is damage. */
    private static final double LARGEST_FLOAT = 0x1p31;

    private final int tag;
    final int bytes;

    SampleFormat(int tag, int bytes) {
        this.tag = tag;
        this.bytes = bytes;
    }

    static SampleFormat of(int tag, int bits) {
        for (SampleFormat format : values()) {
            if (format.tag == tag && format.bytes == (bits + 7) / 8) {
                return format;
            }
        }
        String name = switch (tag) {
            case 0x02, 0x11 -> "ADPCM";
            case 0x31 -> "GSM";
            case 0x55 -> "MP3";
            default -> "format " + tag + " with " + bits + " bits";
        };
        throw new BadInputException("the WAV file holds " + name + ", which is not supported" + WavReader.CONVERT);
    }

    /** From a little-endian buffer; full scale is 1. */
    float read(ByteBuffer data, int at) {
        return switch (this) {
            case UNSIGNED_8 -> ((data.get(at) & 0xFF) - 128) / 0x1p7f;
            case SIGNED_16 -> data.getShort(at) / 0x1p15f;
            case SIGNED_24 -> (data.getShort(at + 1) << 8 | (data.get(at) & 0xFF)) / 0x1p23f;
            case SIGNED_32 -> data.getInt(at) / 0x1p31f;
            case FLOAT_32 -> sound(data.getFloat(at));
            case FLOAT_64 -> sound(data.getDouble(at));
            case A_LAW -> aLaw(data.get(at) ^ 0x55);
            case MU_LAW -> muLaw(~data.get(at));
        };
    }

    private static float sound(double value) {
        return Math.abs(value) <= LARGEST_FLOAT ? (float) value : 0;
    }

    /** ITU-T G.711: a sign, a three-bit segment and a four-bit step. */
    private static float aLaw(int code) {
        int segment = code >> 4 & 7;
        int step = 2 * (code & 15) + 1;
        int size = segment == 0 ? step : (step + 32) << (segment - 1);
        return ((code & 0x80) == 0 ? -size : size) / 0x1p12f;
    }

    private static float muLaw(int code) {
        int size = ((2 * (code & 15) + 33) << (code >> 4 & 7)) - 33;
        return ((code & 0x80) == 0 ? size : -size) / 0x1p13f;
    }
}
