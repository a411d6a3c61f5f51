package io.ryry.audio.live;

import io.ryry.audio.chunk.ChannelRenderer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A channel's live stream: made once, in real time, and only while someone listens. */
final class LiveStream {
    static final int BLOCKS_PER_SECOND = 4;

    private static final long BLOCK_NANOS = 1_000_000_000L / BLOCKS_PER_SECOND;
    /** After a longer standstill, such as a suspended machine, the stream goes on from where it was. */
    private static final int MOST_CATCH_UP_BLOCKS = StreamBuffer.KEPT_BLOCKS / 2;
    /** Browsers and VLC connect, hang up and connect again, which should not cost them the article. */
    private static final int LINGER_BLOCKS = BLOCKS_PER_SECOND;

    private final ChannelRenderer renderer;
    private final Supplier<LivePlayer> players;
    private final StreamBuffer wav = new StreamBuffer();
    private final StreamBuffer mp3 = new StreamBuffer();
    private final Deque<byte[]> recent = new ArrayDeque<>();
    private @Nullable LivePlayer player;
    private @Nullable Mp3Encoder encoder;
    private long dueNanos;
    private long blocks;
    private int unheardBlocks;

    LiveStream(ChannelRenderer renderer, Supplier<LivePlayer> players) {
        this.renderer = renderer;
        this.players = players;
    }

    StreamBuffer buffer(StreamEncoding encoding) {
        return encoding == StreamEncoding.MP3 ? mp3 : wav;
    }

    int listeners() {
        return wav.listeners() + mp3.listeners();
    }

    /** Makes the blocks that are due by this reading of a monotonic clock. One thread calls it, several times a block. */
    void tick(long nanos) {
        LivePlayer playing = player;
        if (playing == null) {
            if (listeners() == 0) {
                return;
            }
            playing = players.get();
            player = playing;
            dueNanos = nanos - StreamBuffer.HEAD_START_BLOCKS * BLOCK_NANOS;
        }
        dueNanos = Math.max(dueNanos, nanos - MOST_CATCH_UP_BLOCKS * BLOCK_NANOS);
        if (dueNanos > nanos) {
            return;
        }
        for (; dueNanos <= nanos; dueNanos += BLOCK_NANOS) {
            publish(playing.read(nextBlockBytes()));
            unheardBlocks = listeners() == 0 ? unheardBlocks + 1 : 0;
        }
        wav.wakeListeners();
        mp3.wakeListeners();
        if (unheardBlocks > LINGER_BLOCKS) {
            stop();
        }
    }

    /** Hangs up on everyone. The next listener starts it afresh. */
    void abort() {
        wav.dropListeners();
        mp3.dropListeners();
        stop();
    }

    private void stop() {
        player = null;
        encoder = null;
        unheardBlocks = 0;
        recent.clear();
        wav.restart();
        mp3.restart();
    }

    private void publish(byte[] pcm) {
        wav.add(pcm);
        if (mp3.listeners() == 0) {
            encoder = null;
            mp3.restart();
        } else {
            if (encoder == null) {
                encoder = new Mp3Encoder(
                        renderer.signal().rate(), renderer.signal().bits());
                for (byte[] earlier : recent) {
                    mp3.add(encoder.encode(earlier));
                }
            }
            mp3.add(encoder.encode(pcm));
        }
        recent.add(pcm);
        if (recent.size() > StreamBuffer.HEAD_START_BLOCKS) {
            recent.remove();
        }
    }

    /** Blocks differ by a sample where the rate is not a multiple of their number, so that the stream keeps time. */
    private int nextBlockBytes() {
        long rate = renderer.signal().rate();
        long start = blocks * rate / BLOCKS_PER_SECOND;
        blocks++;
        return (int) (blocks * rate / BLOCKS_PER_SECOND - start) * renderer.bytesPerSample();
    }
}
