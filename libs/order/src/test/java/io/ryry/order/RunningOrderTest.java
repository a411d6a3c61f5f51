package io.ryry.order;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.Article;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import io.ryry.wire.config.NewsOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class RunningOrderTest {
    private static final Instant NOW = Instant.parse("2027-03-10T18:00:00Z");

    private final List<Heading> waiting = new ArrayList<>();
    private RunningOrder<Heading> order = order(NewsOrder.FRESHEST);

    @Test
    void priorityComesFirstAndThenSourcesTakeTurnsFromFreshToStale() {
        dated("busy3", "busy", 3);
        dated("busy1", "busy", 1);
        dated("busy2", "busy", 2);
        dated("quiet", "quiet", 600);
        add(
                "warning",
                article -> article.source("nws").priority(Priority.BULLETIN).published(NOW.minusSeconds(9000)));

        assertThat(arranged()).containsExactly("warning", "busy1", "quiet", "busy2", "busy3");
    }

    @Test
    void aSourceThatHasHadItsTurnWaitsHoweverFreshItsNews() {
        dated("busy1", "busy", 5);
        dated("quiet", "quiet", 600);
        order.began(waiting.remove(0));
        dated("busy2", "busy", 0);

        assertThat(arranged()).containsExactly("quiet", "busy2");
    }

    @Test
    void theArrangementIsWhatChoosingAfreshEachTimeGives() {
        Random random = new Random(7);
        for (int i = 0; i < 200; i++) {
            dated("story" + i, "source" + random.nextInt(1 + random.nextInt(6)), random.nextInt(500));
        }

        for (String expected : arranged()) {
            Heading next = order.arrange(waiting).get(0);
            assertThat(next.id()).isEqualTo(expected);
            order.began(next);
            waiting.remove(next);
        }
    }

    @Test
    void undatedAndFutureDatedItemsDoNotJumpTheQueue() {
        dated("old", "feed", 900);
        add("undated", article -> article.source("feed").undated(true));
        dated("next year", "feed", -500_000);
        dated("clock ahead", "feed", -5);

        assertThat(arranged()).containsExactly("clock ahead", "old", "next year", "undated");
    }

    @Test
    void whatIsPostedWithoutADateKeepsItsOrder() {
        dated("news", "feed", 1);
        dated("older news", "feed", 2);
        List.of("part 1", "part 2", "part 3").forEach(id -> add(id, article -> article));

        assertThat(arranged()).containsExactly("part 1", "news", "part 2", "older news", "part 3");
    }

    @Test
    void arrivalOrderKnowsOnlyPriorityAndArrival() {
        order = order(NewsOrder.ARRIVAL);
        dated("first", "a", 9);
        dated("second", "a", 1);
        dated("third", "b", 90);
        add("urgent", article -> article.priority(Priority.URGENT));

        assertThat(arranged()).containsExactly("urgent", "first", "second", "third");
        assertThat(dropped()).containsExactly("first", "second", "third", "urgent");
    }

    @Test
    void theStalestIsDroppedFirstButASourcesOnlyStoryLast() {
        dated("fresh", "busy", 1);
        dated("stale", "busy", 60);
        dated("only", "quiet", 600);
        add(
                "urgent",
                article -> article.source("busy").priority(Priority.URGENT).published(NOW.minusSeconds(90_000)));

        assertThat(dropped()).containsExactly("stale", "fresh", "only", "urgent");
    }

    @Test
    void aNewVersionWithoutADateIsAsFreshAsItsArrival() {
        dated("dated", "feed", 1);
        add("rewritten", article -> article.source("feed").undated(true).replaces(List.of("old")));

        assertThat(arranged()).containsExactly("rewritten", "dated");
    }

    @Test
    void aCorrectionThatKeepsItsOldDateIsNeitherLastNorDroppedFirst() {
        dated("fresh", "feed", 1);
        dated("older", "feed", 60);
        add(
                "correction",
                article -> article.source("feed")
                        .published(NOW.minusSeconds(30_000))
                        .replaces(List.of("wrong")));

        assertThat(arranged()).containsExactly("correction", "fresh", "older");
        assertThat(dropped()).containsExactly("older", "fresh", "correction");
    }

    private static RunningOrder<Heading> order(NewsOrder kind) {
        return new RunningOrder<>(kind, article -> article, Comparator.comparing(Heading::id));
    }

    private void dated(String id, String source, int minutesOld) {
        add(id, article -> article.source(source).published(NOW.minusSeconds(60L * minutesOld)));
    }

    private void add(String id, UnaryOperator<Article.Builder> details) {
        waiting.add(Heading.of(
                details.apply(Article.builder("Sample", "").id(id)).build(), NOW.plusMillis(waiting.size())));
    }

    private List<String> arranged() {
        assertThat(order.first(waiting))
                .isEqualTo(order.arrange(waiting).stream().findFirst());
        return order.arrange(waiting).stream().map(Heading::id).toList();
    }

    private List<String> dropped() {
        return waiting.stream()
                .sorted(order.droppedFirst(waiting))
                .map(Heading::id)
                .toList();
    }
}
