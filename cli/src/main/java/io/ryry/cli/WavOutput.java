package io.ryry.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.ryry.input.BadInputException;
import io.ryry.modem.Recording;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;

/** Where a recording goes. A file appears only once it is whole, so a failure leaves an older one as it was. */
final class WavOutput {
    private static final int MEGABYTE = 1_000_000;

    private WavOutput() {}

    static void write(Recording recording, String output) throws IOException {
        boolean standard = output.equals("-");
        if (standard && isTerminal()) {
            throw new BadInputException("standard output is a terminal; pipe it to a player, or give -o a file name");
        }
        try {
            if (standard) {
                // System.out would hide a closed pipe, and go on rendering for nobody.
                recording.writeTo(new FileOutputStream(FileDescriptor.out));
            } else {
                write(recording, Path.of(output).toAbsolutePath());
            }
        } catch (IOException e) {
            throw new IOException((standard ? "standard output" : output) + " cannot be written: " + reason(e), e);
        }
    }

    private static boolean isTerminal() throws IOException {
        String device = new File("/dev/stdout").getCanonicalPath();
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    }

    private static void write(Recording recording, Path path) throws IOException {
        File file = path.toFile();
        Path folder = path.getParent();
        if (folder == null || file.isDirectory()) {
            throw new IOException("it is a folder");
        }
        if (!folder.toFile().isDirectory()) {
            throw new IOException("there is no folder " + folder);
        }
        if (file.exists() && !file.canWrite()) {
            throw new AccessDeniedException(path.toString());
        }
        if (file.exists() && (!file.isFile() || Files.isSymbolicLink(path))) {
            // A pipe, a device or a link such as /dev/stdout must be written through, never replaced.
            try (OutputStream out = Files.newOutputStream(path)) {
                recording.writeTo(out);
            }
        } else {
            checkRoom(folder.toFile(), recording.bytes());
            replace(recording, path);
        }
    }

    private static void checkRoom(File folder, long bytes) throws IOException {
        // Some file systems report no size at all.
        if (folder.getTotalSpace() > 0 && folder.getUsableSpace() < bytes) {
            throw new IOException("it needs " + (bytes / MEGABYTE + 1) + " MB, and the disk has "
                    + folder.getUsableSpace() / MEGABYTE + " MB free");
        }
    }

    private static void replace(Recording recording, Path path) throws IOException {
        Path part = path.resolveSibling(".ryry-".concat(Long.toHexString(System.nanoTime())));
        part.toFile().deleteOnExit();
        try {
            try (FileChannel channel = FileChannel.open(part, CREATE_NEW, WRITE)) {
                keepPermissions(path, part);
                recording.writeTo(channel);
            }
            Files.move(part, path, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static void keepPermissions(Path old, Path fresh) throws IOException {
        if (old.toFile().exists() && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(fresh, Files.getPosixFilePermissions(old));
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(failure.getMessage());
    }
}
