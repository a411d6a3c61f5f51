package io.ryry.audio;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.audio.chunk.Catalog;
import io.ryry.audio.chunk.ChunkStore;
import io.ryry.audio.chunk.Hints;
import io.ryry.audio.chunk.IdMemory;
import io.ryry.audio.chunk.Intake;
import io.ryry.audio.chunk.Script;
import io.ryry.audio.chunk.Voice;
import io.ryry.audio.edition.Desk;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.edition.Press;
import io.ryry.audio.edition.Shelf;
import io.ryry.audio.edition.Timetable;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.Keys;
import io.ryry.audio.store.Pins;
import io.ryry.service.OutageException;
import io.ryry.wire.Chunk;
import io.ryry.wire.Frame;
import io.ryry.wire.config.ChannelConfig;
import io.ryry.wire.config.EditionConfig;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One channel's chunks and editions, as this instance knows them. */
public final class Channel {
    private static final Duration BETWEEN_LISTINGS = Duration.ofMinutes(10);
    /** Covers clocks that differ, and the time that an upload takes. */
    private static final Duration LISTING_MARGIN = Duration.ofMinutes(1);

    private final ChannelConfig config;
    private final Clock clock;
    private final Keys keys;
    private final Voice voice;
    private final Catalog catalog;
    private final ChunkStore store;
    private final Intake intake;
    private final Shelf shelf;
    private final Desk desk;
    private final Sweeper sweeper;
    private final Stocktaking stocktaking;
    private final Hints hints = new Hints();
    private volatile @Nullable Instant listed;

    public Channel(ChannelConfig config, ZoneId zone, Bucket bucket, Pins pins, Clock clock, MeterRegistry metrics) {
        this.config = config;
        this.clock = clock;
        EditionConfig editions = config.editions();
        keys = new Keys(config.id());
        voice = new Voice(config.format());
        catalog = new Catalog(voice);
        store = new ChunkStore(bucket, keys, voice, editions.storageBytes());
        IdMemory ids = new IdMemory(bucket, keys);
        intake = new Intake(store, catalog, ids, clock);
        shelf = new Shelf(bucket, keys, editions);
        desk = new Desk(
                voice,
                catalog,
                store,
                shelf,
                new Press(bucket, keys, voice, editions),
                new Timetable(editions.every(), zone),
                pins,
                clock);
        sweeper = new Sweeper(
                bucket,
                keys,
                editions,
                catalog,
                shelf,
                pins,
                metrics.counter("ryry.chunks.unaired", "channel", config.id()));
        stocktaking = new Stocktaking(
                bucket, keys, catalog, ids, shelf, sweeper, new Repairs(keys, editions, voice, catalog, store, shelf));
        gauge(metrics, "ryry.chunks", catalog::size);
        gauge(
                metrics,
                "ryry.edition.age.seconds",
                () -> shelf.latest()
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

    public Voice voice() {
        return voice;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Shelf shelf() {
        return shelf;
    }

    /** Until the bucket has been read once, the catalog and the shelf may lack what it holds. */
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
    public Optional<Script> script(Chunk chunk) {
        return store.record(chunk.id()).map(store::script);
    }

    public Optional<Edition> cutNow() {
        requireLoaded();
        return desk.cutNow();
    }

    void accept(Frame frame, Consumer<Chunk> announce) {
        intake.accept(frame, announce);
    }

    void heard(Chunk chunk) {
        if (!hints.offer(catalog.lightened(chunk))) {
            Instant last = listed;
            intake.heard(chunk, last != null && chunk.rendered().isAfter(last.minus(LISTING_MARGIN)));
        }
    }

    void cutIfDue() {
        if (isLoaded()) {
            desk.cutIfDue();
        }
    }

    /** Lists the bucket when that is due, and removes what nothing needs. */
    synchronized void tidy() {
        Instant now = clock.instant();
        Instant last = listed;
        if (last != null) {
            // First, since a listing may have to write, and only a sweep makes room on a full disk.
            sweeper.sweep(now);
        }
        if (last == null || Duration.between(last, now).abs().compareTo(BETWEEN_LISTINGS) >= 0) {
            stocktaking.run(now, hints, last == null);
            // Before anything is cut from a catalog that may hold news which is too old by now.
            sweeper.sweep(clock.instant());
            listed = now;
            hints.close().forEach(this::heard);
        }
    }

    private void gauge(MeterRegistry metrics, String name, Supplier<Number> value) {
        Gauge.builder(name, value).tag("channel", config.id()).register(metrics);
    }
}
