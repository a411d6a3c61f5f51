package io.ryry.audio.lab;

import io.ryry.input.TooLargeException;
import java.io.IOException;
import java.io.InputStream;

/** A request body that is refused once it passes the limit, whether or not it stated its length. */
final class Upload extends InputStream {
    private final InputStream body;
    private long taken;

    Upload(InputStream body) {
        this.body = body;
    }

    @Override
    public int read() throws IOException {
        int next = body.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int got = body.read(bytes, offset, length);
        count(Math.max(0, got));
        return got;
    }

    private void count(int more) {
        taken += more;
        if (taken > Limits.WAV_BYTES) {
            throw new TooLargeException("the WAV file", Limits.WAV_BYTES, "bytes");
        }
    }
}
