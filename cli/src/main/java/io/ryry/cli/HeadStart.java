package io.ryry.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Fills a new file with zeros, on the core that is idle while a long text is typeset. Most of the time of a write goes
 * on finding memory for the file, so writing over the zeros afterwards is faster than writing afresh.
 */
final class HeadStart implements Runnable {
    private static final int BLOCK = 1 << 18;
    private static final long LEAST_WORTHWHILE = 32L << 20;

    private final FileChannel file;
    private final long bytes;
    private final Thread thread = new Thread(this, "head start");
    private volatile boolean stopped;

    private HeadStart(FileChannel file, long bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    static HeadStart begin(FileChannel file, long bytes) {
        HeadStart headStart = new HeadStart(file, bytes);
        if (bytes >= LEAST_WORTHWHILE && Runtime.getRuntime().availableProcessors() > 1) {
            headStart.thread.start();
        }
        return headStart;
    }

    @Override
    public void run() {
        ByteBuffer zeros = ByteBuffer.allocateDirect(BLOCK);
        try {
            long position = 0;
            while (position < bytes && !stopped) {
                position += file.write(zeros.clear(), position);
            }
        } catch (IOException e) {
            // The real write meets the same fault, and reports it.
            stopped = true;
        }
    }

    /** No more zeros are written once this returns. */
    void stop() throws InterruptedIOException {
        stopped = true;
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("rendering was interrupted");
        }
    }
}
