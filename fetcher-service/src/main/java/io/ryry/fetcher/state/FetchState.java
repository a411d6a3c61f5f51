package io.ryry.fetcher.state;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.service.OutageException;
import io.ryry.wire.Json;
import io.ryry.wire.Topics;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** What has been published, how far each source has been read, and the last day's API calls and pauses. */
@Singleton
public final class FetchState {
    private static final Logger LOG = Logger.getLogger(FetchState.class);
    /** Notes leave the topic after 90 days, so those that still matter are written again well before. */
    private static final Duration RENEWED_AFTER = Duration.ofDays(7);

    private static final Duration CALLS_KEPT = Duration.ofDays(1);

    private final StateLog log;
    private final Clock clock;
    /** Fair, so that a source with a long list to publish lets the others in between its articles. */
    private final Lock lock = new ReentrantLock(true);

    private final SentArticles sightings = new SentArticles();
    private final Map<String, StateRecord> bookmarks = new HashMap<>();
    private final Map<String, StateRecord> pauses = new HashMap<>();
    private final Map<String, StateRecord> calls = new HashMap<>();
    private final Map<String, StateRecord> unsaved = new LinkedHashMap<>();
    private int newestVersion = StateRecord.VERSION;
    private Instant caughtUp = Instant.EPOCH;
    private boolean closed;

    public FetchState(StateLog log, Clock clock) {
        this.log = log;
        this.clock = clock;
    }

    /** Runs work that must see no change between its reading and its writing. */
    public <T> T alone(Supplier<T> work) {
        lock.lock();
        try {
            if (closed) {
                throw new OutageException("the service is stopping");
            }
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    /** Waits for an article that is being published to be remembered as well, and allows no further one. */
    public void close() {
        lock.lock();
        try {
            closed = true;
        } finally {
            lock.unlock();
        }
    }

    /** Takes in what other fetchers, and earlier runs of this one, have noted. */
    public void catchUp() {
        run(() -> {
            save();
            log.readNew(this::read);
            if (newestVersion > StateRecord.VERSION) {
                throw new BadInputException(Topics.SEEN + " holds notes of version " + newestVersion
                        + " from a newer ryry; this one reads version " + StateRecord.VERSION
                        + " and must be upgraded");
            }
            caughtUp = clock.instant();
        });
    }

    /** Catching up takes requests to the broker, which a burst of posts should not each wait for. */
    public void catchUpUnlessJustDone() {
        run(() -> {
            if (Duration.between(caughtUp, clock.instant()).abs().toSeconds() >= 1) {
                catchUp();
            }
        });
    }

    public List<SentArticle> find(String idOrAlias) {
        return alone(() -> sightings.find(idOrAlias).stream()
                .map(SentArticles.Dated::sighting)
                .toList());
    }

    /** The alerts that have this among their {@link io.ryry.news.AlertScope#threads threads}. */
    public List<SentArticle> findInThread(String thread) {
        return find(SentArticles.threadKey(thread));
    }

    /** Looks at every article, so it is for what is seldom asked. */
    public List<SentArticle> search(Predicate<SentArticle> wanted) {
        return alone(() ->
                sightings.all().map(SentArticles.Dated::sighting).filter(wanted).toList());
    }

    /** Of a source's wanted articles that were last noted at or after a time, the one noted first. */
    public Optional<SentArticle> firstNotedSince(Instant time, String source, Predicate<SentArticle> wanted) {
        return alone(() -> sightings
                .of(source)
                .filter(dated -> !dated.at().isBefore(time) && wanted.test(dated.sighting()))
                .min(Comparator.comparing(SentArticles.Dated::at))
                .map(SentArticles.Dated::sighting));
    }

    public boolean wasNotedBefore(SentArticle sighting, Instant time) {
        return alone(() -> sightings.find(sighting.articleId()).stream()
                .anyMatch(
                        dated -> dated.sighting().equals(sighting) && dated.at().isBefore(time)));
    }

    public void remember(SentArticle sighting) {
        remember(sighting, this::write);
    }

    /** Does not wait for the note to be stored, so a restart may forget it. */
    public void rememberIfPossible(SentArticle sighting) {
        remember(sighting, (key, note) -> {
            apply(key, note);
            log.offer(key, note);
        });
    }

    private void remember(SentArticle sighting, BiConsumer<String, StateRecord> store) {
        run(() -> {
            boolean fresh = sightings.find(sighting.articleId()).stream()
                    .anyMatch(dated -> dated.sighting().equals(sighting) && isFresh(dated.at()));
            if (!fresh) {
                store.accept(
                        "article/" + sighting.source() + "/" + sighting.articleId(),
                        new StateRecord(StateRecord.VERSION, clock.instant(), sighting, null, null, null));
            }
        });
    }

    /** An old bookmark counts as none, so that a source is read in full now and then and its sightings are renewed. */
    public Bookmark bookmark(String name) {
        return alone(() -> {
            StateRecord note = bookmarks.get("bookmark/" + name);
            return note == null || note.bookmark() == null || !isFresh(note.at()) ? Bookmark.START : note.bookmark();
        });
    }

    public void setBookmark(String name, Bookmark bookmark) {
        run(() -> {
            if (!bookmark.equals(bookmark(name))) {
                write(
                        "bookmark/" + name,
                        new StateRecord(StateRecord.VERSION, clock.instant(), null, bookmark, null, null));
            }
        });
    }

    /** The times of the last day's calls, oldest first. */
    public List<Instant> calls(String account) {
        return alone(() -> {
            calls.values().removeIf(call -> !isRecent(call));
            return calls.values().stream()
                    .filter(call -> account.equals(call.account()))
                    .map(StateRecord::at)
                    .sorted()
                    .toList();
        });
    }

    public void recordCall(String account) {
        run(() -> write(
                "call/" + UUID.randomUUID(),
                new StateRecord(StateRecord.VERSION, clock.instant(), null, null, account, null)));
    }

    /** Until when a server has asked to be left alone; empty if that time is over. */
    public Optional<Instant> pause(String name) {
        return alone(() -> Optional.ofNullable(pauses.get("pause/" + name))
                .filter(this::isRecent)
                .map(StateRecord::pausedUntil)
                .filter(clock.instant()::isBefore));
    }

    public void setPause(String name, Instant until) {
        run(() ->
                write("pause/" + name, new StateRecord(StateRecord.VERSION, clock.instant(), null, null, null, until)));
    }

    /** The note counts at once, even if it can only be stored later. */
    private void write(String key, StateRecord note) {
        apply(key, note);
        unsaved.put(key, note);
        save();
    }

    private void save() {
        unsaved.entrySet().removeIf(entry -> {
            log.append(entry.getKey(), entry.getValue());
            return true;
        });
    }

    private void read(String key, byte[] json) {
        try {
            int version = Json.MAPPER.readTree(json).path("schemaVersion").asInt();
            newestVersion = Math.max(newestVersion, version);
            if (version == StateRecord.VERSION) {
                apply(key, Json.MAPPER.readValue(json, StateRecord.class));
            }
        } catch (IOException e) {
            LOG.warnf("the record %s of %s is not a note, and is passed over", Printable.quote(key), Topics.SEEN);
        }
    }

    private void apply(String key, StateRecord note) {
        if (note.sighting() != null) {
            sightings.put(note.sighting(), note.at());
        } else if (note.bookmark() != null) {
            bookmarks.put(key, note);
        } else if (note.pausedUntil() != null) {
            pauses.put(key, note);
        } else if (isRecent(note)) {
            calls.put(key, note);
        }
    }

    /** A note dated well ahead was made before the clock was set back, and must not hold up a call for that long. */
    private boolean isRecent(StateRecord note) {
        Instant now = clock.instant();
        return note.at().isAfter(now.minus(CALLS_KEPT)) && note.at().isBefore(now.plus(Duration.ofMinutes(5)));
    }

    private boolean isFresh(Instant written) {
        return written.isAfter(clock.instant().minus(RENEWED_AFTER));
    }

    private void run(Runnable work) {
        alone(() -> {
            work.run();
            return true;
        });
    }
}
