package io.ryry.audio.edition;

import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.chunk.ChunkOrder;
import io.ryry.audio.chunk.ChunkRecord;
import io.ryry.audio.chunk.ChunkStore;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.story.ChangeStore;
import io.ryry.order.StoryVersions;
import io.ryry.wire.Chunk;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a channel's editions: regular ones by the clock, and an extra one when the latest lacks breaking news or holds a
 * story that has ended. An extra edition stands in for the regular one, and uses up no news of the next.
 */
public final class EditionCutter {
    private static final Logger LOG = Logger.getLogger(EditionCutter.class);

    private final ChannelRenderer renderer;
    private final ChunkOrder order;
    private final ChunkCatalog catalog;
    private final ChunkStore store;
    private final ChangeStore changes;
    private final EditionStore editionStore;
    private final EditionWriter writer;
    private final EditionTimer timer;
    private final ObjectPins pins;
    private final Clock clock;

    /** The catalog's revision and the edition's number at which there was no room for what calls for an extra. */
    private List<Long> fruitless = List.of();

    /** A chunk on offer has lost its record, or another instance has replaced it. */
    private static final class Vanished extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public EditionCutter(
            ChunkOrder order,
            ChunkCatalog catalog,
            ChunkStore store,
            ChangeStore changes,
            EditionStore editionStore,
            EditionWriter writer,
            EditionTimer timer,
            ObjectPins pins,
            Clock clock) {
        this.renderer = writer.renderer();
        this.order = order;
        this.catalog = catalog;
        this.store = store;
        this.changes = changes;
        this.editionStore = editionStore;
        this.writer = writer;
        this.timer = timer;
        this.pins = pins;
        this.clock = clock;
    }

    /** An instance that is alone need not ask the bucket whether another has cut an edition. */
    public synchronized void cutIfDue(boolean alone) {
        if (!alone) {
            editionStore.catchUp();
        }
        Draft look = new Draft(editionStore.position());
        if (look.isRegularDue() || look.isExtraDue()) {
            attempt(look.number, draft -> {
                if (draft.isRegularDue()) {
                    draft.cutRegular(draft.openUntil());
                } else if (draft.isExtraDue()) {
                    draft.cutExtra();
                }
            });
        }
    }

    /** The new edition, which may be that of an instance that was quicker; empty if there is no fresh news. */
    public synchronized Optional<Edition> cutNow() {
        editionStore.refresh();
        long next = editionStore.nextNumber();
        attempt(next, draft -> draft.cutRegular(null));
        return editionStore.latest().filter(edition -> edition.number() >= next);
    }

    private void attempt(long number, Consumer<Draft> cut) {
        editionStore.refresh();
        changes.catchUp();
        boolean settled = false;
        while (!settled) {
            try {
                Draft draft = new Draft(editionStore.position());
                if (draft.number == number) {
                    cut.accept(draft);
                }
                settled = true;
            } catch (Vanished e) {
                LOG.debug("choosing again without a chunk that has gone");
            }
        }
    }

    /** One look at what the next edition could be. */
    private final class Draft {
        final long number;
        final Instant now = clock.instant();
        final List<Long> state;
        final @Nullable Edition latest;
        final Set<String> inLatest;
        final AiredChunks aired;
        final StoryVersions versions;
        final List<Chunk> onOffer;
        final List<Chunk> unaired;
        final Map<String, ChunkRecord> records = new HashMap<>();

        Draft(EditionStore.Position position) {
            latest = position.latest();
            number = latest == null ? 1 : latest.number() + 1;
            state = List.of(catalog.revision(), number);
            inLatest = latest == null ? Set.of() : Set.copyOf(latest.articleIds());
            aired = position.aired();
            versions = changes.known().at(position.wentOut());
            onOffer = catalog.stream()
                    .filter(chunk -> renderer.has(chunk.settings())
                            && !chunk.article().expiredAt(now)
                            && versions.refusal(chunk.article()).isEmpty())
                    .toList();
            unaired = onOffer.stream().filter(chunk -> !aired.has(chunk)).toList();
        }

        boolean isRegularDue() {
            return (latest != null && hasEdition())
                    ? timer.isDue(latest.cut(), unaired, now)
                    : EditionTimer.hasSettled(unaired, now) || unaired.stream().anyMatch(planner(aired)::isBreaking);
        }

        boolean isExtraDue() {
            if (latest == null || !hasEdition() || state.equals(fruitless)) {
                return hasEndedStory();
            }
            return hasEndedStory()
                    || EditionTimer.mayRecut(latest, lacking(this::isEarly), now)
                    || (EditionTimer.mayFollow(latest, now)
                            && !lacking(planner(aired)::isBreaking).isEmpty());
        }

        /** Until when arriving news belongs in the regular edition that is cut now. */
        @Nullable
        Instant openUntil() {
            Instant until = (latest != null && hasEdition()) ? latest.openUntil() : timer.endOfFirstPolls(now);
            return (until != null && until.isAfter(now)) ? until : null;
        }

        void cutRegular(@Nullable Instant openUntil) {
            EditionPlanner planner = planner(aired);
            List<ChunkExcerpt> excerpts = planner.choose(onOffer);
            if (!excerpts.isEmpty()) {
                publish(planner, excerpts, excerpts, null, openUntil);
            }
        }

        void cutExtra() {
            Edition last = Objects.requireNonNull(latest);
            EditionPlanner planner = planner(aired.beforeNews());
            List<ChunkExcerpt> anew = lacking(this::isEarly).isEmpty() ? List.of() : planner.choose(onOffer);
            if (adds(anew, this::isEarly)) {
                publish(planner, anew, anew, last.regularName(), last.openUntil());
                return;
            }
            List<ChunkExcerpt> revised = planner.revise(onOffer, inLatest);
            if (hasEndedStory() || adds(revised, planner::isBreaking)) {
                List<ChunkExcerpt> news = revised.stream()
                        .filter(excerpt -> aired.asNews(excerpt.chunk()).isPresent())
                        .toList();
                publish(planner, revised, news, last.regularName(), last.openUntil());
            } else {
                fruitless = state;
            }
        }

        /** Receivers that are set for new settings cannot read an edition with the old ones, so it counts as none. */
        private boolean hasEdition() {
            return latest != null && !inLatest.isEmpty() && renderer.has(latest.settings());
        }

        private boolean hasEndedStory() {
            return inLatest.stream().anyMatch(id -> versions.ending(id).isPresent());
        }

        /** Whether the chunk came with the first polls, and missed the first edition only by being slow. */
        private boolean isEarly(Chunk chunk) {
            Instant until = latest == null ? null : latest.openUntil();
            return until != null && chunk.article().received().isBefore(until);
        }

        private List<Chunk> lacking(Predicate<Chunk> wanted) {
            return unaired.stream().filter(wanted).filter(this::isLacking).toList();
        }

        private boolean adds(List<ChunkExcerpt> excerpts, Predicate<Chunk> wanted) {
            return excerpts.stream().map(ChunkExcerpt::chunk).anyMatch(Set.copyOf(lacking(wanted))::contains);
        }

        /** What an earlier cut has seen and found no room for calls for no further one. */
        private boolean isLacking(Chunk chunk) {
            return !inLatest.contains(chunk.article().id())
                    && latest != null
                    && EditionTimer.mayHaveMissed(latest, chunk, now);
        }

        private EditionPlanner planner(AiredChunks before) {
            EditionMarks marks = new EditionMarks(renderer, before, versions, writer.room());
            return new EditionPlanner(
                    writer.room(), before, order, marks, chunk -> record(chunk).pieces());
        }

        /** Of the excerpts, only those in {@code news} count as aired from now on. */
        private void publish(
                EditionPlanner planner,
                List<ChunkExcerpt> excerpts,
                List<ChunkExcerpt> news,
                @Nullable String revises,
                @Nullable Instant openUntil) {
            try (ObjectPins.Pin pin = pins.pin(
                    excerpts.stream().map(excerpt -> excerpt.chunk().key()).toList())) {
                Edition edition = writer.print(
                        new EditionWriter.Issue(number, now.truncatedTo(ChronoUnit.MILLIS), revises, openUntil),
                        excerpts,
                        planner.marks(),
                        this::record);
                AiredChunks after = planner.aired()
                        .after(news, catalog.all(), editionStore.chunkIds())
                        .withArticles(edition.articleIds());
                if (editionStore.publish(edition, after)) {
                    LOG.infof(
                            "%s %s cut for %s: %d articles, %d s",
                            revises == null ? "edition" : "extra edition",
                            edition.name(),
                            writer.keys().channel(),
                            excerpts.size(),
                            Math.round(edition.seconds()));
                }
            }
        }

        private ChunkRecord record(Chunk chunk) {
            return records.computeIfAbsent(
                    chunk.id(),
                    id -> store.recordOf(chunk.key()).filter(store::ensureAudio).orElseThrow(() -> {
                        LOG.warnf(
                                "article %s is left out of an edition of %s: its chunk is gone or replaced",
                                chunk.article().id(), chunk.channel());
                        catalog.remove(chunk);
                        return new Vanished();
                    }));
        }
    }
}
