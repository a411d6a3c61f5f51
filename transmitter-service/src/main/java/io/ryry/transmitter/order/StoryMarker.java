package io.ryry.transmitter.order;

import io.ryry.input.Options;
import io.ryry.order.StoryMarks;
import io.ryry.order.StoryVersions;
import io.ryry.order.StoryVersions.Fact;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Knows which story the paper ends with, and so which of the {@link StoryMarks} must go out before any other text. */
public final class StoryMarker {
    private static final String NONE = "-";

    /** Codes to send in an item's format, and what is so once they have gone. With no codes it is so at once. */
    record Mark(List<byte[]> lines, Runnable sent, boolean endsStory) {
        Mark(List<byte[]> lines, Runnable sent) {
            this(lines, sent, false);
        }
    }

    private final ItemQueue queue;
    private final Note<String> openItem;
    private final UnconfirmedLines lines;
    private final StoryVersions versions;
    private final FormatChoice formats;
    private String markedAsUpdate = NONE;
    private String stoppedOnce = NONE;
    private List<?> cachedFor = List.of();
    private List<byte[]> cached = List.of();

    public StoryMarker(
            ItemQueue queue, StoryVersions versions, JournalNotes notes, UnconfirmedLines lines, FormatChoice formats) {
        this.lines = lines;
        this.queue = queue;
        this.openItem = notes.text("open-item");
        this.versions = versions;
        this.formats = formats;
        if (openItem.get().isEmpty()) {
            // A journal from before the marks has no note.
            queue.firstStarted().ifPresent(this::opens);
        }
    }

    /** The story that the paper ends with, if it is unfinished and no mark says so. */
    @Nullable
    WaitingItem open() {
        return lines.get(openItem.get().orElse(NONE));
    }

    /** Other text has come onto the paper, so a story that goes on must say which it is. */
    public void paperMoved() {
        openItem.set(NONE);
        markedAsUpdate = NONE;
    }

    /**
     * Whoever stops a story does not want the rest. But BREAK may be a loose wire, or meant for the story before. So a
     * warning, the operator's own text and a story that has hardly begun are only interrupted, the first time.
     */
    void stopOpen() {
        WaitingItem open = open();
        if (open == null) {
            return;
        }
        StoredItem item = open.item();
        boolean ordinary = item.kind() == AsRun.Kind.NEWS && item.priority().compareTo(Priority.BULLETIN) < 0;
        if ((ordinary && open.line() > 1) || stoppedOnce.equals(item.id())) {
            queue.drop(item.id(), "stopped by BREAK");
        }
        stoppedOnce = item.id();
    }

    void opens(WaitingItem waiting) {
        openItem.set(waiting.item().id());
    }

    void wentOut(String articleId) {
        versions.wentOut(articleId);
    }

    boolean hasEnded(WaitingItem waiting) {
        return ending(waiting).isPresent();
    }

    /** Kept, since its length is asked for at every line. */
    List<byte[]> interrupted(WaitingItem waiting) {
        List<?> key = List.of(waiting.item().id(), formats.of(waiting));
        if (!key.equals(cachedFor)) {
            cachedFor = key;
            cached = marks(waiting).interrupted();
        }
        return cached;
    }

    /** Ends the open story, for now or for good. */
    Mark closing(WaitingItem open) {
        return ending(open)
                .map(ending -> new Mark(marks(open).ended(ending), () -> drop(open, ending), true))
                .orElseGet(() -> new Mark(interrupted(open), () -> openItem.set(NONE)));
    }

    /** What must come before the item's next line, or in its place. */
    Optional<Mark> before(WaitingItem waiting) {
        StoredItem item = waiting.item();
        Fact ending = ending(waiting).orElse(null);
        if (ending != null) {
            // A replacement is marked as an update, which tells the reader enough.
            boolean tell = ending == Fact.WITHDRAWN && waiting.line() > 0;
            return Optional.of(new Mark(
                    tell ? marks(waiting).withdrawnMeanwhile() : List.of(), () -> drop(waiting, ending), true));
        }
        if (waiting.line() > 0 && !openItem.get().orElse(NONE).equals(item.id())) {
            return Optional.of(new Mark(marks(waiting).continued(), () -> opens(waiting)));
        }
        if (versions.isUpdate(item.heading())
                && !markedAsUpdate.equals(item.id())
                && waiting.line() == new StoryMarks(waiting.format(), item.heading()).headline(item.lines())) {
            return Optional.of(new Mark(marks(waiting).update(), () -> {
                markedAsUpdate = item.id();
                opens(waiting);
            }));
        }
        return Optional.empty();
    }

    private Optional<Fact> ending(WaitingItem waiting) {
        return Optional.ofNullable(waiting.item().articleId()).flatMap(versions::ending);
    }

    private void drop(WaitingItem waiting, Fact ending) {
        queue.drop(waiting.item().id(), Options.name(ending));
    }

    private StoryMarks marks(WaitingItem waiting) {
        return new StoryMarks(formats.of(waiting), waiting.item().heading());
    }
}
