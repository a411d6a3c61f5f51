package io.ryry.cli.launch;

import io.ryry.input.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the jars are: in the modules' target folders of a checkout, or below lib/ in the release archive. */
record Installation(Path home) {
    static Installation find() {
        String home = System.getenv("RYRY_HOME");
        if (home == null) {
            throw new BadInputException("RYRY_HOME is not set; start the station with the ryry script");
        }
        return new Installation(Path.of(home).toAbsolutePath());
    }

    /** Runs this Java with the options that the table in ryry-java has for the part. */
    ProcessBuilder java(List<String> wrapper, String part, List<String> arguments) {
        Path script = (isCheckout() ? home.resolve("cli/src/main/sh") : home.resolve("bin")).resolve("ryry-java");
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(wrapper, List.of(existing(script).toString(), part), arguments)
                        .flatMap(List::stream)
                        .toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder.redirectErrorStream(true);
    }

    Path tether() {
        return existing(folder("tether", "local/tether/target").resolve("tether.jar"));
    }

    /** For what can be made again from the jars. */
    Path cache() {
        return folder("classes", "target/class-archives");
    }

    /** A service's jars are listed as well, since its own class loader could not use a class archive. */
    List<Path> classPath(StationProcess part) {
        List<Path> jars = new ArrayList<>(List.of(tether()));
        if (part.isService()) {
            Path app = folder(part.toString(), part + "-service/target/quarkus-app");
            jars.add(existing(app.resolve("quarkus/transformed-bytecode.jar")));
            jars.add(existing(app.resolve("quarkus/generated-bytecode.jar")));
            Stream.of("app", "lib/boot", "lib/main").forEach(name -> jars.addAll(jars(app.resolve(name))));
        } else {
            Path server = folder(part.toString(), "local/" + part + "/target");
            jars.add(existing(server.resolve(part + ".jar")));
            jars.addAll(jars(server.resolve("lib")));
        }
        return jars;
    }

    static String join(List<Path> classPath) {
        return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static List<Path> jars(Path folder) {
        try (Stream<Path> files = Files.list(existing(folder))) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(folder + " cannot be read: " + e.getMessage(), e);
        }
    }

    private Path folder(String inArchive, String inCheckout) {
        return isCheckout() ? home.resolve(inCheckout) : home.resolve("lib").resolve(inArchive);
    }

    private boolean isCheckout() {
        return Files.exists(home.resolve("pom.xml"));
    }

    private static Path existing(Path jar) {
        if (!Files.exists(jar)) {
            throw new BadInputException(jar + " is missing; build it with mvn package, or unpack the archive again");
        }
        return jar;
    }
}
