package io.ryry.cli.launch;

import io.ryry.wire.Ids;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The class archives of this build for this Java: one that the five services share with the broker, and one for the
 * store. They are made at the first start. Without them the station runs all the same, only larger and slower to start.
 */
record ClassArchives(Installation installation, Path dataFolder, Consumer<String> say) {
    private static final long PATIENCE_MINUTES = 10;
    private static final long ROOM_BYTES = 1L << 30;

    /** The folder with the part's classes.jar and classes.jsa, if there can be one. */
    Optional<Path> of(StationProcess part) throws InterruptedException {
        if ("off".equals(System.getenv("RYRY_CLASS_ARCHIVE"))) {
            return Optional.empty();
        }
        String name = name(part);
        List<String> classPaths = Arrays.stream(StationProcess.values())
                .filter(sharer -> name(sharer).equals(name))
                .map(installation::classPath)
                .toList();
        Path shared = installation.cache().resolve(name + "-" + fingerprint(classPaths));
        Path folder = Files.isWritable(installation.cache().resolve("..").normalize()) || Files.exists(shared)
                ? shared
                : dataFolder.resolve("classes").resolve(shared.getFileName());
        try {
            if (!Files.exists(folder.resolve("tried"))) {
                make(folder, name, classPaths);
            }
        } catch (IOException e) {
            say.accept("The " + name + " classes cannot be prepared, which costs only memory and time: " + e);
        }
        return Optional.of(folder).filter(made -> Files.isReadable(made.resolve("classes.jsa")));
    }

    /** The store has few libraries in common with the rest. */
    private static String name(StationProcess part) {
        return part == StationProcess.S3 ? "s3" : "station";
    }

    /** A Java that cannot make an archive is asked only once. */
    private void make(Path folder, String name, List<String> classPaths) throws IOException, InterruptedException {
        Path parent = Files.createDirectories(Objects.requireNonNull(folder.getParent()));
        try (FileChannel lock =
                FileChannel.open(parent.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (Files.exists(folder.resolve("tried"))
                    || Files.getFileStore(parent).getUsableSpace() < ROOM_BYTES) {
                return;
            }
            say.accept("Preparing the " + name + " classes. This is done once, and can take a minute.");
            try (var former = Files.newDirectoryStream(parent, name + "-*")) {
                for (Path outdated : former) {
                    Files.delete(DataFolder.empty(outdated));
                }
            }
            List<String> command = new ArrayList<>(List.of(
                    Installation.java(),
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:-UsePerfData",
                    "-Xmx192m",
                    "-cp",
                    installation.tether().toString(),
                    "io.ryry.tether.ClassArchive",
                    folder.toString(),
                    name));
            command.addAll(classPaths);
            Process maker = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(Files.createDirectory(folder).resolve("log").toFile())
                    .start();
            if (!maker.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                maker.descendants().forEach(ProcessHandle::destroyForcibly);
                maker.destroyForcibly();
            } else if (maker.exitValue() == 128 + 2) {
                throw new InterruptedException("Ctrl-C");
            }
            Files.createFile(folder.resolve("tried"));
        }
    }

    /** Changes with Java, and with the place, size or date of any jar. */
    private String fingerprint(List<String> classPaths) {
        return Ids.of(
                        Installation.java(),
                        System.getProperty("java.vm.version"),
                        String.join(File.pathSeparator, classPaths)
                                .transform(all -> Arrays.stream(all.split(File.pathSeparator, -1)))
                                .map(File::new)
                                .map(jar -> jar + " " + jar.length() + " " + jar.lastModified())
                                .collect(Collectors.joining()))
                .substring(0, 12);
    }
}
