package io.ryry.transmitter.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A yes or no that lasts over a restart. It is an empty file or, where a full disk refuses even that, a note in the room
 * that the journal holds back.
 */
public record DurableFlag(Path folder, String name, Journal journal) {

    /** In doubt it is set, since a marker keeps a transmitter off the air. */
    public boolean isSet() {
        return !Files.notExists(folder.resolve(name)) || !journal.note(name).isEmpty();
    }

    public void set() throws IOException {
        try {
            Files.write(folder.resolve(name), new byte[0]);
            JournalFile.syncFolder(folder);
        } catch (IOException refused) {
            journal.note(name, "yes");
            journal.sync();
        }
    }

    public void clear() throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        JournalFile.syncFolder(folder);
        journal.note(name, "");
    }
}
