package io.ryry.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars of this installation are empty, so no archive can be made of them. */
class ClassArchivesTest {
    private final List<String> said = new ArrayList<>();

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Files.createFile(Files.createDirectories(home.resolve("lib/tether")).resolve("tether.jar"));
        Files.createSymbolicLink(home.resolve("bin"), Checkout.file("cli/src/main/sh"));
        Files.createDirectories(home.resolve("lib/s3/lib"));
        Files.createFile(home.resolve("lib/s3/s3.jar"));
    }

    @Test
    void aFailureIsToldAndIsNotTriedAtEveryStart() throws InterruptedException {
        start();
        start();

        assertThat(said).hasSize(2).last().asString().contains("could not be prepared");
    }

    @Test
    void filesThatHaveChangedAreNotUsedButMadeAgain() throws IOException, InterruptedException {
        start();
        try (Stream<Path> made = Files.list(home.resolve("lib/classes"))) {
            Path folder = made.filter(Files::isDirectory).findFirst().orElseThrow();
            Files.writeString(folder.resolve("classes.jsa"), "a sound archive");
            Files.writeString(folder.resolve("tried"), ClassArchives.contents(folder));
            assertThat(archives().of(StationProcess.S3)).contains(folder);

            Files.writeString(folder.resolve("classes.jsa"), "a found archive");
        }
        start();

        assertThat(said).filteredOn(line -> line.startsWith("Preparing")).hasSize(2);
    }

    @Test
    void aFolderThatCannotBeMadeIsToldOnceForAllParts() throws IOException, InterruptedException {
        Files.createFile(home.resolve("lib/classes"));
        start();

        assertThat(said).singleElement().asString().contains("cannot be prepared");
    }

    private ClassArchives archives() {
        return new ClassArchives(
                new Installation(home), List.of(StationProcess.values()), home.resolve("data"), said::add);
    }

    private void start() throws InterruptedException {
        ClassArchives archives = archives();
        assertThat(archives.of(StationProcess.S3)).isEmpty();
        assertThat(archives.of(StationProcess.S3)).isEmpty();
    }
}
