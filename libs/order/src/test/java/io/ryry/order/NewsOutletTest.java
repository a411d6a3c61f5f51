package io.ryry.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.wire.Article;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NewsOutletTest {
    @Test
    void anOutletThatCannotTakeAReplacementKeepsNoOtherFromLearningOfIt() {
        Outlet full = new Outlet() {
            @Override
            public void offer(Frame frame) throws IOException {
                throw new IOException("no space");
            }
        };
        Outlet other = new Outlet();

        assertThatThrownBy(() -> NewsOutlet.deliver(frame("old"), List.of(full, other)))
                .hasMessage("no space");

        assertThat(full.heard).containsExactly("old REPLACED");
        assertThat(other.heard).containsExactly("old REPLACED");
    }

    @Test
    void aFrameIsOfferedAfterWhatItEndsHasGone() throws IOException {
        Outlet outlet = new Outlet();

        NewsOutlet.deliver(frame(), List.of(outlet));
        NewsOutlet.deliver(frame("old"), List.of(outlet));

        assertThat(outlet.heard).containsExactly("offered", "old REPLACED", "offered");
    }

    private static Frame frame(String... replaces) {
        Article article = Article.builder("Sample", "Sample text.")
                .id("new")
                .replaces(List.of(replaces))
                .build();
        return new Frame(
                Frame.VERSION,
                Ids.onChannel("new", "line"),
                "line",
                Heading.of(article, Instant.EPOCH),
                Map.of(),
                "SAMPLE\n",
                List.of(),
                1,
                null,
                null);
    }

    private static class Outlet implements NewsOutlet, StoryVersions.Facts {
        final List<String> heard = new ArrayList<>();
        private final List<String> facts = new ArrayList<>();

        @Override
        public StoryVersions versions() {
            return new StoryVersions(this);
        }

        @Override
        public void ended(List<String> articleIds) {
            articleIds.forEach(id -> heard.add(id + " " + versions().ending(id).orElseThrow()));
        }

        @Override
        public void offer(Frame frame) throws IOException {
            heard.add("offered");
        }

        @Override
        public boolean has(StoryVersions.Fact fact, String articleId) {
            return facts.contains(fact + articleId);
        }

        @Override
        public void add(StoryVersions.Fact fact, String articleId) {
            facts.add(fact + articleId);
        }
    }
}
