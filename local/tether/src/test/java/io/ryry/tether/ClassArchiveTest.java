package io.ryry.tether;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @TempDir
    Path folder;

    @Test
    void aClassThatDiffersBetweenProgramsIsNotShared() throws IOException {
        List<String> programs = List.of(
                jar(Map.of("Same.class", "1", "Differs.class", "1", "Unwanted.class", "1")),
                jar(Map.of("Same.class", "1", "Differs.class", "2", "Own.class", "2")),
                jar(Map.of("Differs.class", "1")));

        assertThat(ClassArchive.common(Set.of("Same", "Differs", "Own"), programs))
                .containsOnlyKeys("Same.class", "Own.class");
    }

    @Test
    void theFirstOnAClassPathIsTheOneThatCounts() throws IOException {
        String program = jar(Map.of("A.class", "transformed")) + File.pathSeparator + jar(Map.of("A.class", "plain"));

        assertThat(ClassArchive.common(Set.of("A"), List.of(program)).get("A.class"))
                .asString(UTF_8)
                .isEqualTo("transformed");
    }

    @Test
    void aSignedJarKeepsItsClasses() throws IOException {
        assertThat(ClassArchive.common(Set.of("A"), List.of(jar(Map.of("A.class", "1", "META-INF/KEY.SF", "")))))
                .isEmpty();
    }

    private String jar(Map<String, String> entries) throws IOException {
        Path jar = Files.createTempFile(folder, "library", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return jar.toString();
    }
}
