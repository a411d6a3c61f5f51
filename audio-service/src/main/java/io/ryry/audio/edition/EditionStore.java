package io.ryry.audio.edition;

import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.StoredJson;
import io.ryry.wire.Fields;
import io.ryry.wire.Json;
import io.ryry.wire.config.EditionConfig;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The editions that a channel keeps. Reading it never waits for S3. */
public final class EditionStore {
    /** Bounds the extra editions that are kept only because someone may still be playing them. */
    private static final int MOST_OVERTAKEN = 50;

    private final Bucket bucket;
    private final ObjectKeys keys;
    private final EditionConfig config;
    private final Queue<Edition> retired = new ConcurrentLinkedQueue<>();
    private volatile List<Edition> editions = List.of();
    private volatile AiredChunks aired = AiredChunks.NOTHING;
    private volatile Set<String> wentOut = Set.of();

    record Manifest(int version, Edition edition, AiredChunks aired) {
        Manifest {
            Fields.require(edition, "edition");
            Fields.require(aired, "aired");
        }
    }

    public EditionStore(Bucket bucket, ObjectKeys keys, EditionConfig config) {
        this.bucket = bucket;
        this.keys = keys;
        this.config = config;
    }

    /** Newest first. */
    public List<Edition> editions() {
        return editions;
    }

    public Optional<Edition> latest() {
        return editions.stream().findFirst();
    }

    public Optional<Edition> find(String name) {
        return editions.stream().filter(edition -> edition.name().equals(name)).findFirst();
    }

    public AiredChunks aired() {
        return aired;
    }

    /** The ids of the articles that have last been in an edition. */
    public Set<String> wentOut() {
        return wentOut;
    }

    /** The size of each object that the editions need, by key. */
    public Map<String, Long> storedBytes() {
        Map<String, Long> bytes = new HashMap<>();
        for (Edition edition : editions) {
            bytes.putAll(edition.storedBytes());
            bytes.put(keys.manifest(edition.number()), 0L);
        }
        return bytes;
    }

    /** An edition that is no longer kept; each is handed out once. */
    public Optional<Edition> takeRetired() {
        return Optional.ofNullable(retired.poll());
    }

    /** Picks up what other instances have cut since. With nothing new it is a single read. */
    public synchronized void catchUp() {
        Optional<Manifest> next = read(nextNumber());
        while (next.isPresent()) {
            keep(next.get());
            next = read(nextNumber());
        }
    }

    /** Lists the bucket, which also finds the way after a gap in the numbers or the loss of the bucket. */
    public synchronized void refresh() {
        NavigableSet<Long> numbers = numbers();
        if (latest().filter(edition -> numbers.ceiling(edition.number()) == null)
                .isPresent()) {
            reload(numbers);
        } else {
            keepAll(numbers.tailSet(nextNumber()));
        }
    }

    /** Takes back an edition that cannot be served. If it was the latest, its news counts as unaired again. */
    public synchronized void discard(Edition broken) {
        // Another instance may have done so already, and given the number to a new edition.
        if (read(broken.number())
                .filter(stored -> stored.edition().name().equals(broken.name()))
                .isPresent()) {
            bucket.delete(keys.manifest(broken.number()));
        }
        reload(numbers());
    }

    /** Stores the next edition, and tells whether it was the first to take that number. */
    synchronized boolean publish(Edition edition, AiredChunks airedAfter) {
        Manifest manifest = new Manifest(StoredJson.VERSION, edition, airedAfter);
        boolean first = edition.number() == nextNumber()
                && bucket.create(keys.manifest(edition.number()), Json.bytes(manifest));
        if (first) {
            keep(manifest);
        } else {
            catchUp();
        }
        return first;
    }

    Set<String> chunkIds() {
        return storedBytes().keySet().stream()
                .flatMap(key -> keys.chunkId(key).stream())
                .collect(Collectors.toSet());
    }

    long nextNumber() {
        return latest().map(Edition::number).orElse(0L) + 1;
    }

    /** The store at one instant, as the next edition must build on it. */
    record Position(@Nullable Edition latest, AiredChunks aired, Set<String> wentOut) {}

    synchronized Position position() {
        return new Position(latest().orElse(null), aired, wentOut);
    }

    private NavigableSet<Long> numbers() {
        NavigableSet<Long> numbers = new TreeSet<>();
        bucket.list(keys.manifests(), entry -> keys.manifestNumber(entry.key()).ifPresent(numbers::add));
        return numbers;
    }

    /** All or nothing, since a list that an outage left half filled would let the sweeper remove the rest. */
    private void reload(Set<Long> numbers) {
        EditionStore stored = new EditionStore(bucket, keys, config);
        stored.keepAll(numbers);
        aired = stored.aired;
        wentOut = stored.wentOut;
        editions = stored.editions;
    }

    private void keepAll(Set<Long> numbers) {
        numbers.forEach(number -> read(number).ifPresent(this::keep));
    }

    private Optional<Manifest> read(long number) {
        return StoredJson.read(bucket, keys.manifest(number), Manifest.class);
    }

    /** An edition and its extras count as one. The first and the last of them stay, and others until they have played out. */
    private void keep(Manifest manifest) {
        List<Edition> kept = new ArrayList<>(List.of(manifest.edition()));
        Map<String, Long> objects = new HashMap<>(manifest.edition().storedBytes());
        List<Edition> dropped = new ArrayList<>();
        Set<String> regulars = new HashSet<>(Set.of(manifest.edition().regularName()));
        Edition successor = manifest.edition();
        int overtaken = 0;
        for (Edition older : editions) {
            boolean isOvertaken = !regulars.add(older.regularName()) && older.revises() != null;
            Instant playedOut = successor.cut().plusSeconds(Math.round(older.seconds()));
            boolean wanted = regulars.size() <= config.keep()
                    && (!isOvertaken || (playedOut.isAfter(manifest.edition().cut()) && ++overtaken <= MOST_OVERTAKEN));
            objects.putAll(older.storedBytes());
            // The last quarter of the storage is for news that waits for the next edition.
            boolean fits = objects.values().stream().mapToLong(Long::longValue).sum() <= config.storageBytes() / 4 * 3;
            (wanted && fits ? kept : dropped).add(older);
            successor = older;
        }
        // The first release did not note the articles.
        aired = manifest.aired().articles().isEmpty()
                ? manifest.aired()
                        .withArticles(aired.articles())
                        .withArticles(manifest.edition().articleIds())
                : manifest.aired();
        wentOut = Set.copyOf(aired.articles());
        editions = List.copyOf(kept);
        retired.addAll(dropped);
    }
}
