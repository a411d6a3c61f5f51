package io.ryry.news;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.TextFiles;
import io.ryry.testkit.Checkout;
import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusTest {
    @Test
    void everyFeedGivesTheCountAndFirstTitleThatFeedparserReads() throws IOException {
        List<String> rows = Files.readAllLines(Checkout.corpus("feeds/expected.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] expected = row.split("\t", -1);
            List<Item> items = read("feeds/" + expected[0]);

            assertThat(items).as(expected[0]).hasSize(Integer.parseInt(expected[1]));
            assertThat(items.get(0).article().title())
                    .isEqualTo(Jsoup.parse(expected[2]).text());
            assertThat(items).extracting(item -> item.article().id()).doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "nyt-api/item-only-2016-empty-string-facets.json, 1",
        "nyt-api/item-only-2022-slideshow.json, 1",
        "nyt-api/newswire-2023-01-all-500.json, 500",
        "nyt-api/newswire-2023-06.json, 20",
        "nyt-api/newswire-2024-11-arts.json, 20",
        "nyt-api/newswire-2024-11-business.json, 20",
        "nyt-api/results-array-only-2024-11-all.json, 20",
        "nyt-api/rss-homepage-2023.xml, 22",
        "nyt-api/rss-world-2018.xml, 48",
        "weather/alerts-2019-flood-watch.json, 1",
        "weather/alerts-2024-heat-airquality.json, 2",
        "weather/alerts-empty.json, 0",
        "weather/alerts-national-DATES-TEMPLATED.json, 246",
        "weather/cap-atom-2013-idaho.xml, 7",
        "weather/forecast-2019.json, 1",
        "weather/forecast-box-DATES-TEMPLATED.json, 1"
    })
    void everyReplyIsReadAndCredited(String file, int count) {
        String credit = file.startsWith("nyt") ? "The New York Times" : "National Weather Service";

        assertThat(read(file))
                .hasSize(count)
                .allMatch(item -> credit.equals(item.article().credit()));
    }

    @ParameterizedTest
    @CsvSource({
        "error-401-missing-key.json, no API key",
        "error-429-quota.json, rate limit",
        "section-list-2022.json, list of sections"
    })
    void everyOtherReplyGetsItsMessage(String file, String message) {
        byte[] reply = bytes("nyt-api/" + file);

        assertThatThrownBy(() -> new NewsReader().read(reply, null, null)).hasMessageContaining(message);
    }

    @Test
    void noTwoAlertsOfTheNationalListAreTakenForOne() {
        assertThat(read("weather/alerts-national-DATES-TEMPLATED.json").stream()
                        .flatMap(item -> item.aliases().stream().distinct()))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "nws-TOR.txt, TORNADO WARNING, FLASH, true",
        "nws-TORBOU_ibw.txt, TORNADO WARNING, FLASH, true",
        "nws-TCPAT1_mixedcase.txt, Subtropical Depression One Advisory Number 1, ROUTINE, true",
        "art-proud-snoopy.txt, '', ROUTINE, true",
        "arrl-ARLP052-1995-unwrapped.txt, '', ROUTINE, false"
    })
    void bulletinsGetTheirTitlePriorityAndLayout(String file, String title, Priority priority, boolean preformatted) {
        Article article = Bulletins.read(TextFiles.decode(bytes("bulletins/" + file)), null)
                .build();

        assertThat(article.title()).isEqualTo(title);
        assertThat(article.priority()).isEqualTo(priority);
        assertThat(article.preformatted()).isEqualTo(preformatted);
    }

    private static List<Item> read(String file) {
        return new NewsReader().read(bytes(file), null, null).items();
    }

    private static byte[] bytes(String file) {
        return TextFiles.bytes(Checkout.corpus(file), NewsReader.MAX_BYTES);
    }
}
