package io.ryry.audio.live;

import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.util.function.Consumer;

/** One connection to a feed. Its state belongs to the connection's event loop, and it has one write under way at most. */
final class ListenerConnection implements StreamBuffer.Reader {
    private final StreamBuffer buffer;
    private final Context loop;
    private final HttpServerResponse response;
    private final Runnable hangUp;
    private final Consumer<Boolean> ended;
    private long next;
    private boolean writing;
    private boolean gone;

    /** {@code ended} is called once, with true if the listener was dropped for being slow. */
    ListenerConnection(
            StreamBuffer buffer, Context loop, HttpServerResponse response, Runnable hangUp, Consumer<Boolean> ended) {
        this.buffer = buffer;
        this.loop = loop;
        this.response = response;
        this.hangUp = hangUp;
        this.ended = ended;
    }

    void start(long firstBlock, Buffer header) {
        next = firstBlock;
        response.closeHandler(closed -> end(false));
        write(header);
    }

    @Override
    public void wake() {
        loop.runOnContext(woken -> pump());
    }

    @Override
    public void drop() {
        loop.runOnContext(woken -> end(false));
    }

    private void pump() {
        if (gone) {
            return;
        }
        if (buffer.hasForgotten(next)) {
            end(true);
            return;
        }
        Buffer block = writing ? null : buffer.block(next);
        if (block != null) {
            next++;
            write(block);
        }
    }

    private void write(Buffer bytes) {
        writing = true;
        response.write(bytes).onComplete(written -> {
            writing = false;
            if (written.succeeded()) {
                pump();
            } else {
                end(false);
            }
        });
    }

    private void end(boolean slow) {
        if (!gone) {
            gone = true;
            buffer.leave(this);
            hangUp.run();
            ended.accept(slow);
        }
    }
}
