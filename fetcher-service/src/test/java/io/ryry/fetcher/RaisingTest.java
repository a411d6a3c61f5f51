package io.ryry.fetcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RaisingTest {
    private final Rig rig = new Rig();

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void aRaisedStoryIsNotFetchedAgainAndItsCorrectionReplacesItAfterARestart() {
        String keys = "type: feed, url: SITE/feed, updates: all";
        rig.site.on("/feed", Documents.rss(Documents.item("Road closed", "https://example.org/road")));
        Rig.Fetcher fetcher = rig.source(keys);
        fetcher.tick();
        Article first = rig.raw.get(0);

        String raised = fetcher.withdrawals.raise(List.of(first), Priority.URGENT);
        fetcher.again();
        assertThat(rig.raw)
                .containsExactly(
                        first,
                        first.toBuilder()
                                .id(raised)
                                .priority(Priority.URGENT)
                                .replaces(List.of(first.id()))
                                .build());

        rig.site.on("/feed", Documents.rss(Documents.item("Road open", "https://example.org/road")));
        rig.source(keys).again();
        assertThat(rig.raw.get(2).replaces()).containsExactly(first.id(), raised);
    }

    @Test
    void aProducerThatWithdrawsItsOwnIdWithdrawsWhatTheOperatorHasRaised() {
        Rig.Fetcher fetcher = rig.source("type: samples");
        String urgent = fetcher.withdrawals.raise(
                List.of(Article.builder("Sample", "").id("own").build()), Priority.URGENT);
        String flash = fetcher.withdrawals.raise(List.of(rig.raw.get(0)), Priority.FLASH);

        rig.source("type: samples").withdraw("own");

        assertThat(rig.raw.get(1).replaces()).containsExactly(urgent, "own");
        assertThat(rig.raw.get(2).replaces()).containsExactlyInAnyOrder("own", urgent, flash);
    }
}
