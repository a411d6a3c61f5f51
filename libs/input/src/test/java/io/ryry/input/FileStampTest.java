package io.ryry.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileStampTest {
    @Test
    void changesWhenAFileIsMadeOrReplacedByOneOfTheSameSizeAndDate(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("station.yaml");
        assertThat(FileStamp.of(file)).isEqualTo(FileStamp.ABSENT);

        Files.writeString(file, "one");
        FileStamp first = FileStamp.of(file);
        assertThat(first.size()).isEqualTo(3);
        Files.readString(file);
        assertThat(FileStamp.of(file)).isEqualTo(first);

        Path copy = Files.writeString(folder.resolve("copy"), "two");
        Files.setLastModifiedTime(copy, Files.getLastModifiedTime(file));
        Files.move(copy, file, StandardCopyOption.REPLACE_EXISTING);
        assertThat(FileStamp.of(file)).isNotEqualTo(first);

        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertThat(FileStamp.of(file).changed()).isAfterOrEqualTo(first.changed());
    }
}
