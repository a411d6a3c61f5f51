package io.ryry.transmitter.menu;

import static io.ryry.transmitter.menu.Typist.CHANNEL;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.Article;
import io.ryry.wire.Frame;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecentNewsTest {
    private Path folder;
    private Typist typist;

    @BeforeEach
    void start(@TempDir Path data) {
        folder = data.resolve("menu");
        typist = new Typist(folder, Map.of());
    }

    @Test
    void storiesAndWithdrawalsLastOverARestartInWhateverOrderTheyCame() {
        typist.withdraw("early");
        typist.post(typist.story("second").replaces(List.of("first")), null);
        typist.post("first", "kept", "kept", "late");
        typist.news.save();
        typist.withdraw("late");
        typist.news.save();

        typist.restart();
        typist.post("early", "late", "first");

        assertThat(ids(typist.news.stories(CHANNEL))).containsExactlyInAnyOrder("second", "kept");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void aWarningIsInForceUntilItExpiresOrIsCancelled() {
        typist.post(typist.story("wind").expires(typist.time.now().plusSeconds(600)), Frame.WARNING);
        typist.post(typist.story("flood"), Frame.WARNING);
        typist.post(
                typist.story("road")
                        .priority(Priority.BULLETIN)
                        .expires(typist.time.now().plusSeconds(900)),
                null);
        typist.post(typist.story("election").priority(Priority.FLASH), null);
        assertThat(ids(typist.news.warnings(CHANNEL))).containsExactly("road", "flood", "wind");

        typist.post(typist.story("over").replaces(List.of("flood")).cancellation(true), Frame.WARNING);
        typist.time.pause(600);

        assertThat(ids(typist.news.warnings(CHANNEL))).containsExactly("road");
    }

    @Test
    void anOldFlashNoLongerLeadsAndIsGoneAfterAWeek() {
        typist.post(typist.story("flash").priority(Priority.FLASH), null);
        typist.post("routine");
        assertThat(ids(typist.news.stories(CHANNEL))).containsExactly("flash", "routine");

        typist.time.stepWallClock(Duration.ofHours(7));
        assertThat(ids(typist.news.stories(CHANNEL))).containsExactly("routine", "flash");

        typist.time.stepWallClock(HeldStory.KEPT);
        typist.news.save();
        assertThat(typist.news.stories(CHANNEL)).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFloodPushesOutNeitherAQuietSourceNorTheWeather() {
        typist.post(typist.story("parish").source("parish"), null);
        typist.post(typist.story("forecast").source("forecast"), Frame.FORECAST);
        typist.post(typist.story("tornado").source("alerts").priority(Priority.FLASH), Frame.WARNING);
        IntStream.range(0, 200).forEach(i -> {
            typist.post(typist.story("wire" + i).source("wire"), null);
            typist.post(typist.story("fog" + i).source("alerts"), Frame.WARNING);
        });
        typist.news.save();

        assertThat(ids(typist.news.stories(CHANNEL))).hasSize(RecentNews.MOST).startsWith("wire199", "parish");
        assertThat(ids(typist.news.warnings(CHANNEL))).startsWith("tornado", "fog199");
        assertThat(ids(typist.news.forecasts(CHANNEL))).containsExactly("forecast");
        assertThat(folder.toFile().list()).hasSize(2 * RecentNews.MOST);
    }

    @Test
    void aChannelOfHeadlinesGivesTheBodyEvenIfItWasSetForAnotherMachine() {
        Frame headline = typist.frame(typist.story("a").build(), null);
        typist.news.offer(new Frame(
                Frame.VERSION,
                headline.id(),
                CHANNEL,
                headline.article(),
                Map.of(),
                "Sample a\n",
                List.of(),
                1,
                "Sample a\n\nUp 5% on the day.\n",
                null));

        assertThat(typist.ask("1")).contains("UP 5 PCT ON THE DAY.\n");
    }

    @Test
    void aHugeStoryWithNoTitleIsListedByItsFirstWordsAndSaysThatItIsCut() {
        typist.post(Article.builder("", "A sample that goes on. ".repeat(3000)), null);

        assertThat(typist.ask("N"))
                .startsWith("1  A SAMPLE THAT GOES ON.")
                .contains(" THAT...\n")
                .hasLineCount(4);
        assertThat(typist.ask("1")).hasSizeLessThan(HeldStory.MAX_CHARS + 50).contains("\n(CUT FOR AIR TIME)\n");
    }

    @Test
    void damagedFilesCostOnlyThemselves() throws IOException {
        typist.post("a");
        typist.news.save();
        Files.writeString(folder.resolve("torn.story.json"), "{\"version\":1,\"id\":\"to");
        Files.writeString(folder.resolve("empty.story.json"), "");
        Files.writeString(folder.resolve("bare.story.json"), "{\"version\":1}");
        Files.writeString(folder.resolve("ended.json"), "{\"version\":1,\"keys\":[null]}");

        typist.restart();

        assertThat(ids(typist.news.stories(CHANNEL))).containsExactly("a");
    }

    @Test
    void aDiskThatRefusesCostsNoNewsAndIsTriedAgain() throws IOException {
        Files.writeString(folder, "not a folder");
        typist.restart();
        typist.post("a");
        typist.news.save();
        Files.delete(folder);
        typist.news.save();

        typist.restart();

        assertThat(ids(typist.news.stories(CHANNEL))).containsExactly("a");
    }

    private static List<String> ids(List<HeldStory> stories) {
        return stories.stream().map(story -> story.article().id()).toList();
    }
}
