package io.ryry.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;

/**
 * What shows that a file has changed, without reading it.
 *
 * @param changed also moves with the permissions, and with a copy that keeps an older date
 */
public record FileStamp(long size, long inode, Instant changed) {
    public static final FileStamp ABSENT = new FileStamp(-1, -1, Instant.EPOCH);

    public static FileStamp of(Path file) {
        // Files that may never be made are looked for every second, and an exception costs more than the look.
        if (!file.toFile().exists()) {
            return ABSENT;
        }
        try {
            Map<String, Object> found = Files.readAttributes(file, "unix:size,ino,ctime");
            return new FileStamp(
                    (Long) Objects.requireNonNull(found.get("size")),
                    (Long) Objects.requireNonNull(found.get("ino")),
                    ((FileTime) Objects.requireNonNull(found.get("ctime"))).toInstant());
        } catch (IOException gone) {
            return ABSENT;
        }
    }
}
