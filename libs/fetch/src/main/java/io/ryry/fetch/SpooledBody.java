package io.ryry.fetch;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A reply's body. All but its start waits on disk, so that many downloads at once take little memory. */
final class SpooledBody implements Closeable {
    private static final int IN_MEMORY = 256 * 1024;
    private static final int BLOCK = 32 * 1024;

    private byte[] start = new byte[0];
    private @Nullable FileChannel rest;
    private int size;

    /** Returns false as soon as there is more than the limit. */
    boolean fill(InputStream in, int limit) throws IOException {
        start = in.readNBytes(Math.min(IN_MEMORY, limit + 1));
        size = start.length;
        if (size == IN_MEMORY) {
            rest = FileChannel.open(Files.createTempFile("ryry-", ".reply"), READ, WRITE, DELETE_ON_CLOSE);
            OutputStream out = Channels.newOutputStream(rest);
            byte[] block = new byte[BLOCK];
            for (int count = in.read(block); count >= 0 && size <= limit; count = in.read(block)) {
                out.write(block, 0, count);
                size += count;
            }
        }
        return size <= limit;
    }

    int size() {
        return size;
    }

    byte[] bytes() throws IOException {
        if (rest == null) {
            return start;
        }
        byte[] all = Arrays.copyOf(start, size);
        // In blocks, since the channel keeps a native buffer as large as the largest read.
        for (int at = start.length; at < size; ) {
            int count = rest.read(ByteBuffer.wrap(all, at, Math.min(BLOCK, size - at)), (long) at - start.length);
            if (count < 0) {
                throw new IOException("the temporary file is cut short");
            }
            at += count;
        }
        return all;
    }

    @Override
    public void close() throws IOException {
        if (rest != null) {
            rest.close();
        }
    }
}
