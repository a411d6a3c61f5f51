package io.ryry.transmitter.playout;

import static io.ryry.transmitter.playout.Bench.story;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.transmitter.Frames;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.wire.Article;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoryChangesTest {
    @TempDir
    Path folder;

    @Test
    void whatHasNotGoneOutJustLeavesAndItsReplacementIsNoUpdate() {
        try (Bench bench = new Bench(folder, "")) {
            bench.receive(story("old"), 1);
            bench.receive(story("wrong"), 1);
            bench.receive(story("new").replaces(List.of("old")), 1);
            bench.withdraw("wrong");
            bench.run(60);

            assertThat(bench.lineNames()).containsExactly("NEW 1");
            assertThat(bench.fates()).containsExactly("old replaced", "wrong withdrawn", "new sent");
        }
    }

    @Test
    void whatIsOnTheAirEndsAtItsLineAndSaysSo() {
        try (Bench bench = new Bench(folder, "")) {
            bench.receive(story("old"), 5);
            bench.time.in(3, () -> bench.receive(story("new").replaces(List.of("old")), 5));
            bench.time.in(22, () -> bench.withdraw("new"));
            bench.run(100);

            assertThat(bench.lineNames())
                    .containsExactly("OLD 1", "(REPLACED BY LATER NEWS)", "(UPDATE)", "NEW 1", "(WITHDRAWN)");
        }
    }

    @Test
    void aConsoleBulletinIsWholeAndInItsOwnLanguageOnAChannelOfHeadlines() {
        try (Bench bench = new Bench(folder, "", Bench.NOON, "style: headlines")) {
            Article bulletin = Article.builder("Probe", "Böen.").language("de").build();
            Bench.io(() -> bench.transmitter.inputs().intake().bulletin(bulletin));
            bench.run(60);

            assertThat(bench.paper()).contains("---\nPROBE\n10.3. 12:00 CST\n\nBOEEN.\n");
        }
    }

    @Test
    void aWithdrawalDuringTheLeadPrintsNothing() {
        try (Bench bench = new Bench(folder, "lead: 3s")) {
            bench.receive(story("wrong"), 1);
            bench.time.in(1, () -> bench.withdraw("wrong"));
            bench.run(60);

            assertThat(bench.paper()).isEmpty();
        }
    }

    @Test
    void aWithdrawalThatOvertakesItsArticleHoldsOverARestart() {
        try (Bench bench = new Bench(folder, "")) {
            bench.withdraw("wrong");
            bench.restart();
            bench.receive(story("wrong"), 1);
            bench.run(60);

            assertThat(bench.paper()).isEmpty();
            assertThat(bench.fates()).containsExactly("wrong withdrawn");
        }
    }

    @Test
    void anInterruptedStoryThatIsWithdrawnMeanwhileIsNamed() {
        try (Bench bench = new Bench(folder, "")) {
            bench.receive(story("wrong"), 3);
            bench.time.in(3, () -> bench.receive(story("flash").priority(Priority.FLASH), 1));
            bench.time.in(16, () -> bench.withdraw("wrong"));
            bench.run(100);

            assertThat(bench.lineNames())
                    .containsExactly("WRONG 1", "(MORE LATER)", "FLASH 1", "(WITHDRAWN: SAMPLE WRONG)");
        }
    }

    @Test
    void anInterruptedStoryIsNamedAfterARestartToo() {
        try (Bench bench = new Bench(folder, "")) {
            bench.receive(story("long"), 2);
            bench.time.in(3, () -> bench.receive(story("flash").priority(Priority.FLASH), 1));
            bench.run(16);
            bench.restart();
            bench.run(60);

            assertThat(bench.lineNames())
                    .containsExactly("LONG 1", "(MORE LATER)", "FLASH 1", "(CONTINUED: SAMPLE LONG)", "LONG 2");
        }
    }

    @Test
    void aCancellationGoesOutOnlyWhereSomeVersionOfTheWarningDid() {
        try (Bench bench = new Bench(folder, "")) {
            bench.receive(story("heard"), 1);
            bench.run(30);
            bench.restart();
            bench.receive(story("unheard"), 1);
            bench.receive(story("update").replaces(List.of("heard")), 1);
            bench.receive(story("needless").replaces(List.of("unheard")).cancellation(true), 1);
            bench.receive(story("over").replaces(List.of("update")).cancellation(true), 1);
            bench.run(60);

            assertThat(bench.lineNames()).containsExactly("HEARD 1", "(UPDATE)", "OVER 1");
            assertThat(bench.fates()).contains("needless what it cancels did not go out here");
        }
    }

    @Test
    void aNewTransmitterStartsWithTheFreshestMinutesAndOnlyWarningsInForce() {
        try (Bench bench = new Bench(folder, "")) {
            Instant hourAgo = Bench.NOON.minusSeconds(3600);
            for (int age = 40; age > 0; age--) {
                bench.receive(
                        story("a" + age)
                                .source("feed")
                                .published(hourAgo.minusSeconds(age))
                                .build(),
                        hourAgo,
                        Frames.lines("a" + age, 10));
                if (age == 20) {
                    bench.restart();
                }
            }
            bench.receive(story("flash").priority(Priority.FLASH).build(), hourAgo, "FLASH\n");
            bench.receive(
                    story("over")
                            .priority(Priority.BULLETIN)
                            .expires(Bench.NOON)
                            .build(),
                    hourAgo,
                    "OVER\n");
            bench.receive(
                    story("warning")
                            .priority(Priority.FLASH)
                            .expires(Bench.NOON.plusSeconds(900))
                            .build(),
                    hourAgo,
                    "WARNING\n");
            bench.receive(story("today"), 40);
            bench.run(900);

            assertThat(bench.fates())
                    .hasSize(44)
                    .filteredOn(fate -> fate.endsWith(" sent"))
                    .containsExactly("warning sent", "today sent", "a1 sent", "a2 sent");
        }
    }

    @Test
    void aNewTransmitterThatHasSentAnOldWarningSendsItsCancellationToo() {
        try (Bench bench = new Bench(folder, "")) {
            Article warning = story("warning")
                    .priority(Priority.FLASH)
                    .expires(Bench.NOON.plusSeconds(900))
                    .build();
            Article over = story("over")
                    .priority(Priority.FLASH)
                    .replaces(List.of("warning"))
                    .cancellation(true)
                    .build();
            bench.receive(warning, Bench.NOON.minusSeconds(600), "WARNING\n");
            bench.run(60);
            bench.receive(over, Bench.NOON.minusSeconds(300), "OVER\n");
            bench.run(60);

            assertThat(bench.fates()).containsExactly("warning sent", "over sent");
        }
    }

    @Test
    void newsWaitsForTheEndOfABurstAndOfABacklog() {
        try (Bench bench = new Bench(folder, "")) {
            for (int i = 0; i < 5; i++) {
                Article.Builder article = story("a" + i).published(Bench.NOON.minusSeconds(100 - i));
                bench.time.in(i, () -> {
                    bench.transmitter
                            .inputs()
                            .hold()
                            .arriving(
                                    Heading.of(article.build(), bench.time.now()),
                                    bench.transmitter.journal().queue().size() == 0);
                    bench.receive(article, 1);
                });
            }
            bench.run(600);
            Article warning = story("warning").priority(Priority.FLASH).build();
            Instant sent = bench.time.now().minusSeconds(300);
            bench.transmitter.inputs().hold().arriving(Heading.of(warning, sent), true);
            bench.receive(warning, sent, "WARNING\n");
            bench.time.in(2, () -> bench.withdraw("warning"));
            bench.run(60);

            assertThat(bench.lineNames()).containsExactly("A4 1", "A3 1", "A2 1", "A1 1", "A0 1");
        }
    }

    @Test
    void afterARestartKafkaGetsTimeToWithdrawWhatWaited() {
        try (Bench bench = new Bench(folder, "")) {
            bench.receive(story("wrong"), 1);
            bench.receive(story("right"), 1);
            bench.time.pause(60);
            bench.restart();
            bench.transmitter.inputs().hold().awaitKafka();
            bench.time.in(8, () -> bench.withdraw("wrong"));
            bench.run(60);

            assertThat(bench.lineNames()).containsExactly("RIGHT 1");
        }
    }

    @Test
    void theStatusSaysHowOldTheWaitingNewsIs() {
        try (Bench bench = new Bench(folder, "")) {
            bench.receive(story("stale").published(Bench.NOON.minusSeconds(7200)), 1);
            bench.receive(story("undated").undated(true), 1);
            bench.receive(story("fresh").published(Bench.NOON.minusSeconds(60)), 1);

            assertThat(bench.transmitter.status().freshestAgeSeconds()).isEqualTo(60);
            assertThat(bench.transmitter.status().stalestAgeSeconds()).isEqualTo(7200);
            assertThat(bench.transmitter.queue())
                    .extracting(QueuedView::ageSeconds)
                    .containsExactly(60L, 7200L, null);
        }
    }
}
