package io.ryry.fetcher.adding;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import io.ryry.input.TextFiles;
import io.ryry.wire.config.StationFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;

/** Replaces a file's content in one step, so that a reader or a power cut finds all of the old or all of the new. */
final class FileSwap {
    private static final String OWNERSHIP = "unix:uid,gid,mode";

    private FileSwap() {}

    /**
     * Keeps the owner, the permissions and a symbolic link, or throws with the reason why it cannot.
     *
     * @param pause runs before the last look at the file, for an editor that is in the middle of saving it
     * @return false, having changed nothing, if the file no longer holds {@code before}
     */
    static boolean swap(Path link, byte[] before, byte[] after, Runnable pause) throws IOException {
        Path file = link.toRealPath();
        Path folder = Objects.requireNonNull(file.getParent());
        // Root could write it all the same, against the owner's wish.
        if (!Files.isWritable(file)
                || !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                        .contains("w")) {
            throw new IOException("it is read-only");
        }
        if (!Files.isWritable(folder)) {
            throw new IOException("its folder is read-only");
        }
        if (!Files.getAttribute(file, "unix:nlink").equals(1)) {
            throw new IOException("it has a hard link, which would keep the old text");
        }
        Path draft = folder.resolve(".ryry-" + UUID.randomUUID() + ".tmp");
        try {
            Files.copy(file, draft, COPY_ATTRIBUTES);
            Files.write(draft, after, WRITE, TRUNCATE_EXISTING, SYNC);
            pause.run();
            if (!Files.readAttributes(draft, OWNERSHIP).equals(Files.readAttributes(file, OWNERSHIP))) {
                throw new IOException("its owner and permissions could not be kept");
            }
            if (!link.toRealPath().equals(file)
                    || !Arrays.equals(before, TextFiles.bytes(file, StationFile.MAX_BYTES))) {
                return false;
            }
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        try (FileChannel entries = FileChannel.open(folder, READ)) {
            entries.force(true);
        } catch (IOException unsupported) {
            // Some mounts cannot sync a folder. The file has been replaced all the same.
        }
        return true;
    }
}
