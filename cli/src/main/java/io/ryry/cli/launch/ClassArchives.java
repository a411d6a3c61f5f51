package io.ryry.cli.launch;

import io.ryry.input.Options;
import io.ryry.wire.Ids;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The class archives of this build for this Java: one that the five services share with the broker, and one for the
 * store. They are made at the first start. Without them the station runs all the same, only larger and slower to start.
 */
final class ClassArchives {
    private static final long PATIENCE_MINUTES = 10;
    private static final long ROOM_BYTES = 1L << 30;
    private static final int BLOCK_BYTES = 1 << 16;
    /** The exit statuses after SIGHUP, SIGINT and SIGTERM, which say nothing about this Java. */
    private static final Set<Integer> TOLD_TO_STOP = Set.of(129, 130, 143);

    private final Installation installation;
    private final List<StationProcess> parts;
    private final Path dataFolder;
    private final Consumer<String> say;
    private final Map<Kind, Optional<Path>> folders = new EnumMap<>(Kind.class);

    /** The store has few libraries in common with the rest. An archive takes memory even for classes that nobody loads. */
    private enum Kind {
        STATION("station"),
        NO_AUDIO("station"),
        S3("s3");
        final String classList;

        Kind(String classList) {
            this.classList = classList;
        }

        @Override
        public String toString() {
            return Options.name(this);
        }
    }

    ClassArchives(Installation installation, List<StationProcess> parts, Path dataFolder, Consumer<String> say) {
        this.parts = parts;
        this.installation = installation;
        this.dataFolder = dataFolder;
        this.say = say;
    }

    /** The folder with the part's classes.jar and classes.jsa, if there can be one. */
    Optional<Path> of(StationProcess part) throws InterruptedException {
        if ("off".equals(System.getenv("RYRY_CLASS_ARCHIVE"))) {
            return Optional.empty();
        }
        Kind kind = kind(part);
        Optional<Path> folder = folders.get(kind);
        if (folder == null) {
            folder = find(kind);
            folders.put(kind, folder);
        }
        return folder;
    }

    private Optional<Path> find(Kind kind) throws InterruptedException {
        List<List<Path>> classPaths = parts.stream()
                .filter(sharer -> kind(sharer) == kind)
                .map(installation::classPath)
                .toList();
        Path cache = installation.cache();
        Path shared = cache.resolve(kind + "-" + fingerprint(classPaths));
        Path nearest = Files.exists(cache) ? cache : cache.resolve("..").normalize();
        Path own = Files.isWritable(nearest)
                ? shared
                : dataFolder.resolve("classes").resolve(shared.getFileName());
        Optional<Path> folder = Stream.of(shared, own)
                .distinct()
                .filter(ClassArchives::isAsLeft)
                .findFirst();
        if (folder.isEmpty()) {
            try {
                make(own, kind, classPaths);
            } catch (IOException e) {
                say.accept("The " + kind + " classes cannot be prepared, which costs only memory and time: " + e);
            }
            folder = Optional.of(own).filter(ClassArchives::isAsLeft);
        }
        return folder.filter(made -> Files.isReadable(made.resolve("classes.jsa")));
    }

    /** Whether an attempt has run to its end here, and nothing of it has been damaged or deleted since. */
    private static boolean isAsLeft(Path folder) {
        try {
            return Files.readString(folder.resolve("tried")).equals(contents(folder));
        } catch (IOException notTried) {
            return false;
        }
    }

    /** Java would crash on a damaged archive, and its own check would have every part hold all of it in memory. */
    static String contents(Path folder) throws IOException {
        CRC32 sum = new CRC32();
        Path archive = folder.resolve("classes.jsa");
        if (Files.exists(archive)) {
            try (InputStream in = Files.newInputStream(archive)) {
                byte[] block = new byte[BLOCK_BYTES];
                for (int count = in.read(block); count >= 0; count = in.read(block)) {
                    sum.update(block, 0, count);
                }
            }
        }
        File jar = folder.resolve("classes.jar").toFile();
        return jar.length() + " " + jar.lastModified() + " " + sum.getValue();
    }

    private Kind kind(StationProcess part) {
        return part == StationProcess.S3
                ? Kind.S3
                : parts.contains(StationProcess.AUDIO) ? Kind.STATION : Kind.NO_AUDIO;
    }

    /** A Java that cannot make an archive is asked only once. */
    private void make(Path folder, Kind kind, List<List<Path>> classPaths) throws IOException, InterruptedException {
        Path parent = Files.createDirectories(Objects.requireNonNull(folder.getParent()));
        try (FileChannel lock =
                FileChannel.open(parent.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (isAsLeft(folder) || Files.getFileStore(parent).getUsableSpace() < ROOM_BYTES) {
                return;
            }
            say.accept("Preparing the " + kind + " classes. This is done once, and can take a minute.");
            try (var former = Files.newDirectoryStream(parent, kind + "-*")) {
                for (Path outdated : former) {
                    Files.delete(DataFolder.empty(outdated));
                }
            }
            List<String> command = new ArrayList<>(List.of(
                    "-cp",
                    installation.tether().toString(),
                    "io.ryry.tether.RunUntilInputCloses",
                    "io.ryry.tether.ClassArchive",
                    folder.toString(),
                    kind.classList));
            classPaths.stream().map(Installation::join).forEach(command::add);
            Path log = Files.createDirectory(folder).resolve("log");
            Process maker = installation
                    .java(List.of(), "class-archive", command)
                    .redirectOutput(log.toFile())
                    .start();
            if (!maker.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                maker.descendants().forEach(ProcessHandle::destroyForcibly);
                maker.destroyForcibly().waitFor();
            } else if (TOLD_TO_STOP.contains(maker.exitValue())) {
                throw new InterruptedException("stopped while the classes were being prepared");
            }
            Files.writeString(folder.resolve("tried"), contents(folder));
            if (maker.exitValue() != 0) {
                say.accept("The " + kind + " classes could not be prepared, which costs only memory and time. To try"
                        + " again, delete " + folder + ", which also has a log.");
            }
        }
    }

    /** Changes with Java, and with the place, size or date of any jar. */
    private String fingerprint(List<List<Path>> classPaths) {
        return Ids.of(
                        System.getProperty("java.home"),
                        System.getProperty("java.vm.version"),
                        classPaths.stream()
                                .flatMap(List::stream)
                                .map(Path::toFile)
                                .map(jar -> jar + " " + jar.length() + " " + jar.lastModified())
                                .collect(Collectors.joining()))
                .substring(0, 12);
    }
}
