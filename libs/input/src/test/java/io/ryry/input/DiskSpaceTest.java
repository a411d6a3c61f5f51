package io.ryry.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskSpaceTest {
    @ParameterizedTest
    @CsvSource({
        "0, 32000, the disk that holds data is full",
        "1, 32000, the disk that holds data is nearly full: 1 MB free",
        "1023, 32000, the disk that holds data is nearly full: 1023 MB free",
        "1024, 1000000,",
        "50, 64,"
    })
    void aShortageIsJudgedByTheSizeOfTheDisk(long freeMb, long totalMb, String words) {
        DiskSpace disk = new DiskSpace(Path.of("data"), freeMb << 20, totalMb << 20);

        assertThat(disk.shortage().orElse(null)).isEqualTo(words);
        assertThat(disk.isFull()).isEqualTo(freeMb == 0);
    }

    @Test
    void aServiceWithoutAFolderHasNoShortage(@TempDir Path folder) {
        assertThat(DiskSpace.of(folder.resolve("absent")).shortage()).isEmpty();
    }
}
