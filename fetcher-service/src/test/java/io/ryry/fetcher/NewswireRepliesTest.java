package io.ryry.fetcher;

import static io.ryry.fetcher.Documents.item;
import static io.ryry.fetcher.Documents.result;
import static io.ryry.fetcher.Documents.rss;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.fetcher.SourceStatus.State;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewswireRepliesTest {
    private static final String API = "type: nyt-newswire, url: 'SITE/api'";

    @AutoClose
    private final Rig rig = new Rig();

    @Test
    void aSectionMayBeASubsection() {
        String second = result(2).replace("\"title", "\"subsection\": \"Middle East\", \"title");
        rig.site.on("/api", Documents.newswire(Stream.of(result(1), second)));
        rig.source(API + ", sections: [middle east]").tick();

        assertThat(rig.titles()).containsExactly("Story 2");
    }

    @ParameterizedTest
    @CsvSource({"0, empty list", "1, nothing new since 2026-03-01T11:00:00Z"})
    void aReplyThatStaysEmptyOrStaleCountsAsFailing(int stories, String reason) {
        serve(stories);
        rig.site.on("/rss", rss(item("From the feed", Documents.timesLink(9))));
        Rig.Fetcher fetcher = rig.source(API + ", fallback: 'SITE/rss'");
        assertThat(fetcher.after(Duration.ofHours(6)).state()).isEqualTo(State.OK);

        assertThat(fetcher.again().lastError()).contains(reason, "taken over");
        assertThat(rig.titles()).endsWith("From the feed");
        serve(2);
        assertThat(fetcher.again().state()).isEqualTo(State.OK);
    }

    @Test
    void noReplyIsStaleIfNewsOfAnyAgeIsWanted() {
        serve(1);
        Rig.Fetcher fetcher = rig.source(API + ", max-age: off");
        fetcher.tick();

        assertThat(fetcher.after(Duration.ofDays(2)).state()).isEqualTo(State.OK);
    }

    private void serve(int stories) {
        rig.site.on("/api", Documents.newswire(IntStream.rangeClosed(1, stories).mapToObj(Documents::result)));
    }
}
