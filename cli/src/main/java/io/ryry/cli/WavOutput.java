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
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a recording goes. A file appears only once it is whole, so a failure leaves an older one as it was. */
record WavOutput(String name, Path path, @Nullable Draft draft) implements AutoCloseable {
    private static final int MEGABYTE = 1_000_000;

    /** The file while it is being written, under a hidden name in the same folder. */
    private record Draft(Path path, FileChannel channel) {}

    static WavOutput open(String output) throws IOException {
        Path path = Path.of(output).toAbsolutePath();
        if (output.equals("-")) {
            if (isTerminal()) {
                throw new BadInputException("standard output is a terminal; pipe it to a player, or name a file");
            }
            return new WavOutput(output, path, null);
        }
        try {
            return new WavOutput(output, path, isReplaceable(path) ? draft(path) : null);
        } catch (IOException e) {
            throw failure(output, e);
        }
    }

    void write(Recording recording) throws IOException {
        try {
            if (draft != null) {
                replace(recording, draft);
            } else if (name.equals("-")) {
                // System.out would hide a closed pipe, and go on rendering for nobody.
                recording.writeTo(new FileOutputStream(FileDescriptor.out));
            } else {
                try (OutputStream out = Files.newOutputStream(path)) {
                    recording.writeTo(out);
                }
            }
        } catch (IOException e) {
            if (!StandardOutput.isClosedPipe(e)) {
                throw failure(name, e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (draft != null) {

            draft.channel.close();
            Files.deleteIfExists(draft.path);
        }
    }

    private static boolean isTerminal() throws IOException {
        String device = new File("/dev/stdout").getCanonicalPath();
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    }

    /** A pipe, a device or a link such as /dev/stdout must be written through, never replaced. */
    private static boolean isReplaceable(Path path) throws IOException {
        File file = path.toFile();
        if (file.isDirectory()) {
            throw new IOException("it is a folder");
        }
        if (!path.resolveSibling(".").toFile().isDirectory()) {
            throw new IOException("there is no folder " + path.getParent());
        }
        if (file.exists() && !file.canWrite()) {
            throw new AccessDeniedException(path.toString());
        }
        return !Files.isSymbolicLink(path) && (file.isFile() || !file.exists());
    }

    private static Draft draft(Path path) throws IOException {
        Path hidden = path.resolveSibling(".ryry-".concat(Long.toHexString(System.nanoTime())));
        FileChannel channel = FileChannel.open(hidden, CREATE_NEW, WRITE);
        hidden.toFile().deleteOnExit();
        keepPermissions(path, hidden);

        return new Draft(hidden, channel);
    }

    private void replace(Recording recording, Draft whole) throws IOException {

        File file = whole.path.toFile();
        long room = file.getUsableSpace();
        // Some file systems report no size at all.
        if (file.getTotalSpace() > 0 && room < recording.bytes()) {
            throw new IOException("it needs " + (recording.bytes() / MEGABYTE + 1) + " MB, and the disk has "
                    + room / MEGABYTE + " MB free");
        }
        recording.writeTo(whole.channel);
        whole.channel.close();
        Files.move(whole.path, path, ATOMIC_MOVE);
    }

    private static IOException failure(String name, IOException cause) {
        String what = name.equals("-") ? "standard output" : name;
        return new IOException(what + " cannot be written: " + reason(cause), cause);
    }

    private static void keepPermissions(Path old, Path fresh) throws IOException {
        if (old.toFile().exists() && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(old);
            // A FAT disk gives every file the same permissions, and may refuse to set any.
            if (!permissions.equals(Files.getPosixFilePermissions(fresh))) {
                Files.setPosixFilePermissions(fresh, permissions);
            }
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
