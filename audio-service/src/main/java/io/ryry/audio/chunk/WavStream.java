package io.ryry.audio.chunk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;

/** A WAV file that is rendered as it is read, one piece at a time. */
final class WavStream extends InputStream {
    private final ChannelRenderer renderer;
    private final Iterator<byte[]> pieces;
    private final Window window = new Window();

    private static final class Window extends ByteArrayOutputStream {
        private int position;

        int take(byte[] into, int offset, int wanted) {
            int length = Math.min(wanted, count - position);
            System.arraycopy(buf, position, into, offset, length);
            position += length;
            return length;
        }

        boolean isUsedUp() {
            return position == count;
        }

        void clear() {
            reset();
            position = 0;
        }
    }

    WavStream(ChannelRenderer renderer, List<byte[]> pieces, long dataBytes) {
        this.renderer = renderer;
        this.pieces = pieces.iterator();
        window.writeBytes(renderer.header(dataBytes));
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (length > 0 && window.isUsedUp()) {
            if (!pieces.hasNext()) {
                return -1;
            }
            window.clear();
            renderer.render(pieces.next(), window);
        }
        return window.take(into, offset, length);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
