package io.ryry.transmitter.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A yes or no that lasts over a restart. It is an empty file or, where a full disk refuses even that, a note in the room
 * that the journal holds back.
 */
public record DurableFlag(Path file, Note<String> note, JournalStore store) {
    /** In doubt it is set, since a marker keeps a transmitter off the air. */
    public boolean isSet() {
        return !Files.notExists(file) || note.get().isPresent();
    }

    public void set() throws IOException {
        try {
            Files.write(file, new byte[0]);
            JournalFile.syncFolder(store.folder);
        } catch (IOException refused) {
            note.set("yes");
            store.sync();
        }
    }

    public void clear() throws IOException {
        Files.deleteIfExists(file);
        JournalFile.syncFolder(store.folder);
        note.set(null);
    }
}
