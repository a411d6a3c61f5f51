package io.ryry.fetcher.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SentArticlesTest {
    private final SentArticles sightings = new SentArticles();

    @Test
    void aBusySourceForgetsItsOwnOldestAndNotAQuietSourcesBulletins() {
        put("folder", "bulletin");
        IntStream.range(0, 11_000).forEach(i -> put("alerts", "alert" + i));

        assertThat(sightings.find("bulletin")).hasSize(1);
        assertThat(sightings.find("alert0")).isEmpty();
        assertThat(sightings.find("alert0/1")).isEmpty();
        assertThat(sightings.find("alert10999/1")).hasSize(1);
    }

    @Test
    void theOldestStoriesLoseTheirWordsAndAreStillKnown() {
        SentText text =
                new SentText("digest", new SentText.Words("word ".repeat(100), ""), Instant.EPOCH, false, List.of());
        IntStream.range(0, 7_000)
                .forEach(i ->
                        sightings.put(new SentArticle("feed", "story" + i, "", List.of()).with(text), Instant.EPOCH));

        assertThat(sightings.find("story0").get(0).sighting().text()).isEqualTo(text.withoutWords());
        assertThat(sightings.find("story1000").get(0).sighting().text()).isEqualTo(text);
    }

    private void put(String source, String id) {
        List<String> aliases =
                IntStream.range(1, 10).mapToObj(i -> id + "/" + i).toList();
        sightings.put(new SentArticle(source, id, "", aliases), Instant.EPOCH);
    }
}
