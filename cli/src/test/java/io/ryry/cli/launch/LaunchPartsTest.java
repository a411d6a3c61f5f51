package io.ryry.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaunchPartsTest {
    @TempDir
    Path folder;

    @Test
    void aLogStaysWithinTwiceItsLimitAndKeepsTheDeepestCause() throws IOException {
        RollingLog log = new RollingLog(folder.resolve("a.log"), 20_000);

        log.drain(new ByteArrayInputStream(
                ("line\n".repeat(50_000) + "Caused by: no disk\n\tat somewhere\n").getBytes(UTF_8)));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.log", "a.log.1");
        assertThat(Files.size(folder.resolve("a.log")) + Files.size(folder.resolve("a.log.1")))
                .isBetween(8_000L, 40_000L);
        assertThat(log.lastWords()).isEqualTo("Caused by: no disk");
    }

    @Test
    void aLogThatCannotBeWrittenDoesNotBlockTheChildAndLaterShowsTheGap() throws IOException {
        ByteArrayInputStream output = new ByteArrayInputStream(("\n".repeat(99_993) + "no room").getBytes(UTF_8));
        RollingLog log = new RollingLog(folder.resolve("gone/a.log"), 20_000);

        log.drain(output);

        assertThat(output.available()).isZero();
        assertThat(log.lastWords()).isEqualTo("no room");
        Files.createDirectory(folder.resolve("gone"));
        log.drain(new ByteArrayInputStream("back".getBytes(UTF_8)));
        assertThat(log.file()).hasContent("\n[100000 bytes of this log could not be written]\nback");
    }

    @Test
    void restartsSlowDownToOneEveryHalfMinute() {
        assertThat(IntStream.of(0, 1, 2, 3, 4, 7, 1_000_000)
                        .mapToLong(deaths -> ChildProcess.pauseAfter(deaths).toSeconds()))
                .containsExactly(0L, 0L, 1L, 2L, 4L, 30L, 30L);
    }

    @Test
    void theTokenIsPrivateAndLasts() throws IOException {
        String token;
        try (DataFolder data = DataFolder.open(folder)) {
            token = Files.readString(data.tokenFile());
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.tokenFile())))
                    .isEqualTo("rw-------");
        }
        try (DataFolder data = DataFolder.open(folder)) {
            assertThat(Files.readString(data.tokenFile())).isEqualTo(token).hasSize(41);
        }
    }

    @Test
    void aFolderOfALaterReleaseAndAFileAreRefused() throws IOException {
        Path version = Files.writeString(folder.resolve("version"), "2\n");

        assertThatThrownBy(() -> DataFolder.open(folder)).hasMessageContaining("has layout \"2\"");
        assertThatThrownBy(() -> DataFolder.open(version)).hasMessageContaining("cannot be the data folder");
    }

    @Test
    void aBusyPortIsNamed() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(new Ports(busy.getLocalPort(), 1).obstacle())
                    .get()
                    .asString()
                    .startsWith("port " + busy.getLocalPort() + " is in use");
        }
    }
}
