package io.ryry.transmitter.journal;

import io.ryry.order.StoryVersions;
import io.ryry.wire.config.PlayoutConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter's queue, as-run log, notes and facts about stories, which share a file. Whoever owns the journal hands
 * each user the part that it needs. Each change reaches the operating system before the call returns, and so outlives the
 * process; {@link #sync} makes it outlive the power. Thread-safe.
 */
public final class Journal implements AutoCloseable {
    private final JournalStore store;
    private final AsRunLog log;
    private final ItemQueue queue;

    public Journal(String transmitter, Path folder, PlayoutConfig config, InstantSource time) throws IOException {
        this(transmitter, new JournalStore(folder, JournalFile.Disk.REAL, config.order()), config.maxQueue(), time);
    }

    Journal(String transmitter, JournalStore store, Duration maxQueue, InstantSource time) {
        this.store = store;
        log = new AsRunLog(transmitter, store, time);
        queue = new ItemQueue(transmitter, store, log, maxQueue, time);
    }

    public ItemQueue queue() {
        return queue;
    }

    public AsRunLog log() {
        return log;
    }

    public JournalNotes notes() {
        return new JournalNotes(store);
    }

    /** A fact holds at once, even if a full disk keeps it from being stored. */
    public StoryVersions versions() {
        return new StoryVersions(new StoryVersions.Facts() {
            @Override
            public boolean has(StoryVersions.Fact fact, String articleId) {
                return queue.knows(JournalState.key(fact, articleId));
            }

            @Override
            public void add(StoryVersions.Fact fact, String articleId) {
                synchronized (store.state) {
                    if (!has(fact, articleId)) {
                        store.record(JournalRecord.known(JournalState.key(fact, articleId), log.now()));
                    }
                }
            }
        });
    }

    /** Whether nothing has ever been recorded. */
    public boolean isEmpty() {
        synchronized (store.state) {
            return store.state.notes.isEmpty() && store.state.log.isEmpty() && queue.size() == 0;
        }
    }

    public void sync() throws IOException {
        store.sync();
    }

    /** Drops what has expired, and keeps the file small. Not for the sending thread, as it waits for the disk. */
    public void tidy() throws IOException {
        queue.expire();
        store.compactIfLarge();
    }

    public @Nullable String problem() {
        return store.problem();
    }

    @Override
    public void close() throws IOException {
        try {
            store.sync();
        } finally {
            store.close();
        }
    }
}
