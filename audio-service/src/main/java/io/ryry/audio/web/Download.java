package io.ryry.audio.web;

import io.ryry.audio.store.ObjectSpan;
import io.ryry.service.OutageException;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * One download, a block at a time: read on a worker, written on the event loop, and the next read only when the client
 * has taken it. A slow client so holds one block, and neither a thread nor a connection to S3.
 */
final class Download {
    private static final int BLOCK_BYTES = 128 * 1024;
    private static final long RETRY_MILLIS = 1_000;

    private final RoutingContext context;
    private final Function<ObjectSpan, byte[]> source;
    private final WorkerExecutor readers;
    private final Deque<ObjectSpan> spans;
    private final Runnable head;
    private final Duration stall;
    private final Runnable ended;
    private long watchdog = -1;
    private volatile boolean over;

    /** {@code head} sets the status and headers, once there is something to send. {@code ended} is called once. */
    Download(
            RoutingContext context,
            Function<ObjectSpan, byte[]> source,
            WorkerExecutor readers,
            List<ObjectSpan> spans,
            Runnable head,
            Duration stall,
            Runnable ended) {
        this.context = context;
        this.source = source;
        this.readers = readers;
        this.spans = new ArrayDeque<>(spans);
        this.head = head;
        this.stall = stall;
        this.ended = ended;
    }

    void start() {
        context.response().closeHandler(closed -> end());
        nextBlock();
    }

    private void nextBlock() {
        if (over) {
            return;
        }
        if (spans.isEmpty()) {
            end();
            context.response().end();
            return;
        }
        ObjectSpan span = spans.remove();
        int length = (int) Math.min(span.length(), BLOCK_BYTES);
        if (length < span.length()) {
            spans.addFirst(new ObjectSpan(span.key(), span.offset() + length, span.length() - length));
        }
        context.vertx().cancelTimer(watchdog);
        watchdog = context.vertx().setTimer(stall.toMillis(), timer -> fail(new OutageException("S3 is too slow")));
        read(span, length);
    }

    private void read(ObjectSpan span, int length) {
        readers.executeBlocking(
                        () -> over ? new byte[0] : source.apply(new ObjectSpan(span.key(), span.offset(), length)),
                        false)
                .onSuccess(this::write)
                .onFailure(failure -> {
                    // Once begun, a download waits out a restart of S3 for as long as it would wait for its client.
                    if (!over
                            && failure instanceof OutageException
                            && context.response().headWritten()) {
                        context.vertx().setTimer(RETRY_MILLIS, timer -> read(span, length));
                    } else {
                        fail(failure);
                    }
                });
    }

    private void write(byte[] block) {
        if (over) {
            return;
        }
        if (!context.response().headWritten()) {
            head.run();
        }
        context.response()
                .write(Buffer.buffer(block))
                .onSuccess(written -> nextBlock())
                .onFailure(this::fail);
    }

    private void fail(Throwable failure) {
        if (!over) {
            end();
            ErrorReplies.fail(context, failure);
        }
    }

    private void end() {
        if (!over) {
            over = true;
            context.vertx().cancelTimer(watchdog);
            ended.run();
        }
    }
}
