package io.ryry.wire.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceConfigTest {
    @Test
    void theNewswireKeepsWorldAndUsNewsOfTheLastDayByDefault() {
        SourceConfig source = source("type: nyt-newswire");

        assertThat(source.filter().sections()).containsExactly("World", "U.S.");
        assertThat(source.filter().maxAge()).isEqualTo(Duration.ofHours(24));
        assertThat(source.every()).isEqualTo(Duration.ofMinutes(15));
    }

    @Test
    void filtersCanBeTurnedOff() {
        FilterConfig filter =
                source("type: nyt-newswire, sections: all, max-age: off").filter();

        assertThat(filter.sections()).isEmpty();
        assertThat(filter.maxAge()).isNull();
    }

    @Test
    void aFolderLiesBesideTheStationFile() {
        assertThat(source("type: folder, path: inbox").details())
                .isEqualTo(new SourceConfig.Folder(Path.of("/station/inbox"), Duration.ofSeconds(3), null));
    }

    @Test
    void noSecretShowsInTheTextOfASource() {
        assertThat(source(
                                "type: nyt-newswire, api-key: hush, url: 'https://me:hush@example.org/?k=hush', fallback: 'https://example.org/hush'")
                        .toString())
                .doesNotContain("hush");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: rss | is not one of nyt-newswire, feed",
                "type: feed | url: is required",
                "type: feed, url: example.org/feed | starts with http",
                "type: folder | path: is required",
                "type: folder, path: in, api-key: k | api-key: unknown key",
                "type: samples, every: 10ms | is not between 1s and 7d",
                "type: samples, exclude: [\"*\"] | has no letter or digit"
            })
    void aMistakeIsNamed(String keys, String message) {
        assertThatThrownBy(() -> source(keys))
                .hasMessageContaining("station.yaml")
                .hasMessageContaining(message);
    }

    private static SourceConfig source(String keys) {
        return new StationFile(Map.of())
                .parse("sources:\n  - {id: s, " + keys + "}", "station.yaml", Path.of("/station"))
                .sources()
                .get(0);
    }
}
