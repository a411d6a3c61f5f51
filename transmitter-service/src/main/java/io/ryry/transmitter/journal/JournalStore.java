package io.ryry.transmitter.journal;

import io.ryry.input.BadInputException;
import io.ryry.wire.config.NewsOrder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link JournalState} and its file in step. The sending thread only ever takes the memory's lock, under which
 * nothing waits for the disk; syncing and rewriting take this object's lock.
 */
final class JournalStore {
    private static final long SLACK = 2L << 20;

    final JournalState state;

    final Path folder;
    private final JournalFile.Disk disk;
    private final FileChannel owner;
    private volatile JournalFile file;
    private volatile @Nullable String problem;
    private volatile boolean unsynced;
    private @Nullable List<byte[]> duringRewrite;
    private long compactSize;

    JournalStore(Path folder, JournalFile.Disk disk, NewsOrder order) throws IOException {
        state = new JournalState(order);
        this.folder = Files.createDirectories(folder);
        this.disk = disk;
        owner = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!own()) {
            owner.close();
            throw new BadInputException(folder + " is in use by another transmitter service");
        }
        file = new JournalFile(folder.resolve("journal"), disk);
        try {
            file.replay(state::apply);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
        JournalFile.syncFolder(folder);
    }

    /** Why the file is behind the memory, if it is. */
    @Nullable
    String problem() {
        return problem;
    }

    /** For new work, which is refused unless it can be stored. The caller holds this object's lock. */
    void add(JournalRecord entry) throws IOException {
        if (problem != null) {
            rewrite();
        }
        byte[] record = JournalFile.encode(entry);
        synchronized (state) {
            file.append(record, JournalFile.RESERVE);
            unsynced = true;
            state.apply(entry);
        }
    }

    /** As {@link #add}, but the entry counts only once it would outlive a power cut. */
    void addDurably(JournalRecord entry, Consumer<IOException> undo) throws IOException {
        if (problem != null) {
            rewrite();
        }
        byte[] record = JournalFile.encode(entry);
        synchronized (state) {
            file.append(record, JournalFile.RESERVE);
        }
        try {
            file.sync();
        } catch (IOException e) {
            // The record may be on the disk all the same.
            undo.accept(e);
            throw fallBehind(e);
        }
        synchronized (state) {
            state.apply(entry);
        }
    }

    /** For what has happened, and is so whether or not it can be stored. The caller holds the memory's lock. */
    void record(JournalRecord entry) {
        state.apply(entry);
        byte[] record = JournalFile.encode(entry);
        if (duringRewrite != null) {
            duringRewrite.add(record);
        }
        try {
            file.append(record, 0);
            unsynced = true;
        } catch (IOException e) {
            fallBehind(e);
        }
    }

    /** Makes all that is recorded last over a power cut, and keeps the file small. */
    synchronized void sync() throws IOException {
        if (problem != null) {
            rewrite();
        }
        if (unsynced) {
            unsynced = false;
            try {
                file.sync();
            } catch (IOException e) {
                throw fallBehind(e);
            }
        }
    }

    synchronized void compactIfLarge() throws IOException {
        if (size() > 2 * compactSize + SLACK) {
            // After a failure the next try waits until the file has grown again.
            compactSize = size() / 2;
            rewrite();
        }
    }

    synchronized void close() throws IOException {
        try (owner) {
            synchronized (state) {
                file.close();
            }
        }
    }

    private void rewrite() throws IOException {
        Path draft = folder.resolve("journal.new");
        Files.deleteIfExists(draft);
        JournalFile fresh = new JournalFile(draft, disk);
        JournalFile unused = fresh;
        try {
            List<byte[]> meanwhile = new ArrayList<>();
            Stream<JournalRecord> snapshot;
            synchronized (state) {
                snapshot = state.snapshot();
                duringRewrite = meanwhile;
            }
            fresh.append(new byte[0], JournalFile.RESERVE);
            for (Iterator<JournalRecord> entries = snapshot.iterator(); entries.hasNext(); ) {
                fresh.append(JournalFile.encode(entries.next()), JournalFile.RESERVE);
            }
            fresh.sync();
            synchronized (state) {
                for (byte[] record : meanwhile) {
                    fresh.append(record, 0);
                }
                fresh.moveTo(folder.resolve("journal"));
                unused = file;
                file = fresh;
                compactSize = fresh.size();
                problem = null;
                unsynced = true;
            }
            JournalFile.syncFolder(folder);
        } finally {
            synchronized (state) {
                duringRewrite = null;
            }
            unused.close();
            Files.deleteIfExists(draft);
        }
    }

    private long size() {
        synchronized (state) {
            return file.size();
        }
    }

    private IOException fallBehind(IOException cause) {
        problem = "the journal in " + folder + " cannot be written: " + cause.getMessage();
        return cause;
    }

    private boolean own() throws IOException {
        try {
            return owner.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}
