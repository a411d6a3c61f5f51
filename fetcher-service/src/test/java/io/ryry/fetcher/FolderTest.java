package io.ryry.fetcher;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ryry.fetcher.SourceStatus.State;
import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @AutoClose
    private final Rig rig = new Rig();

    private static final Duration SETTLE = Duration.ofSeconds(3);

    @TempDir
    Path folder;

    @Test
    void aFileGoesOutOnceWhenItHasStoppedGrowing() throws IOException {
        Rig.Fetcher fetcher = fetcher();
        Files.writeString(folder.resolve("net.txt"), "Net tonight\nAt");
        fetcher.tick();
        Files.writeString(folder.resolve("net.txt"), "Net tonight\nAt eight.");
        fetcher.after(SETTLE);
        assertThat(rig.raw).isEmpty();

        fetcher.after(SETTLE);
        fetcher.after(Duration.ofDays(2));
        settle(fetcher());
        assertThat(rig.raw)
                .extracting(Article::title, Article::body)
                .containsExactly(tuple("Net tonight", "At eight."));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatIsStillOpenWaitsHoweverLongItsWriterPauses() throws IOException {
        Rig.Fetcher fetcher = fetcher();
        try (Writer writer = Files.newBufferedWriter(folder.resolve("slow.txt"))) {
            writer.append("Slow\nHalf").flush();
            fetcher.tick();
            fetcher.again();
            writer.append(" and whole.");
        }
        settle(fetcher);

        assertThat(rig.raw).extracting(Article::body).containsExactly("Half and whole.");
    }

    @Test
    void aRewrittenFileIsANewBulletin() throws IOException {
        Rig.Fetcher fetcher = fetcher();
        Files.writeString(folder.resolve("today.txt"), "Monday");
        settle(fetcher);
        Files.writeString(folder.resolve("today.txt"), "Tuesday", UTF_16);
        settle(fetcher);

        assertThat(rig.titles()).containsExactly("Monday", "Tuesday");
    }

    @Test
    void theNameOrTheJsonSetsThePriorityAndUnfinishedNamesAreIgnored() throws IOException {
        Files.writeString(folder.resolve("quake.flash.txt"), "Quake");
        Files.writeString(folder.resolve("flash-flood.txt"), "Flood");
        Files.writeString(folder.resolve("wind.json"), "{\"title\": \"Wind\", \"priority\": \"urgent\"}");
        for (String name : List.of(".hidden", "a.txt.part", "a.txt~", "a.tmp")) {
            Files.writeString(folder.resolve(name), "Unfinished");
        }
        settle(fetcher());

        assertThat(rig.raw)
                .extracting(Article::title, Article::priority)
                .containsExactly(
                        tuple("Quake", Priority.FLASH),
                        tuple("Wind", Priority.URGENT),
                        tuple("Flood", Priority.ROUTINE));
    }

    @Test
    void aBadFileIsNamedAndHoldsUpNoOther() throws IOException {
        Path large = Files.writeString(folder.resolve("large.txt"), "x".repeat(600_000));
        Files.writeString(folder.resolve("good.txt"), "Good");
        Rig.Fetcher fetcher = fetcher();

        assertThat(settle(fetcher).lastError()).contains("large.txt", "limit");
        assertThat(rig.titles()).containsExactly("Good");
        Files.delete(large);
        assertThat(settle(fetcher).state()).isEqualTo(State.OK);
    }

    @Test
    void aLinkOutOfTheFolderIsNotFollowed(@TempDir Path elsewhere) throws IOException {
        Files.createSymbolicLink(
                folder.resolve("link.txt"), Files.writeString(elsewhere.resolve("private.txt"), "Private"));

        assertThat(settle(fetcher()).lastError()).contains("out of the folder");
        assertThat(rig.raw).isEmpty();
    }

    @Test
    void aMissingFolderIsSaidAndWatchedFor() throws IOException {
        folder = folder.resolve("later");
        Rig.Fetcher fetcher = fetcher();
        assertThat(fetcher.tick().lastError()).contains("no folder");

        Files.writeString(Files.createDirectory(folder).resolve("a.txt"), "Here");
        settle(fetcher);
        assertThat(rig.titles()).containsExactly("Here");
    }

    @Test
    void aFileIsNotLostWhenKafkaGoesAway() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "A");
        Files.writeString(folder.resolve("b.txt"), "B");
        Rig.Fetcher fetcher = fetcher();
        rig.afterPublishing = article -> fetcher.log.away = article.title().equals("A");
        settle(fetcher);
        fetcher.log.away = false;
        settle(fetcher);

        assertThat(rig.titles()).containsExactly("A", "B");
    }

    @Test
    void partsArePublishedInTheirOrderAndWithoutADateThatWouldReverseIt() throws IOException {
        for (int part = 0; part <= 3; part++) {
            Files.setLastModifiedTime(
                    Files.writeString(folder.resolve(part + ".txt"), "Part " + part),
                    FileTime.from(rig.clock.instant().minusSeconds(part == 0 ? 7200 : 9 - part)));
        }
        settle(rig.source("type: folder, max-age: 1h, path: '" + folder + "'"));
        rig.source("type: samples").tick();

        assertThat(rig.titles())
                .hasSize(6)
                .startsWith("Part 1", "Part 2", "Part 3", "Sample: this station is on the air");
        assertThat(rig.raw).allMatch(article -> article.published() == null && !article.undated());
    }

    private Rig.Fetcher fetcher() {
        return rig.source("type: folder, path: '" + folder + "'");
    }

    private static SourceStatus settle(Rig.Fetcher fetcher) {
        fetcher.after(SETTLE);
        return fetcher.after(SETTLE);
    }
}
