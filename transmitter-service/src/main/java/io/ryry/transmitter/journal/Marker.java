package io.ryry.transmitter.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A yes or no that lasts over a restart. It is an empty file, which needs no room on a full disk. */
public final class Marker {
    private final Path folder;
    private final Path file;

    public Marker(Path folder, String name) {
        this.folder = folder;
        this.file = folder.resolve(name);
    }

    /** In doubt it is set, since a marker keeps a transmitter off the air. */
    public boolean isSet() {
        return !Files.notExists(file);
    }

    public void set(boolean value) throws IOException {
        if (value) {
            Files.write(file, new byte[0]);
        } else {
            Files.deleteIfExists(file);
        }
        JournalFile.syncFolder(folder);
    }
}
