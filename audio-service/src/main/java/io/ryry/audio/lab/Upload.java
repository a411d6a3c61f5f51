package io.ryry.audio.lab;

import io.ryry.input.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BooleanSupplier;

/**
 * A request body that is refused once it passes the limit, whether or not it stated its length. It ends early when the
 * turn is spent, because searching noise for a signal costs many times more than reading one.
 */
final class Upload extends InputStream {
    private final InputStream body;
    private final BooleanSupplier spent;
    private long taken;
    private boolean ended;
    private boolean cut;

    Upload(InputStream body, BooleanSupplier spent) {
        this.body = body;
        this.spent = spent;
    }

    boolean wasCut() {
        return cut;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        cut = cut || (!ended && spent.getAsBoolean());
        int got = cut ? -1 : body.read(bytes, offset, length);
        ended = got < 0;
        taken += Math.max(0, got);
        if (taken > LabLimits.WAV_BYTES) {
            throw new TooLargeException("the WAV file", LabLimits.WAV_BYTES, "bytes");
        }
        return got;
    }
}
