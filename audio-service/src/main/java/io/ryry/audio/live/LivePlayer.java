package io.ryry.audio.live;

import io.ryry.audio.chunk.ChannelRenderer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The endless audio of one broadcast. It is rendered from line codes as it is needed, so it survives a change of
 * settings. Not thread-safe.
 */
final class LivePlayer {
    static final int PAUSE_SECONDS = 1;

    private static final double OPENING_SECONDS = 2;

    /** What a stream that falls silent has sent last. */
    private enum Sent {
        REST,
        LEAD,
        TEXT
    }

    private final ChannelRenderer renderer;
    private final LiveLines lines;
    private final Deque<byte[]> restOfLine = new ArrayDeque<>();

    private byte[] piece;
    private int position;
    private boolean ending;
    private boolean paused = true;
    private Sent last = Sent.REST;

    LivePlayer(ChannelRenderer renderer, LiveLines lines) {
        this.renderer = renderer;
        this.lines = lines;
        this.piece = rest(OPENING_SECONDS);
        lines.lookAhead();
    }

    /** Makes {@link #read} come up short at the end of this line. */
    void endAtLineEnd() {
        ending = true;
    }

    /** Goes on with the stories that a player with other settings has left unfinished. */
    void takeOver(LivePlayer former) {
        lines.takeOver(former.lines);
        if (!lines.isBetweenStories()) {
            // Silence would stop a motor in the middle of the story.
            piece = renderer.idle(OPENING_SECONDS);
        }
    }

    /** The next so many bytes of PCM. */
    byte[] read(int bytes) {
        byte[] block = new byte[bytes];
        int filled = 0;
        while (filled < bytes) {
            if (position == piece.length) {
                if (ending && restOfLine.isEmpty()) {
                    return Arrays.copyOf(block, filled);
                }
                piece = nextPiece();
                position = 0;
            }
            int length = Math.min(bytes - filled, piece.length - position);
            System.arraycopy(piece, position, block, filled, length);
            position += length;
            filled += length;
        }
        if (piece.length - position <= 2 * bytes) {
            lines.lookAhead();
        }
        return block;
    }

    /** What the stream carries when it has nothing to say. */
    byte[] rest(double seconds) {
        return lines.config().fallsSilent() ? renderer.silence(seconds) : renderer.idle(seconds);
    }

    /** Each story has a lead of its own, since the end of the one before may have switched the machine off. */
    private byte[] betweenStories() {
        if (last == Sent.TEXT) {
            last = Sent.REST;
            return renderer.tail(PAUSE_SECONDS);
        }
        if (lines.hasStoryReady()) {
            last = Sent.LEAD;
            paused = false;
            return renderer.lead(lines.config().lead().toMillis() / 1000.0);
        }
        return rest(PAUSE_SECONDS);
    }

    private byte[] nextPiece() {
        while (restOfLine.isEmpty()) {
            if (lines.config().fallsSilent() && lines.isBetweenStories() && last != Sent.LEAD) {
                return betweenStories();
            }
            last = Sent.TEXT;
            byte[] line = lines.next().orElse(null);
            if (line == null) {
                paused = true;
                return renderer.idle(PAUSE_SECONDS);
            }
            if (paused) {
                paused = false;
                restOfLine.addAll(renderer.afterPause());
            }
            restOfLine.addAll(renderer.pieces(List.of(line)));
        }
        return renderer.render(restOfLine.remove());
    }
}
