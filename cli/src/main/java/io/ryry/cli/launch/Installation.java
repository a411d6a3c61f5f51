package io.ryry.cli.launch;

import io.ryry.input.BadInputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the jars are: in the modules' target folders of a checkout, or below lib/ in the release archive. */
record Installation(Path home) {
    static Installation find() {
        String home = System.getenv("RYRY_HOME");
        if (home == null) {
            throw new BadInputException("RYRY_HOME is not set; start the station with the ryry script");
        }
        return new Installation(Path.of(home).toAbsolutePath());
    }

    String classPath(StationProcess part) {
        Path tether = existing(folder("tether", "local/tether/target").resolve("tether.jar"));
        if (part.isService()) {
            Path app = folder(part.toString(), part + "-service/target/quarkus-app");
            return String.join(
                    File.pathSeparator,
                    tether.toString(),
                    existing(app.resolve("quarkus-run.jar")).toString());
        }
        Path server = folder(part.toString(), "local/" + part + "/target");
        return String.join(
                File.pathSeparator,
                tether.toString(),
                existing(server.resolve(part + ".jar")).toString(),
                server.resolve("lib") + File.separator + "*");
    }

    private Path folder(String inArchive, String inCheckout) {
        return Files.exists(home.resolve("pom.xml"))
                ? home.resolve(inCheckout)
                : home.resolve("lib").resolve(inArchive);
    }

    private static Path existing(Path jar) {
        if (!Files.exists(jar)) {
            throw new BadInputException(jar + " is missing; build it with mvn package, or unpack the archive again");
        }
        return jar;
    }
}
