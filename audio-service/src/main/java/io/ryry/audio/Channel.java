package io.ryry.audio;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.chunk.ChunkIntake;
import io.ryry.audio.chunk.ChunkOrder;
import io.ryry.audio.chunk.ChunkStore;
import io.ryry.audio.chunk.CodedPage;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.edition.EditionCutter;
import io.ryry.audio.edition.EditionStore;
import io.ryry.audio.edition.EditionTimer;
import io.ryry.audio.edition.EditionWriter;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.story.ChangeStore;
import io.ryry.audio.story.KnownChanges;
import io.ryry.audio.story.PlayedStore;
import io.ryry.audio.story.PlayedStories;
import io.ryry.audio.upkeep.BucketReconciler;
import io.ryry.audio.upkeep.ChunkRepairer;
import io.ryry.audio.upkeep.RecordRetention;
import io.ryry.audio.upkeep.RetentionSweeper;
import io.ryry.service.OutageException;
import io.ryry.wire.Chunk;
import io.ryry.wire.Frame;
import io.ryry.wire.config.ChannelConfig;
import io.ryry.wire.config.ChannelSettings;
import io.ryry.wire.config.EditionConfig;
import io.ryry.wire.config.LiveConfig;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One channel's chunks and editions, as this instance knows them. */
public final class Channel {
    private static final Duration BETWEEN_LISTINGS = Duration.ofMinutes(10);
    /** Covers clocks that differ, and the time that an upload takes. */
    private static final Duration LISTING_MARGIN = Duration.ofMinutes(1);

    private final ChannelConfig config;
    private final ZoneId zone;
    private final Clock clock;
    private final ObjectKeys keys;
    private final ChannelRenderer renderer;
    private final ChunkCatalog catalog;
    private final ChunkStore store;
    private final ChangeStore changes;
    private final PlayedStore playedStore;
    private final ChunkIntake intake;
    private final EditionStore editionStore;
    private final EditionCutter cutter;
    private final RetentionSweeper sweeper;
    private final BucketReconciler reconciler;

    private volatile @Nullable Instant listed;

    public Channel(
            ChannelConfig config,
            ZoneId zone,
            Bucket bucket,
            ChangeStore changes,
            ObjectPins pins,
            Clock clock,
            MeterRegistry metrics) {
        this.config = config;
        this.zone = zone;
        this.clock = clock;
        this.changes = changes;
        EditionConfig editions = config.editions();
        keys = new ObjectKeys(config.id());
        renderer = new ChannelRenderer(config.format());
        catalog = new ChunkCatalog(renderer);
        store = new ChunkStore(bucket, keys, renderer, editions.storageBytes());
        playedStore = new PlayedStore(bucket, keys);
        editionStore = new EditionStore(bucket, keys, editions);
        intake = new ChunkIntake(store, catalog, changes.known().at(Set.of()), clock);
        cutter = new EditionCutter(
                order(),
                catalog,
                store,
                changes,
                editionStore,
                new EditionWriter(bucket, keys, renderer, editions),
                new EditionTimer(editions.every(), zone),
                pins,
                clock);
        sweeper = new RetentionSweeper(
                bucket,
                keys,
                editions,
                catalog,
                order(),
                changes.known(),
                editionStore,
                pins,
                metrics.counter("ryry.chunks.unaired", "channel", config.id()));
        reconciler = new BucketReconciler(
                bucket,
                keys,
                catalog,
                new RecordRetention(bucket, keys),
                editionStore,
                sweeper,
                new ChunkRepairer(keys, editions, renderer, catalog, store, editionStore));
        gauge(metrics, "ryry.chunks", catalog::size);
        gauge(
                metrics,
                "ryry.edition.age.seconds",
                () -> editionStore
                        .latest()
                        .map(edition -> (double) Duration.between(edition.cut(), clock.instant())
                                        .toMillis()
                                / 1000)
                        .orElse(Double.NaN));
    }

    public String id() {
        return config.id();
    }

    public EditionConfig editionConfig() {
        return config.editions();
    }

    public LiveConfig liveConfig() {
        return config.live();
    }

    public ChannelRenderer renderer() {
        return renderer;
    }

    public ChunkCatalog catalog() {
        return catalog;
    }

    public ChunkOrder order() {
        return new ChunkOrder(config.order());
    }

    public KnownChanges changes() {
        return changes.known();
    }

    public PlayedStories played() {
        return playedStore.played();
    }

    public EditionStore editionStore() {
        return editionStore;
    }

    /** Until the bucket has been read once, the catalog and the editions may lack what it holds. */
    public boolean isLoaded() {
        return listed != null;
    }

    public void requireLoaded() {
        if (!isLoaded()) {
            throw new OutageException("channel " + id() + " has not been read from S3 yet");
        }
    }

    /** The chunk with this file name, if it is on offer. */
    public Optional<Chunk> chunk(String file) {
        String key = keys.chunks() + file;
        return keys.chunkId(key)
                .flatMap(catalog::find)
                .filter(chunk -> chunk.key().equals(key));
    }

    /** Reads the chunk's words from the bucket, fit for today's settings. */
    public Optional<CodedPage> script(Chunk chunk) {
        return store.record(chunk.id()).map(store::script);
    }

    public Optional<Edition> cutNow() {
        requireLoaded();
        return cutter.cutNow();
    }

    boolean isAsIn(ChannelSettings station) {
        return station.channels().contains(config) && station.timezone().equals(zone);
    }

    void accept(Frame frame, Consumer<Chunk> announce) {
        intake.accept(frame, announce);
    }

    void heard(Chunk chunk) {
        requireLoaded();
        intake.heard(
                chunk, chunk.rendered().isAfter(Objects.requireNonNull(listed).minus(LISTING_MARGIN)));
    }

    void cutIfDue(boolean alone) {
        if (isLoaded()) {
            cutter.cutIfDue(alone);
        }
    }

    /** Lists the bucket when that is due, and removes what nothing needs. */
    synchronized void tidy() {
        Instant now = clock.instant();
        Instant last = listed;
        if (last == null) {
            // Before anything is on offer.
            changes.refreshIfDue(now);
            changes.catchUp();
            playedStore.load();
        } else {
            // First, since a listing may have to write, and only a sweep makes room on a full disk.
            sweeper.sweep(now);
        }
        if (last == null || Duration.between(last, now).abs().compareTo(BETWEEN_LISTINGS) >= 0) {
            reconciler.run(now, last == null);
            // Before anything is cut from a catalog that may hold news which is too old by now.
            sweeper.sweep(clock.instant());
            listed = now;
        }
    }

    void savePlayed() {
        if (isLoaded()) {
            playedStore.saveIfChanged();
        }
    }

    private void gauge(MeterRegistry metrics, String name, Supplier<Number> value) {
        Gauge.builder(name, value).tag("channel", config.id()).register(metrics);
    }
}
