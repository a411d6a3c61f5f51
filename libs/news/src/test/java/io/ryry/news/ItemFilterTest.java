package io.ryry.news;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import io.ryry.wire.config.FilterConfig;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemFilterTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");

    @Test
    void sectionsMatchInAnySpelling() {
        FilterConfig filter = new FilterConfig(List.of("us", "en espanol"), List.of(), List.of(), null, 9);

        assertThat(titles(
                        filter,
                        story("a").section("U.S."),
                        story("b").section("Business"),
                        story("c").section("En Español"),
                        story("d")))
                .containsExactlyInAnyOrder("a", "c");
    }

    @Test
    void wordsMatchWholeAndExclusionWins() {
        FilterConfig filter =
                new FilterConfig(List.of(), List.of("war", "New York", "地震"), List.of("opinion"), null, 9);

        assertThat(titles(
                        filter,
                        story("WAR ends"),
                        story("Award won"),
                        story("In").body("new-york's port"),
                        story("Opinion: war"),
                        story("大地震です")))
                .containsExactlyInAnyOrder("WAR ends", "In", "大地震です");
    }

    @ParameterizedTest
    @CsvSource({
        "Thueringen, Böen in Thüringen, de, true",
        "Thueringen, Böen in Thu\u0308ringen, , true",
        "Thüringen, BOEEN IN THUERINGEN, de, true",
        "Thuringen, Böen in Thüringen, de, true",
        "Zürich, Storm in Zurich, en, true",
        "Zürich, Storm in Zurich, , true",
        "Strasse, Die Straße, de, true",
        "Aarhus, Storm i Århus, da, true",
        "Tromsoe, Storm i Tromsø, nb, true",
        "Tromso, Storm i Tromsø, nb, true",
        "Café Müller, Im Cafe Mueller, de, true",
        "schwül, Er ist schwul, de, false",
        "får, Min far, sv, false",
        "Poet, Pot, de, false"
    })
    void wordsMatchInEitherSpelling(String word, String title, String language, boolean found) {
        Article.Builder story = story(title).language(language);

        assertThat(titles(new FilterConfig(List.of(), List.of(word), List.of(), null, 9), story))
                .hasSize(found ? 1 : 0);
        assertThat(titles(new FilterConfig(List.of(), List.of(), List.of(word), null, 9), story))
                .hasSize(found ? 0 : 1);
    }

    @Test
    void aSourcesLanguageDecidesWhetherAnUmlautCounts() {
        FilterConfig humid = new FilterConfig(List.of(), List.of("schwül"), List.of(), null, 9);
        List<Item> items = List.of(Item.of(story("schwul").build()));

        assertThat(new ItemFilter(humid).choose(items, NOW)).hasSize(1);
        assertThat(new ItemFilter(humid, "de").choose(items, NOW)).isEmpty();
    }

    @Test
    void oldAndExpiredItemsAreLeftOutButUndatedOnesStay() {
        FilterConfig filter = new FilterConfig(List.of(), List.of(), List.of(), Duration.ofHours(1), 9);

        assertThat(titles(
                        filter,
                        story("old").published(NOW.minusSeconds(3601)),
                        story("expired").expires(NOW),
                        story("undated")))
                .containsExactly("undated");
    }

    @Test
    void theCountKeepsTheUrgentAndTheNewestAndTheyGoOutOldestFirst() {
        FilterConfig filter = new FilterConfig(List.of(), List.of(), List.of(), null, 3);

        assertThat(titles(
                        filter,
                        story("new").published(NOW),
                        story("old").published(NOW.minusSeconds(9)),
                        story("middle").published(NOW.minusSeconds(5)),
                        story("flash").published(NOW.minusSeconds(99)).priority(Priority.FLASH)))
                .containsExactly("flash", "middle", "new");
    }

    @Test
    void theFreshestIsSelectedFirstAndItemsOfUnknownAgeFillWhatIsLeftFromTheBottomUp() {
        List<Item> listed = Stream.of(
                        story("undated"),
                        story("next year").published(NOW.plus(Duration.ofDays(365))),
                        story("old").published(NOW.minusSeconds(9)),
                        story("left over"),
                        story("new").published(NOW.plusSeconds(60)))
                .map(article -> Item.of(article.build()))
                .toList();
        Selection selection =
                new ItemFilter(new FilterConfig(List.of(), List.of(), List.of(), null, 4)).select(listed, NOW);

        assertThat(selection.chosen())
                .extracting(item -> item.article().title())
                .containsExactly("new", "old", "next year", "undated");
        assertThat(selection.followUps()).containsExactly(listed.get(3));
    }

    private static Article.Builder story(String title) {
        return Article.builder(title, "");
    }

    private static List<String> titles(FilterConfig filter, Article.Builder... articles) {
        return new ItemFilter(filter)
                        .choose(
                                Stream.of(articles)
                                        .map(article -> Item.of(article.build()))
                                        .toList(),
                                NOW)
                        .stream()
                        .map(item -> item.article().title())
                        .toList();
    }
}
