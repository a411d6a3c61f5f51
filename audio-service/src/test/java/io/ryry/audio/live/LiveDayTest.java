package io.ryry.audio.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.audio.Samples;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Story;
import io.ryry.testkit.NewsDay;
import io.ryry.wire.Article;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.config.ChannelConfig;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A day with three times more news than air time, and beside it a feed with one story an hour. */
class LiveDayTest {
    private static final ChannelConfig CHANNEL = Samples.channel(Map.of());
    private static final Instant START = Instant.parse("2026-01-05T00:00:00Z");
    private static final Instant END = START.plus(Duration.ofDays(1));

    @Test
    void sampleStoriesGoOutFreshAndTheQuietFeedLosesNone() {
        assertFresh(IntStream.range(0, 50)
                .mapToObj(i -> Article.builder("Sample " + i, "A sample sentence of a story. ".repeat(5 + i * 7 % 40)))
                .toList());
    }

    @Test
    void soDoTheStoriesOfANewswireReply() throws IOException {
        NewsDay day = NewsDay.of(story -> frame(story).seconds());
        List<Frame> frames = day.stories().stream().map(LiveDayTest::frame).toList();

        NewsDay.Outcome freshest = day.judge("live stream, freshest", LiveDay.airTimes(CHANNEL, frames, NewsDay.END));
        if (NewsDay.COMPARING) {
            day.judge(
                    "live stream, arrival",
                    LiveDay.airTimes(Samples.channel(Map.of("order", "arrival")), frames, NewsDay.END));
        }

        assertThat(freshest.medianAge()).isLessThan(Duration.ofMinutes(30));
        assertThat(freshest.quietAired()).isEqualTo(24);
    }

    private static Frame frame(NewsDay.Report story) {
        LineFormat format = CHANNEL.format();
        Article article = Samples.article(story.id())
                .source(story.source())
                .published(story.published())
                .build();
        return Samples.frame(
                CHANNEL,
                Heading.of(article, story.received()),
                format.typeset(new Story(
                                story.id(),
                                story.title(),
                                story.body(),
                                story.byline(),
                                story.published().atZone(ZoneOffset.UTC),
                                "The New York Times",
                                0,
                                false))
                        .text());
    }

    private static void assertFresh(List<Article.Builder> stories) {
        Random random = new Random(1);
        List<Frame> frames = new ArrayList<>();
        for (Instant now = START; now.isBefore(END); ) {
            // A story is a few minutes old when a poll finds it.
            Article.Builder story = stories.get(frames.size() % stories.size())
                    .id("busy" + frames.size())
                    .source("busy")
                    .published(now.minusSeconds(random.nextInt(600)));
            Frame frame = frame(story, now);
            frames.add(frame);
            now = now.plusMillis(Math.round(frame.seconds() * 1000 / 3));
        }
        List<String> quiet =
                IntStream.range(0, 24).mapToObj(hour -> "quiet" + hour).toList();
        for (int hour = 0; hour < quiet.size(); hour++) {
            Instant now = START.plus(Duration.ofHours(hour));
            frames.add(frame(Samples.article(quiet.get(hour)).source("quiet").published(now.minusSeconds(1200)), now));
        }

        Map<String, Instant> began = LiveDay.airTimes(CHANNEL, frames, END);

        List<Duration> ages = frames.stream()
                .map(Frame::article)
                .filter(article -> began.containsKey(article.id()))
                .map(article -> Duration.between(article.published(), began.get(article.id())))
                .sorted()
                .toList();
        assertThat(ages).hasSizeBetween(frames.size() / 4, frames.size() / 2);
        assertThat(ages.get(ages.size() / 2)).isLessThan(Duration.ofMinutes(30));
        assertThat(began.keySet()).containsAll(quiet);
    }

    private static Frame frame(Article.Builder story, Instant received) {
        Article article = story.build();
        return Samples.story(CHANNEL, Heading.of(article, received), article.body(), false);
    }
}
