package io.ryry.audio.live;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.CodedPage;
import io.ryry.modem.LineFormat;
import io.ryry.order.StoryMarks;
import io.ryry.order.StoryVersions.Fact;
import io.ryry.service.OutageException;
import io.ryry.wire.Chunk;
import io.ryry.wire.Priority;
import io.ryry.wire.config.LiveConfig;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The endless text of one broadcast, a line at a time. At the end of any line a story can be broken into or ended, and a
 * mark then says so. It never waits for S3. Not thread-safe.
 */
final class LiveLines {
    /** News does not wait for a story that has longer than this to run, but a story that resumes gets as long. */
    private static final Duration LONG = Duration.ofMinutes(5);

    private static final int PAUSES_BETWEEN_IDENTS = 30;
    /** Morse has no mark, so its pauses are dead air. */
    private static final int SILENCES_BETWEEN_IDENTS = 3;

    private final ChannelRenderer renderer;
    private final CodedPage ident;
    private final LiveOrder order;
    private final Function<Chunk, CompletableFuture<Optional<CodedPage>>> scripts;
    private final Clock clock;
    /** The story on the air, and below it those that it broke into. */
    private final Deque<Playing> stories = new ArrayDeque<>();
    /** Lines of a mark or of the identification, which nothing breaks into. */
    private final Deque<byte[]> fixed = new ArrayDeque<>();

    private @Nullable Wanted wanted;
    private int pauses;

    private record Wanted(Chunk chunk, CompletableFuture<Optional<CodedPage>> script) {}

    private final class Playing {
        final Chunk chunk;
        /** A repeat holds up no news. */
        final Priority priority;

        final StoryMarks marks;
        final Deque<byte[]> lines;
        final Instant began = clock.instant();
        /** Until then only a higher priority breaks in. */
        Instant shieldedUntil = Instant.MIN;

        double secondsLeft;
        /** A mark has said that more comes later. */
        boolean interrupted;

        Playing(Chunk chunk, Priority priority, List<byte[]> page) {
            this.chunk = chunk;
            this.priority = priority;
            marks = renderer.marks(chunk.article());
            lines = new ArrayDeque<>(page);
            secondsLeft = page.stream().mapToDouble(renderer.signal()::seconds).sum();
        }

        byte[] nextLine() {
            byte[] line = lines.remove();
            secondsLeft -= renderer.signal().seconds(line);
            return line;
        }
    }

    LiveLines(
            ChannelRenderer renderer,
            CodedPage ident,
            LiveOrder order,
            Function<Chunk, CompletableFuture<Optional<CodedPage>>> scripts,
            Clock clock) {
        this.renderer = renderer;
        this.ident = ident;
        this.order = order;
        this.scripts = scripts;
        this.clock = clock;
    }

    /** The codes of the next line; empty for a pause. */
    Optional<byte[]> next() {
        if (!fixed.isEmpty()) {
            return Optional.of(fixed.remove());
        }
        Playing current = stories.peek();
        if (current != null && (current.lines.isEmpty() || markEnding(current))) {
            stories.pop();
            return Optional.ofNullable(fixed.poll());
        }
        Playing coming = ready();
        if (coming != null && current != null && !current.interrupted) {
            // What breaks in is chosen again after the mark, since it may be withdrawn meanwhile.
            current.interrupted = true;
            return mark(current.marks.interrupted());
        }
        if (coming != null) {
            if (current != null) {
                current.shieldedUntil = Instant.MAX;
            }
            order.began(coming.chunk);
            stories.push(coming);
            wanted = null;
            pauses = 0;
            return Optional.of(coming.nextLine());
        }
        if (current == null) {
            if (!config().fallsSilent()
                    && ++pauses % (renderer.signal().mode().isFsk() ? PAUSES_BETWEEN_IDENTS : SILENCES_BETWEEN_IDENTS)
                            == 2) {
                fixed.addAll(ident.lines());
            }
            return Optional.empty();
        }
        if (current.interrupted) {
            current.interrupted = false;
            current.shieldedUntil = clock.instant().plus(LONG);
            return mark(current.marks.continued());
        }
        return Optional.of(current.nextLine());
    }

    void takeOver(LiveLines former) {
        former.stories.descendingIterator().forEachRemaining(left -> {
            List<byte[]> rest = List.copyOf(left.lines);
            String text = String.join("", former.renderer.receiver().decodeEach(LineFormat.join(rest)))
                    .replace("\r", "");
            stories.push(new Playing(
                    left.chunk,
                    left.priority,
                    renderer.adapt(new CodedPage(text, rest), former.renderer.settings())
                            .lines()));
            stories.element().interrupted = left.interrupted;
            order.began(left.chunk);
        });
    }

    LiveConfig config() {
        return order.config();
    }

    boolean isBetweenStories() {
        return fixed.isEmpty() && stories.isEmpty();
    }

    /** Whether a story could begin now. It is chosen again when it does. */
    boolean hasStoryReady() {
        return ready() != null;
    }

    /** Starts to fetch what should go out at the next line end, if that is not the story on the air. */
    void lookAhead() {
        Playing current = stories.peek();
        Instant now = clock.instant();
        Chunk chunk = (current == null
                        ? order.next(now)
                        : order.breaking(current.chunk, fresh -> breaksInto(current, fresh, now), now))
                .orElse(null);
        if (chunk == null) {
            wanted = null;
        } else if (wanted == null
                || (!wanted.chunk().equals(chunk) && wanted.script().isDone())) {
            wanted = new Wanted(chunk, scripts.apply(chunk));
        }
    }

    private Optional<byte[]> mark(List<byte[]> lines) {
        fixed.addAll(lines);
        return Optional.ofNullable(fixed.poll());
    }

    /** Whether the story has been withdrawn or replaced. If so, the mark that says so is next. */
    private boolean markEnding(Playing story) {
        Fact ending = order.versions().ending(story.chunk.article().id()).orElse(null);
        if (ending != null && !story.interrupted) {
            fixed.addAll(story.marks.ended(ending));
        } else if (ending == Fact.WITHDRAWN) {
            // A replacement is marked as an update, which tells the reader enough.
            fixed.addAll(story.marks.withdrawnMeanwhile());
        }
        return ending != null;
    }

    /** The story that should begin now, if there is one and its words are at hand. */
    private @Nullable Playing ready() {
        lookAhead();
        Wanted fetched = wanted;
        if (fetched == null || !fetched.script().isDone()) {
            return null;
        }
        try {
            CodedPage script = fetched.script().join().orElse(null);
            if (order.versions().refusal(fetched.chunk().article()).isPresent()) {
                return null;
            }
            if (script != null && !script.lines().isEmpty()) {
                return begin(fetched.chunk(), script);
            }
            order.began(fetched.chunk());
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof OutageException)) {
                order.began(fetched.chunk());
            }
        }
        wanted = null;
        return null;
    }

    private Playing begin(Chunk chunk, CodedPage script) {
        StoryMarks marks = renderer.marks(chunk.article());
        List<byte[]> page = new ArrayList<>(script.lines());
        if (order.isRepeat(chunk)) {
            page.replaceAll(renderer::withoutBells);
        }
        if (order.isUnplayed(chunk) && order.versions().isUpdate(chunk.article())) {
            page.addAll(marks.headline(page), marks.update());
        } else if (order.isRepeat(chunk)) {
            page.addAll(marks.headline(page), marks.repeat());
        }
        return new Playing(
                chunk,
                order.isRepeat(chunk) ? Priority.ROUTINE : chunk.article().priority(),
                page);
    }

    private boolean breaksInto(Playing current, Chunk fresh, Instant now) {
        Priority onAir = current.priority;
        Priority coming = fresh.article().priority();
        boolean isLong = current.secondsLeft > (double) LONG.toSeconds();
        if (coming.compareTo(onAir) > 0) {
            return isLong || coming == Priority.FLASH;
        }
        // Or a batch of long stories would each break into the one before, and in a flood of news none would end.
        return isLong
                && onAir != Priority.FLASH
                && stories.size() == 1
                && fresh.rendered().isAfter(current.began)
                && !current.shieldedUntil.isAfter(now);
    }
}
