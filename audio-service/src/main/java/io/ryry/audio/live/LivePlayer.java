package io.ryry.audio.live;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.CodedPage;
import io.ryry.service.OutageException;
import io.ryry.wire.Chunk;
import io.ryry.wire.Priority;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The endless audio of one broadcast, a line at a time. It is rendered from the stored line codes, so it never waits for
 * S3, survives a change of settings, and can break off for a flash at the end of any line. Not thread-safe.
 */
final class LivePlayer {
    private static final double OPENING_SECONDS = 2;
    private static final double PAUSE_SECONDS = 1;
    /** Fresh news does not wait for an article that has longer than this to run. */
    private static final double LONG_SECONDS = 300;

    private static final int PAUSES_BETWEEN_IDENTS = 30;
    /** Morse has no mark, so its pauses are dead air. */
    private static final int SILENCES_BETWEEN_IDENTS = 3;

    private final ChannelRenderer renderer;
    private final CodedPage ident;
    private final LiveOrder liveOrder;
    private final Function<Chunk, CompletableFuture<Optional<CodedPage>>> scripts;
    private final Clock clock;
    /** The item on the air, and below it those that it broke into. */
    private final Deque<Item> items = new ArrayDeque<>();

    private @Nullable Wanted wanted;
    private byte[] piece;
    private int position;
    private int pauses;

    private record Wanted(Chunk chunk, CompletableFuture<Optional<CodedPage>> script) {}

    /** An article, or with no chunk the station's identification. */
    private final class Item {
        final @Nullable Chunk chunk;
        final Deque<byte[]> lines;
        final Deque<byte[]> pieces = new ArrayDeque<>();
        final Instant began = clock.instant();
        double secondsLeft;

        Item(@Nullable Chunk chunk, CodedPage script) {
            this.chunk = chunk;
            this.lines = new ArrayDeque<>(script.lines());
            this.secondsLeft = script.lines().stream()
                    .mapToDouble(renderer.signal()::seconds)
                    .sum();
        }
    }

    LivePlayer(
            ChannelRenderer renderer,
            CodedPage ident,
            LiveOrder liveOrder,
            Function<Chunk, CompletableFuture<Optional<CodedPage>>> scripts,
            Clock clock) {
        this.renderer = renderer;
        this.ident = ident;
        this.liveOrder = liveOrder;
        this.scripts = scripts;
        this.clock = clock;
        this.piece = renderer.idle(OPENING_SECONDS);
        lookAhead();
    }

    /** The next so many bytes of PCM. */
    byte[] read(int bytes) {
        byte[] block = new byte[bytes];
        int filled = 0;
        while (filled < bytes) {
            if (position == piece.length) {
                piece = nextPiece();
                position = 0;
            }
            int length = Math.min(bytes - filled, piece.length - position);
            System.arraycopy(piece, position, block, filled, length);
            position += length;
            filled += length;
        }
        if (piece.length - position <= 2 * bytes) {
            lookAhead();
        }
        return block;
    }

    private byte[] nextPiece() {
        Item current = items.peek();
        if (current != null && !current.pieces.isEmpty()) {
            return renderer.render(current.pieces.remove());
        }
        if (current != null && current.lines.isEmpty()) {
            items.pop();
            return renderer.idle(PAUSE_SECONDS);
        }
        startWanted();
        current = items.peek();
        if (current == null) {
            if (++pauses % (renderer.signal().mode().isFsk() ? PAUSES_BETWEEN_IDENTS : SILENCES_BETWEEN_IDENTS) == 2) {
                items.push(new Item(null, ident));
            }
            return renderer.idle(PAUSE_SECONDS);
        }
        byte[] line = current.lines.remove();
        current.secondsLeft -= renderer.signal().seconds(line);
        current.pieces.addAll(renderer.pieces(List.of(line)));
        return current.pieces.isEmpty() ? new byte[0] : renderer.render(current.pieces.remove());
    }

    /** Starts to fetch what should go out at the next line end, if that is not the item on the air. */
    private void lookAhead() {
        Item current = items.peek();
        Optional<Chunk> choice = current == null || current.chunk == null
                ? liveOrder.next(clock.instant())
                : liveOrder.fresh(clock.instant(), fresh -> breaksInto(current, fresh));
        Chunk chunk = choice.orElse(null);
        if (chunk == null) {
            wanted = null;
        } else if (wanted == null
                || (!wanted.chunk().equals(chunk) && wanted.script().isDone())) {
            wanted = new Wanted(chunk, scripts.apply(chunk));
        }
    }

    private void startWanted() {
        lookAhead();
        Wanted ready = wanted;
        if (ready == null || !ready.script().isDone()) {
            return;
        }
        wanted = null;
        Optional<CodedPage> script;
        try {
            script = ready.script().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutageException) {
                return;
            }
            script = Optional.empty();
        }
        liveOrder.played(ready.chunk());
        script.filter(words -> !words.lines().isEmpty()).ifPresent(words -> {
            items.removeIf(item -> item.chunk == null);
            items.push(new Item(ready.chunk(), words));
            pauses = 0;
        });
    }

    private boolean breaksInto(Item current, Chunk fresh) {
        Priority onAir = current.chunk == null
                ? Priority.ROUTINE
                : current.chunk.article().priority();
        Priority coming = fresh.article().priority();
        boolean isLong = current.secondsLeft > LONG_SECONDS;
        if (coming.compareTo(onAir) > 0) {
            return isLong || coming == Priority.FLASH;
        }
        // Or a batch of long articles would each break into the one before.
        return isLong
                && onAir != Priority.FLASH
                && items.size() == 1
                && fresh.rendered().isAfter(current.began);
    }
}
