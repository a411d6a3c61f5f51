package io.ryry.modem;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.ryry.input.TooLargeException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Headers for mono PCM. */
public final class Wav {
    public static final int HEADER_BYTES = 44;

    private static final int RF64_HEADER_BYTES = 80;
    private static final int CHUNK_HEAD_BYTES = 8;
    private static final int DS64_BYTES = 28;
    private static final int FORMAT_BYTES = 16;
    private static final short PCM = 1;
    private static final long UNKNOWN_SIZE = 0xFFFF_FFFFL;

    private Wav() {}

    /** The most samples that the 32-bit sizes of a WAV file can describe. */
    public static long maxSamples(int bits) {
        return (UNKNOWN_SIZE - HEADER_BYTES) / (bits / 8);
    }

    /** Refuses more than {@link #maxSamples}. */
    public static byte[] header(int rate, int bits, long samples) {
        if (samples < 0) {
            throw new IllegalArgumentException("a negative number of samples: " + samples);
        }
        if (samples > maxSamples(bits)) {
            throw new TooLargeException("the WAV file", 4, "GiB");
        }
        long data = samples * (bits / 8);
        return finish(start("RIFF", HEADER_BYTES, HEADER_BYTES - CHUNK_HEAD_BYTES + data), rate, bits, data);
    }

    /** For a stream of unknown length. */
    public static byte[] endlessHeader(int rate, int bits) {
        return finish(start("RIFF", HEADER_BYTES, UNKNOWN_SIZE), rate, bits, UNKNOWN_SIZE);
    }

    /** An ordinary header where that will do, else the longer one of RF64, the 64-bit form of WAV. */
    static byte[] headerOfAnySize(int rate, int bits, long samples) {
        if (samples <= maxSamples(bits)) {
            return header(rate, bits, samples);
        }
        long data = samples * (bits / 8);
        ByteBuffer header = start("RF64", RF64_HEADER_BYTES, UNKNOWN_SIZE)
                .put("ds64".getBytes(US_ASCII))
                .putInt(DS64_BYTES)
                .putLong(RF64_HEADER_BYTES - CHUNK_HEAD_BYTES + data)
                .putLong(data)
                .putLong(samples)
                .putInt(0);
        return finish(header, rate, bits, UNKNOWN_SIZE);
    }

    private static ByteBuffer start(String kind, int headerBytes, long size) {
        return ByteBuffer.wrap(new byte[headerBytes])
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(kind.getBytes(US_ASCII))
                .putInt((int) size)
                .put("WAVE".getBytes(US_ASCII));
    }

    private static byte[] finish(ByteBuffer header, int rate, int bits, long data) {
        header.put("fmt ".getBytes(US_ASCII))
                .putInt(FORMAT_BYTES)
                .putShort(PCM)
                .putShort((short) 1)
                .putInt(rate)
                .putInt(rate * bits / 8)
                .putShort((short) (bits / 8))
                .putShort((short) bits)
                .put("data".getBytes(US_ASCII))
                .putInt((int) data);
        byte[] bytes = new byte[header.capacity()];
        header.get(0, bytes);
        return bytes;
    }
}
