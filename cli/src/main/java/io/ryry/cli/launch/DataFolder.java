package io.ryry.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import io.ryry.cli.station.Endpoints;
import io.ryry.input.BadInputException;
import io.ryry.input.DiskSpace;
import io.ryry.input.Printable;
import io.ryry.input.TextFiles;
import io.ryry.wire.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Stream;

/** A local station's lasting data, held by one launcher at a time. Only its owner can read what is in it. */
record DataFolder(Path root, FileChannel lock) implements AutoCloseable {
    private static final String VERSION = "1";
    private static final int SECRET_BYTES = 20;
    private static final int SMALL_FILE_BYTES = 4096;
    /** The last endpoints.json, whose room on the disk the next one can have. */
    private static final String SPARE = "endpoints.old";

    static DataFolder open(Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        if (root.toString().contains(",")) {
            throw new BadInputException("the data folder " + root + " has a comma in its path, which Kafka cannot use");
        }
        DataFolder data;
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
            }
            data = new DataFolder(root, FileChannel.open(root.resolve("lock"), CREATE, WRITE));
        } catch (FileSystemException e) {
            throw new BadInputException(
                    root + " cannot be the data folder: it must be a folder that you may write to", e);
        }
        try {
            if (data.lock.tryLock() == null) {
                throw new BadInputException("the data folder " + root
                        + " is in use by another ryry up; stop that one, or choose another with --data");
            }
            String version = data.readOrCreate("version", VERSION);
            if (!version.equals(VERSION)) {
                throw new BadInputException("the data folder " + root + " has layout " + Printable.quote(version)
                        + ", which this ryry does not know");
            }
            return data;
        } catch (IOException | RuntimeException e) {
            data.close();
            throw e;
        }
    }

    Path folder(String name) throws IOException {
        return Files.createDirectories(
                root.resolve(name), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** A folder for temporary files, cleared of what a killed process left in it. */
    Path emptied(String name) throws IOException {
        return empty(folder(name));
    }

    static Path empty(Path tree) throws IOException {
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        return tree;
    }

    Path log(StationProcess part) throws IOException {
        return folder("logs").resolve(part + ".log");
    }

    /** The file of the operator token, made on first use. */
    Path tokenFile() throws IOException {
        secret("token");
        return root.resolve("token");
    }

    String secret(String name) throws IOException {
        byte[] random = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(random);
        return readOrCreate(name, HexFormat.of().formatHex(random));
    }

    DiskSpace space() {
        return DiskSpace.of(root);
    }

    /** On a full disk the file is written over in place, so that the commands can still find the station. */
    void announce(Endpoints endpoints) throws IOException {
        String json = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(endpoints) + "\n";
        try {
            write(Endpoints.FILE, json);
        } catch (IOException e) {
            Path file = root.resolve(Endpoints.FILE);
            Path room = Files.exists(file) ? file : root.resolve(SPARE);
            if (!Files.exists(room)) {
                throw e;
            }
            try (FileChannel old = FileChannel.open(room, WRITE)) {
                old.truncate(old.write(ByteBuffer.wrap(json.getBytes(UTF_8))));
            }
            Files.move(room, file, ATOMIC_MOVE);
        }
    }

    /** Takes endpoints.json away, and says whether there was one. */
    boolean withdraw() throws IOException {
        try {
            Files.move(root.resolve(Endpoints.FILE), root.resolve(SPARE), ATOMIC_MOVE);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** Replaces a file in one step, so that no reader sees half of it. One that would not change needs no room. */
    Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        byte[] bytes = text.getBytes(UTF_8);
        if (Files.exists(file) && Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes)) {
            return file;
        }
        Path draft = Files.createTempFile(root, name, ".tmp");
        try {
            Files.write(draft, bytes, WRITE, SYNC);
            return Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private String readOrCreate(String name, String initial) throws IOException {
        Path file = root.resolve(name);
        String text =
                Files.exists(file) ? TextFiles.read(file, SMALL_FILE_BYTES).strip() : "";
        if (text.isEmpty()) {
            write(name, initial + "\n");
            return initial;
        }
        return text;
    }
}
