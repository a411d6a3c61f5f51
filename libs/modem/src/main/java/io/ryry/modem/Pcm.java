package io.ryry.modem;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** Writes blocks of samples as WAV files hold them: unsigned bytes, or signed little-endian pairs of bytes. */
final class Pcm {
    private static final int UNSIGNED_ZERO = 128;

    private Pcm() {}

    /** For blocks that come in order. */
    static SampleBlocks.Sink toStream(OutputStream out, int bits, int blockSamples) {
        byte[] bytes = new byte[blockSamples * bits / 8];
        return (block, count, position) -> {
            if (bits == 8) {
                narrow(block, count, bytes);
            } else {
                copy(block, count, ByteBuffer.wrap(bytes));
            }
            out.write(bytes, 0, count * bits / 8);
        };
    }

    /** For blocks in any order: each goes to its own place after {@code offset}. */
    static SampleBlocks.Sink toFile(FileChannel file, long offset, int bits, int blockSamples) {
        byte[] bytes = new byte[bits == 8 ? blockSamples : 0];
        ByteBuffer buffer = ByteBuffer.allocateDirect(blockSamples * bits / 8);
        return (block, count, position) -> {
            buffer.clear().limit(count * bits / 8);
            if (bits == 8) {
                narrow(block, count, bytes);
                buffer.put(0, bytes, 0, count);
            } else {
                copy(block, count, buffer);
            }
            while (buffer.hasRemaining()) {
                file.write(buffer, offset + position * bits / 8 + buffer.position());
            }
        };
    }

    private static void narrow(short[] block, int count, byte[] bytes) {
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) (block[i] + UNSIGNED_ZERO);
        }
    }

    private static void copy(short[] block, int count, ByteBuffer bytes) {
        bytes.order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(block, 0, count);
    }
}
