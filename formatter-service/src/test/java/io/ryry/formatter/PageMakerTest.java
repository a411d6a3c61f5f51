package io.ryry.formatter;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.Article;
import io.ryry.wire.ArticleKind;
import io.ryry.wire.FormattedPage;
import io.ryry.wire.Priority;
import io.ryry.wire.Routed;
import io.ryry.wire.config.StationFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PageMakerTest {
    private static final Instant NOW = Instant.parse("2026-01-31T18:00:00Z");

    private final PageMaker maker = new PageMaker(new StationFile(Map.of()).parse("""
            station: {timezone: America/Chicago}
            channels:
              - {id: all, width: 50, max-air-time: 1m}
              - {id: weather, sources: [nws]}
            """, "station.yaml", Path.of("")));

    @Test
    void aPageHasARuleAHeadlineACreditLineInStationTimeAndTheBody() {
        Article article = Article.builder("Sample rises 5%", "First.\n\nSecond.")
                .source("desk")
                .credit("The Desk")
                .byline("Staff")
                .build();

        assertThat(maker.pages(article, NOW))
                .singleElement()
                .extracting(FormattedPage::text)
                .isEqualTo("""
                --------------------------------------------------
                SAMPLE RISES 5 PCT
                STAFF, 31 JAN 2026 1200 CST, THE DESK

                FIRST.

                SECOND.
                """);
    }

    @Test
    void eachChannelThatCarriesTheSourceGetsItsOwnPageWithTheBells() {
        List<FormattedPage> pages = maker.pages(
                Article.builder("Sample", "")
                        .source("nws")
                        .priority(Priority.FLASH)
                        .build(),
                NOW);

        assertThat(pages).extracting(FormattedPage::channel).containsExactly("all", "weather");
        assertThat(pages).extracting(FormattedPage::id).doesNotHaveDuplicates();
        assertThat(pages.get(0).text()).contains("\u0007".repeat(10));
    }

    @Test
    void aPageTellsTheMenuItsBodyIfItHasNoneAndWhetherItIsWeather() {
        PageMaker brief = new PageMaker(new StationFile(Map.of()).parse("""
                channels: [{id: brief, style: headlines}, {id: full}]
                """, "station.yaml", Path.of("")));
        Article.Builder article = Article.builder("Sample", "The body.");

        List<FormattedPage> pages = brief.pages(article.build(), NOW);

        assertThat(pages.get(0).text()).doesNotContain("THE BODY");
        assertThat(pages.get(0).fullText()).contains("SAMPLE\n", "THE BODY.\n");
        assertThat(pages.get(0).weather()).isNull();
        assertThat(pages.get(1).fullText()).isNull();
        assertThat(brief.pages(article.kind(ArticleKind.WARNING).build(), NOW))
                .allMatch(page -> "warning".equals(page.weather()));
        assertThat(brief.pages(article.kind(ArticleKind.FORECAST).build(), NOW))
                .allMatch(page -> "forecast".equals(page.weather()));
        article.kind(null).section("Forecast").expires(NOW.plusSeconds(3600));
        assertThat(brief.pages(article.build(), NOW)).allMatch(page -> "forecast".equals(page.weather()));
    }

    @Test
    void anArticlesLanguageComesBeforeItsChannels() {
        PageMaker norwegian = new PageMaker(new StationFile(Map.of()).parse("""
                station: {timezone: Europe/Oslo}
                channels: [{id: telex, alphabet: ita2, language: no, style: compact}]
                """, "station.yaml", Path.of("")));
        Article.Builder article = Article.builder("Tromsø & Köln", "").credit("Sample");

        assertThat(norwegian.pages(article.build(), NOW).get(0).text())
                .isEqualTo("---\nTROMSOE OG KOELN\nSAMPLE, 31.1. 19.00 CET\n");
        assertThat(norwegian.pages(article.language("de").build(), NOW).get(0).text())
                .isEqualTo("---\nTROMSOE UND KOELN\nSAMPLE, 31.1. 19:00 MEZ\n");
    }

    @Test
    void aLongArticleIsCutToTheChannelsAirTime() {
        FormattedPage page = maker.pages(
                        Article.builder("Sample", "A short sentence. ".repeat(500))
                                .build(),
                        NOW)
                .get(0);

        assertThat(page.seconds()).isBetween(45.0, 60.0);
    }

    @Test
    void anItemOfUnknownAgeGetsNoDate() {
        Article article =
                Article.builder("Sample", "").credit("The Desk").undated(true).build();

        assertThat(maker.pages(article, NOW).get(0).text()).endsWith("SAMPLE\nTHE DESK\n");
    }

    @Test
    void aWithdrawalIsOneEmptyPageForNoChannel() {
        assertThat(maker.pages(Article.withdrawalOf("old"), NOW))
                .singleElement()
                .satisfies(page -> {
                    assertThat(page.channel()).isEqualTo(Routed.NO_CHANNEL);
                    assertThat(page.text()).isEmpty();
                    assertThat(page.article().replaces()).containsExactly("old");
                });
    }
}
