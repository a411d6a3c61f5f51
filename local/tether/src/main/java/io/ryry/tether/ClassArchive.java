package io.ryry.tether;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;

/**
 * {@code ClassArchive FOLDER LIST CLASS_PATH...} prepares classes for this JVM, so that programs start sooner and share
 * the memory that those classes take. LIST names a bundled list of the classes that the programs load.
 *
 * <p>The JVM can share only the classes at the start of a class path. So those that are the same in every program are
 * copied to {@code classes.jar}, which each program puts first, and {@code classes.jsa} is made from that jar.
 */
public final class ClassArchive {
    private ClassArchive() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        Path jar = folder.resolve("classes.jar");
        Path list = folder.resolve("classes.txt");
        Path draft = folder.resolve("classes.new");
        try (InputStream in = new GZIPInputStream(
                Objects.requireNonNull(ClassArchive.class.getResourceAsStream(args[1] + ".classes.gz")))) {
            Files.write(list, in.readAllBytes());
        }
        writeJar(
                jar,
                common(
                        Set.copyOf(Files.readAllLines(list, UTF_8)),
                        List.of(args).subList(2, args.length)));
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:dump",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Xmx128m",
                        "-Xlog:disable",
                        // Newer Javas log an error at every start unless this is as the programs have it.
                        "--enable-native-access=ALL-UNNAMED",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + draft,
                        "-cp",
                        jar.toString())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.INHERIT)
                .start()
                .waitFor();
        Files.delete(list);
        if (status != 0) {
            Files.deleteIfExists(draft);
            System.exit(status);
        }
        // The JVM trusts the contents, so half an archive must not outlive a power cut under this name.
        try (FileChannel written = FileChannel.open(draft)) {
            written.force(true);
        }
        Files.move(draft, folder.resolve("classes.jsa"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** The wanted classes, less any that two of the programs have in different forms. */
    static Map<String, byte[]> common(Set<String> wanted, List<String> classPaths) throws IOException {
        Map<String, byte[]> common = new TreeMap<>();
        Map<String, Long> sums = new HashMap<>();
        for (String classPath : classPaths) {
            Set<String> found = new HashSet<>();
            for (String path : classPath.split(File.pathSeparator, -1)) {
                try (JarFile jar = new JarFile(new File(path), false, ZipFile.OPEN_READ, Runtime.version())) {
                    // The JVM refuses a package of which only some classes are signed.
                    boolean signed =
                            jar.stream().anyMatch(entry -> entry.getName().endsWith(".SF"));
                    for (JarEntry entry :
                            signed ? List.<JarEntry>of() : jar.versionedStream().toList()) {
                        String name = entry.getName();
                        if (!name.endsWith(".class")
                                || !wanted.contains(name.substring(0, name.lastIndexOf('.')))
                                || !found.add(name)) {
                            continue;
                        }
                        Long sum = sums.putIfAbsent(name, entry.getCrc());
                        if (sum == null) {
                            try (InputStream in = jar.getInputStream(entry)) {
                                common.put(name, in.readAllBytes());
                            }
                        } else if (sum != entry.getCrc()) {
                            common.remove(name);
                        }
                    }
                }
            }
        }
        return common;
    }

    private static void writeJar(Path jar, Map<String, byte[]> classes) throws IOException {
        try (JarOutputStream out = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        try (FileChannel written = FileChannel.open(jar)) {
            written.force(true);
        }
    }
}
