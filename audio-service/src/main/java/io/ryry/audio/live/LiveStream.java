package io.ryry.audio.live;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.mp3.Mp3Encoder;
import io.ryry.modem.SignalSettings;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A channel's live stream: made once, in real time, and only while someone listens. */
final class LiveStream {
    static final int BLOCKS_PER_SECOND = 4;

    private static final long BLOCK_NANOS = 1_000_000_000L / BLOCKS_PER_SECOND;
    /** The listening page plays all that it gets, so this is how far it is behind. */
    private static final int WAV_HEAD_START = 2 * BLOCKS_PER_SECOND;
    /** Chromium's audio element reads 32 KB at a time, which is over 8 s at the lowest bit rate. */
    private static final int MP3_HEAD_START = 10 * BLOCKS_PER_SECOND;
    /** Browsers and VLC connect, hang up and connect again, which should not cost them the article. */
    private static final int LINGER_BLOCKS = BLOCKS_PER_SECOND;

    private final StreamBuffer wav = new StreamBuffer(WAV_HEAD_START);
    private final StreamBuffer mp3 = new StreamBuffer(MP3_HEAD_START);
    private final Deque<byte[]> recent = new ArrayDeque<>();
    private volatile ChannelRenderer renderer;
    private Supplier<LivePlayer> players;
    private @Nullable LivePlayer player;
    private @Nullable Mp3Encoder encoder;
    private long dueNanos;
    private long blocks;
    private int unheardBlocks;
    private int unheardMp3Blocks;

    LiveStream(ChannelRenderer renderer, Supplier<LivePlayer> players) {
        this.renderer = renderer;
        this.players = players;
    }

    SignalSettings signal() {
        return renderer.signal();
    }

    /** Changes to edited settings at the end of the line. Listeners stay, unless the sample format is another. */
    void follow(ChannelRenderer edited, Supplier<LivePlayer> editedPlayers) {
        boolean joins =
                edited.signal().rate() == signal().rate() && edited.signal().bits() == signal().bits();
        renderer = edited;
        players = editedPlayers;
        if (!joins) {
            abort();
        } else if (player != null) {
            player.endAtLineEnd();
        }
    }

    StreamBuffer buffer(StreamEncoding encoding) {
        return encoding == StreamEncoding.MP3 ? mp3 : wav;
    }

    /** For the thread that ticks. */
    boolean isPlaying() {
        return player != null;
    }

    int listeners() {
        return wav.listeners() + mp3.listeners();
    }

    /** Makes the blocks that are due by this reading of a monotonic clock. One thread calls it, several times a block. */
    void tick(long nanos) {
        if (player == null) {
            if (listeners() == 0) {
                return;
            }
            player = players.get();
            dueNanos = nanos - (wav.listeners() > 0 ? WAV_HEAD_START : MP3_HEAD_START) * BLOCK_NANOS;
        }
        // After a longer standstill, such as a suspended machine, the stream goes on from where it was.
        dueNanos = Math.max(dueNanos, nanos - MP3_HEAD_START * BLOCK_NANOS);
        if (dueNanos > nanos) {
            return;
        }
        // A long head start takes a few ticks, so that the first article has been read before most of it is made.
        for (int made = 0; made <= WAV_HEAD_START && dueNanos <= nanos; made++, dueNanos += BLOCK_NANOS) {
            publish(read(nextBlockBytes()));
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

    private byte[] read(int bytes) {
        LivePlayer playing = Objects.requireNonNull(player);
        byte[] block = playing.read(bytes);
        if (block.length == bytes) {
            return block;
        }
        LivePlayer next = players.get();
        next.takeOver(playing);
        player = next;
        return ByteBuffer.allocate(bytes)
                .put(block)
                .put(next.read(bytes - block.length))
                .array();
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
        unheardMp3Blocks = mp3.listeners() == 0 ? unheardMp3Blocks + 1 : 0;
        if (encoder == null && unheardMp3Blocks == 0) {
            encoder = startMp3(Objects.requireNonNull(player));
        } else if (unheardMp3Blocks > MP3_HEAD_START) {
            // Until now, going on has cost less than a new head start would.
            encoder = null;
            mp3.restart();
        }
        if (encoder != null) {
            mp3.add(encoder.encode(pcm));
        }
        recent.add(pcm);
        if (recent.size() > MP3_HEAD_START) {
            recent.remove();
        }
    }

    /** If the stream has only just started for a WAV listener, mark or silence makes up what the head start lacks. */
    private Mp3Encoder startMp3(LivePlayer playing) {
        Mp3Encoder fresh =
                new Mp3Encoder(renderer.signal().rate(), renderer.signal().bits());
        int lacking = wav.listeners() == 0 ? 0 : MP3_HEAD_START - recent.size();
        byte[] rest = playing.rest((double) lacking / BLOCKS_PER_SECOND);
        int size = renderer.signal().rate() / BLOCKS_PER_SECOND * renderer.bytesPerSample();
        for (int at = 0; at < rest.length; at += size) {
            mp3.add(fresh.encode(Arrays.copyOfRange(rest, at, Math.min(at + size, rest.length))));
        }
        recent.forEach(earlier -> mp3.add(fresh.encode(earlier)));
        return fresh;
    }

    /** Blocks differ by a sample where the rate is not a multiple of their number, so that the stream keeps time. */
    private int nextBlockBytes() {
        long rate = renderer.signal().rate();
        long start = blocks * rate / BLOCKS_PER_SECOND;
        blocks++;
        return (int) (blocks * rate / BLOCKS_PER_SECOND - start) * renderer.bytesPerSample();
    }
}
