package io.ryry.input;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** The room on the disk that holds a folder. A folder that does not exist has a disk of no size, which is never full. */
public record DiskSpace(Path folder, long freeBytes, long totalBytes) {
    private static final long MB = 1 << 20;
    private static final long AMPLE = 1024 * MB;

    public static DiskSpace of(Path folder) {
        File file = folder.toFile();
        // Root may also use the blocks that a file system keeps from other users.
        long free = "root".equals(System.getProperty("user.name")) ? file.getFreeSpace() : file.getUsableSpace();
        return new DiskSpace(folder, free, file.getTotalSpace());
    }

    /** Less than a megabyte is free. */
    public boolean isFull() {
        return totalBytes > 0 && freeBytes < MB;
    }

    /** In plain words, that the disk is full, or has less than a tenth and less than a gigabyte free. */
    public Optional<String> shortage() {
        if (isFull()) {
            return Optional.of("the disk that holds " + folder + " is full");
        }
        return freeBytes < Math.min(totalBytes / 10, AMPLE)
                ? Optional.of("the disk that holds " + folder + " is nearly full: " + freeBytes / MB + " MB free")
                : Optional.empty();
    }
}
