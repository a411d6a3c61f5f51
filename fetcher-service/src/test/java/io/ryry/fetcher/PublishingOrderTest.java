package io.ryry.fetcher;

import static io.ryry.fetcher.Documents.item;
import static io.ryry.fetcher.Documents.rss;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishingOrderTest {
    @ParameterizedTest
    @CsvSource({"freshest, Later, Earlier", "arrival, Earlier, Later"})
    void aPollIsPublishedInTheOrderThatItsTransmitterWants(String order, String first, String second) {
        try (Rig rig = new Rig()) {
            rig.site.on(
                    "/feed",
                    rss(
                            item("Later", "https://example.org/2", "<pubDate>2026-03-01T11:00:00Z</pubDate>"),
                            item("Earlier", "https://example.org/1", "<pubDate>2026-03-01T10:00:00Z</pubDate>")));

            rig.station("{sources: [{id: s, type: feed, url: 'SITE/feed'}], transmitters: [{id: t, order: " + order
                            + "}]}")
                    .tick();

            assertThat(rig.titles()).containsExactly(first, second);
        }
    }
}
