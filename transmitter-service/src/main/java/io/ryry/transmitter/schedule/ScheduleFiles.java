package io.ryry.transmitter.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.BadInputException;
import io.ryry.input.FileStamp;
import io.ryry.input.Printable;
import io.ryry.input.TextFiles;
import io.ryry.input.TooLargeException;
import io.ryry.schedule.Schedule;
import io.ryry.schedule.ScheduleFolder;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text files beside a schedule. Anyone may read them, so only names that text files have are served. */
public record ScheduleFiles(Path folder) {
    private static final Pattern TEXT_FILE = Pattern.compile("(?i).*\\.(txt|asc|pix|pox|rty)");
    private static final int MAX_NAME_CHARS = 200;
    private static final int MAX_DEPTH = 6;
    private static final int MAX_VISITED = 20_000;

    public record ListedFile(String name, long bytes, Instant modified) {}

    public List<ListedFile> list() throws IOException {
        List<ListedFile> found = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return found;
        }
        Path root = folder.toRealPath();
        Files.walkFileTree(root, Set.of(), MAX_DEPTH, new SimpleFileVisitor<>() {
            private int visited;

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String name = root.relativize(file).toString();
                if (attributes.isRegularFile() && isServed(name)) {
                    found.add(new ListedFile(
                            name,
                            attributes.size(),
                            attributes.lastModifiedTime().toInstant()));
                }
                return ++visited < MAX_VISITED ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
        found.sort(Comparator.comparing(ListedFile::name, String.CASE_INSENSITIVE_ORDER));
        return found;
    }

    public Optional<String> read(String name) throws IOException {
        Path file = served(name);
        return Files.exists(file) ? Optional.of(TextFiles.decode(read(file))) : Optional.empty();
    }

    public void write(String name, String text) throws IOException {
        Path file = served(name);
        if (Files.isDirectory(file)) {
            throw new BadInputException(Printable.quote(name) + " is a folder");
        }
        write(file, text);
    }

    public boolean delete(String name) throws IOException {
        Path file = served(name);
        return Files.isRegularFile(file) && Files.deleteIfExists(file);
    }

    /** Changes whenever one of the named files does. */
    String stamp(Stream<String> names) {
        ScheduleFolder lookup = new ScheduleFolder(folder);
        return names.distinct()
                .map(name -> {
                    try {
                        return FileStamp.of(lookup.resolve(name)).toString();
                    } catch (BadInputException e) {
                        return "refused";
                    }
                })
                .collect(Collectors.joining(","));
    }

    static byte[] read(Path file) {
        // Reading a pipe or a device could wait for ever.
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(Printable.line(file.toString()) + " is not an ordinary file");
        }
        return TextFiles.bytes(file, Schedule.MAX_FILE_BYTES);
    }

    /** All or nothing, so that neither a crash nor a full disk leaves half a file to go on the air. */
    static synchronized void write(Path file, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > Schedule.MAX_FILE_BYTES) {
            throw new TooLargeException("the text", Schedule.MAX_FILE_BYTES, "bytes");
        }
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path draft = Files.createDirectories(Objects.requireNonNull(target.getParent()))
                .resolve(".ryry-draft");
        try {
            Files.deleteIfExists(draft);
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private Path served(String name) throws IOException {
        if (name.length() <= MAX_NAME_CHARS && name.equals(Printable.line(name))) {
            Path file = new ScheduleFolder(folder).resolve(name);
            if (isServed(folder.toRealPath().relativize(file).toString())) {
                return file;
            }
        }
        throw new BadInputException(
                Printable.quote(name)
                        + " is not the name of a text file: at most 200 characters, not hidden, ending in .txt, .asc, .pix, .pox or .rty");
    }

    private static boolean isServed(String name) {
        return TEXT_FILE.matcher(name).matches() && !name.startsWith(".") && !name.contains("/.");
    }
}
