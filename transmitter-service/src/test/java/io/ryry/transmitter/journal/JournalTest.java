package io.ryry.transmitter.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.keying.simulated.SimulatedTime;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import io.ryry.wire.config.NewsOrder;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final Logger LOG = Logger.getLogger("io.ryry.transmitter.journal");

    @TempDir
    Path folder;

    private final SimulatedTime time = new SimulatedTime(Instant.parse("2027-01-01T00:00:00Z"));
    private boolean full;

    @BeforeEach
    void quiet() {
        LOG.setLevel(Level.SEVERE);
    }

    @AfterEach
    void loud() {
        LOG.setLevel(null);
    }

    @Test
    void aStoredVersion1JournalOpens() throws IOException {
        try (var stored = getClass().getResourceAsStream("/v1/journal")) {
            Files.copy(stored, folder.resolve("journal"));
        }
        try (Journal journal = open()) {
            assertThat(journal.queue().get("waiting").line()).isEqualTo(1);
            assertThat(journal.queue().knows("finished")).isTrue();
            assertThat(journal.log().rowsAfter(0)).extracting(AsRun::articleId).containsExactly("finished");
        }
    }

    @Test
    void cutOffAnywhereAnItemIsWaitingOrLoggedButNeverBoth() throws IOException {
        try (Journal journal = open()) {
            journal.queue().accept(item("a", 2));
            journal.queue().advance("a", 1);
            journal.queue().advance("a", 2);
        }
        String whole = Files.readString(folder.resolve("journal")).replace("\0", "");
        int queued = whole.indexOf('\n', whole.indexOf("queued")) + 1;
        for (int length = 0; length <= whole.length(); length += length < whole.length() - 20 ? 13 : 1) {
            Files.writeString(folder.resolve("journal"), whole.substring(0, length));
            try (Journal journal = open()) {
                journal.queue().accept(item("b", 1));
            }
            try (Journal journal = open()) {
                assertThat(journal.queue().get("b")).isNotNull();
                assertThat((journal.queue().get("a") == null ? 0 : 1)
                                + journal.log().rowsAfter(0).size())
                        .isEqualTo(length < queued ? 0 : 1);
            }
        }
    }

    @Test
    void aDamagedRecordCostsOnlyItself() throws IOException {
        try (Journal journal = open()) {
            journal.queue().accept(item("first", 1));
            journal.queue().accept(item("second", 1));
        }
        Path file = folder.resolve("journal");
        Files.writeString(file, Files.readString(file).replaceFirst("first", "frost"));

        try (Journal journal = open()) {
            assertThat(ids(journal)).containsExactly("second");
        }
    }

    @Test
    void aNewerVersionAndASecondOwnerAreRefused() throws IOException {
        try (Journal journal = open()) {
            assertThatThrownBy(this::open).hasMessageContaining("in use");
            assertThat(journal.problem()).isNull();
        }
        Files.writeString(folder.resolve("journal"), "ryry-journal 2\n");
        assertThatThrownBy(this::open).hasMessageContaining("version 2");
        assertThat(folder.resolve("journal")).hasContent("ryry-journal 2");
    }

    @Test
    void aFullDiskRefusesNewsButStillTakesProgress() throws IOException {
        try (Journal journal = open()) {
            journal.queue().accept(item("a", 100));
            full = true;
            assertThatThrownBy(() -> journal.queue().accept(item("b", 20_000))).isInstanceOf(IOException.class);
            for (int line = 1; line < 100; line++) {
                journal.queue().advance("a", line);
            }
        }
        try (Journal journal = open()) {
            assertThat(journal.queue().knows("b")).isFalse();
            assertThat(journal.queue().get("a").line()).isEqualTo(99);
        }
    }

    @Test
    void beyondItsReserveItCarriesOnInMemoryAndCatchesUp() throws IOException {
        try (Journal journal = open()) {
            journal.queue().accept(item("a", 5000));
            full = true;
            for (int line = 1; line < 5000; line++) {
                journal.queue().advance("a", line);
            }
            assertThat(journal.problem()).contains("No space left");
            assertThatThrownBy(journal::sync).isInstanceOf(IOException.class);
            full = false;
            journal.sync();
            assertThat(journal.problem()).isNull();
        }
        try (Journal journal = open()) {
            assertThat(journal.queue().get("a").line()).isEqualTo(4999);
        }
    }

    @Test
    void itStaysSmallAndLosesNoProgressWhileItIsRewritten() throws IOException {
        try (Journal journal = open()) {
            journal.queue().accept(item("long", 20_000));
            journal.queue().advance("long", 0);
            CompletableFuture<Void> sender = CompletableFuture.runAsync(() -> {
                for (int line = 1; line < 20_000; line++) {
                    journal.queue().advance("long", line);
                }
            });
            for (int i = 0; i < 12_000; i++) {
                journal.queue().accept(item("n" + i, 100));
                journal.queue().drop("n" + i, "a sample");
                journal.tidy();
            }
            sender.join();
        }
        assertThat(Files.size(folder.resolve("journal"))).isLessThan(9_000_000);
        try (Journal journal = open()) {
            assertThat(journal.queue().get("long").line()).isEqualTo(19_999);
            assertThat(journal.log().rowsAfter(0))
                    .hasSize(10_000)
                    .last()
                    .extracting(AsRun::sequence)
                    .isEqualTo(12_000L);
            time.stepWallClock(Duration.ofDays(6));
            journal.tidy();
            assertThat(journal.queue().accept(item("n0", 1))).isFalse();
            time.stepWallClock(Duration.ofDays(2));
            journal.tidy();
            assertThat(journal.queue().accept(item("n0", 1))).isTrue();
        }
    }

    @Test
    void aBulletinThatCannotBeForcedToTheDiskIsNeverQueued() throws IOException {
        JournalFile.Disk failing = new JournalFile.Disk() {
            @Override
            public RandomAccessFile open(Path path) throws IOException {
                return JournalFile.Disk.REAL.open(path);
            }

            @Override
            public void sync(RandomAccessFile file) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        StoredItem news = item("b", 1);
        StoredItem bulletin = new StoredItem(
                "b",
                AsRun.Kind.BULLETIN,
                null,
                "Sample",
                Priority.FLASH,
                time.now(),
                null,
                null,
                0,
                news.settings(),
                news.lines(),
                null);
        JournalStore store = new JournalStore(folder, failing, NewsOrder.FRESHEST);
        Journal journal = new Journal("hf", store, Duration.ofDays(30), time::now);

        assertThatThrownBy(() -> journal.queue().accept(bulletin)).hasMessageContaining("No space");

        assertThat(journal.queue().inOrder()).isEmpty();
        store.close();
        try (Journal again = open()) {
            assertThat(again.queue().inOrder()).isEmpty();
            assertThat(again.log().rowsAfter(0))
                    .singleElement()
                    .extracting(AsRun::reason)
                    .asString()
                    .startsWith("refused");
        }
    }

    private Journal open() throws IOException {
        JournalFile.Disk disk = path -> new RandomAccessFile(path.toFile(), "rw") {
            @Override
            public void write(byte[] bytes) throws IOException {
                if (full && getFilePointer() + bytes.length > length()) {
                    throw new IOException("No space left on device");
                }
                super.write(bytes);
            }
        };
        return new Journal("hf", new JournalStore(folder, disk, NewsOrder.FRESHEST), Duration.ofDays(30), time::now);
    }

    private StoredItem item(String id, int lines) {
        byte[] line = new byte[4];
        Arrays.fill(line, (byte) 1);
        return new StoredItem(
                id,
                AsRun.Kind.NEWS,
                id,
                "Sample",
                Priority.ROUTINE,
                time.now(),
                null,
                null,
                0,
                Map.of("baud", 75),
                Collections.nCopies(lines, line),
                null);
    }

    private static List<String> ids(Journal journal) {
        return journal.queue().inOrder().stream()
                .map(waiting -> waiting.item().id())
                .toList();
    }
}
