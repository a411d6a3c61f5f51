package io.ryry.fetcher.recent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.MovableClock;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecentArticlesTest {
    private static final Instant START = Instant.parse("2026-03-01T12:00:00Z");

    private final MovableClock clock = new MovableClock(START);
    private final List<Map.Entry<byte[], Instant>> unread = new ArrayList<>();
    private final RecentArticles recent = new RecentArticles(
            records -> {
                unread.forEach(record -> records.accept(record.getKey(), record.getValue()));
                unread.clear();
            },
            clock);

    @Test
    void theNewestComesFirstAndARepeatOrADeadLetterAddsNothing() {
        write(3, story("a").title("Repeat"));
        write(2, story("b"));
        write(1, story("a"));
        write(2, story("c"));
        unread.add(Map.entry("{not JSON".getBytes(UTF_8), START));

        assertThat(recent.search("", "", 9))
                .extracting(found -> found.article().title())
                .containsExactly("c", "b", "a");
        assertThat(ids("", "", 2)).containsExactly("c", "b");
    }

    @Test
    void aSearchWantsEveryWordWhateverItsCaseAndAccents() {
        write(1, story("a").title("Fähre").body("The captain’s Straße (north).").source("club"));
        write(2, story("b").title("Fahrenheit").byline("Sample Writer").source("wire"));

        assertThat(ids("FAHRE", "", 9)).containsExactly("b", "a");
        assertThat(ids(" strasse  fähre captain's (north ", "", 9)).containsExactly("a");
        assertThat(ids("writer", "wire", 9)).containsExactly("b");
        assertThat(ids("writer", "club", 9)).isEmpty();
    }

    @Test
    void aStoryOfTwoSourcesIsListedOnceAndFoundUnderEach() {
        write(1, story("a").source("club"));
        write(2, story("a").source("wire"));

        assertThat(List.of(ids("", "", 9), ids("", "club", 9), ids("", "wire", 9)))
                .containsOnly(List.of("a"));
        assertThat(recent.copiesOf("a"))
                .extracting(copy -> copy.article().source())
                .containsExactly("club", "wire");
    }

    @Test
    void eachSaysWhetherItMayStillGoOut() {
        write(1, Article.withdrawalOf("early").toBuilder());
        write(2, story("early"));
        write(3, story("old"));
        write(4, story("new").replaces(List.of("old", "early")));
        write(5, story("brief").expires(START.plusSeconds(60)));
        clock.advance(Duration.ofMinutes(1));

        assertThat(recent.search("", "", 9))
                .extracting(found -> found.article().id() + " " + found.state())
                .containsExactly("brief expired", "new current", "old replaced", "early withdrawn");
    }

    @Test
    void theOldestAreForgottenBeyondACountOrASize() {
        IntStream.rangeClosed(0, RecentArticles.MAX_ARTICLES).forEach(i -> write(i, story("short" + i)));
        assertThat(ids("", "", 9999)).hasSize(RecentArticles.MAX_ARTICLES).endsWith("short1");

        IntStream.range(0, 50).forEach(i -> write(9000 + i, story("long" + i).body("x".repeat(100_000))));
        assertThat(ids("", "", 9999))
                .hasSize(RecentArticles.MAX_BYTES / 100_100)
                .startsWith("long49");
    }

    private static Article.Builder story(String id) {
        return Article.builder(id, "A sample.").id(id);
    }

    private void write(int second, Article.Builder article) {
        unread.add(Map.entry(Json.bytes(article.build()), START.plusSeconds(second)));
    }

    private List<String> ids(String query, String source, int limit) {
        return recent.search(query, source, limit).stream()
                .map(found -> found.article().id())
                .toList();
    }
}
