package io.ryry.modem;

import io.ryry.modem.Modulator.Part;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.jspecify.annotations.Nullable;

/** A whole transmission as a WAV file: lead-in, codes and tail. Beyond 4 GiB it is RF64, the 64-bit form of WAV. */
public final class Recording {
    /** Large enough that system calls cost little, small enough to stay in the processor's cache. */
    private static final int FILE_BLOCK = 1 << 16;

    private final SignalSettings settings;
    private final Renderer renderer;
    private final byte[] codes;
    private final long lead;
    private final long text;
    private final long tail;

    public Recording(SignalSettings settings, byte[] codes) {
        this.settings = settings;
        this.codes = codes.clone();
        renderer = new Renderer(settings);
        lead = renderer.leadSamples(settings.leadSeconds());
        text = renderer.samples(codes);
        tail = renderer.tailSamples(settings.tailSeconds());
    }

    public long samples() {
        return lead + text + tail;
    }

    /** The size of the file, with its header. */
    public long bytes() {
        return header().length + bytes(samples());
    }

    public boolean isRf64() {
        return samples() > Wav.maxSamples(settings.bits());
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(header());
        renderer.lead(settings.leadSeconds(), out);
        renderer.render(codes, out);
        renderer.tail(settings.tailSeconds(), out);
    }

    /**
     * Replaces the content of a file with the same bytes, faster: one thread renders while the other writes. More threads would
     * gain nothing, because the system takes one write to a file at a time.
     */
    public void writeTo(FileChannel file) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(header());
        while (header.hasRemaining()) {
            file.write(header, header.position());
        }
        long start = header.limit();
        write(List.of(renderer.leadPart(settings.leadSeconds())), file, start);
        write(renderer.parts(codes), file, start + bytes(lead));
        write(List.of(renderer.tailPart(settings.tailSeconds())), file, start + bytes(lead + text));
        file.truncate(bytes());
    }

    private void write(List<Part> parts, FileChannel file, long offset) throws IOException {
        Queue<Part> waiting = new ArrayBlockingQueue<>(parts.size() + 1, false, parts);
        Worker first = new Worker(waiting, file, offset);
        if (parts.size() > 1) {
            Worker second = new Worker(waiting, file, offset);
            Thread thread = new Thread(second, "render");
            thread.start();
            first.run();
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("rendering was interrupted");
            }
            first.check();
            second.check();
        } else {
            first.run();
            first.check();
        }
    }

    private byte[] header() {
        return Wav.headerOfAnySize(settings.rate(), settings.bits(), samples());
    }

    private long bytes(long samples) {
        return samples * settings.bits() / 8;
    }

    private final class Worker implements Runnable {
        private final Queue<Part> waiting;
        private final SampleBlocks samples;
        private @Nullable IOException failure;
        private boolean finished;

        Worker(Queue<Part> waiting, FileChannel file, long offset) {
            this.waiting = waiting;
            samples = renderer.gatherer(FILE_BLOCK, (block, count, position) -> {
                ByteBuffer bytes = ByteBuffer.wrap(block, 0, count);
                while (bytes.hasRemaining()) {
                    file.write(bytes, offset + position + bytes.position());
                }
            });
        }

        @Override
        public void run() {
            try {
                for (Part part = waiting.poll(); part != null; part = waiting.poll()) {
                    samples.render(part);
                }
                finished = true;
            } catch (IOException e) {
                failure = e;
            } finally {
                waiting.clear();
            }
        }

        void check() throws IOException {
            if (!finished) {
                throw failure != null ? failure : new IOException("rendering stopped before its end");
            }
        }
    }
}
