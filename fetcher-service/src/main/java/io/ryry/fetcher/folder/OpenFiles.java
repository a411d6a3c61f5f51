package io.ryry.fetcher.folder;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which files a program has open for writing, as far as Linux shows that to this user. Elsewhere it knows of none. */
public final class OpenFiles {
    private OpenFiles() {}

    /** The folder must be a real path, free of symbolic links. */
    public static Set<Path> beingWrittenIn(Path folder) {
        Set<Path> open = new HashSet<>();
        for (Path process : list(Path.of("/proc"), "[0-9]*")) {
            for (Path descriptor : list(process.resolve("fd"), "*")) {
                if (isWritable(descriptor)) {
                    Path file = target(descriptor);
                    if (file.startsWith(folder)) {
                        open.add(file);
                    }
                }
            }
        }
        return open;
    }

    /** The mode of a descriptor's link tells how the file was opened. */
    private static boolean isWritable(Path descriptor) {
        try {
            return Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                    .contains(PosixFilePermission.OWNER_WRITE);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    private static Path target(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor);
        } catch (IOException closedMeanwhile) {
            return descriptor;
        }
    }

    private static List<Path> list(Path folder, String glob) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            List<Path> paths = new ArrayList<>();
            entries.forEach(paths::add);
            return paths;
        } catch (IOException | DirectoryIteratorException hiddenOrGone) {
            return List.of();
        }
    }
}
