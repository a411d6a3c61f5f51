package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.testkit.NewsDay;
import io.ryry.wire.Article;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransmitterDayTest {
    @TempDir
    Path folder;

    @Test
    void underOverloadTheNewsStaysFreshAndAQuietFeedIsHeard() throws IOException {
        NewsDay.Outcome freshest = run("freshest");
        if (NewsDay.COMPARING) {
            run("arrival");
        }

        assertThat(freshest.medianAge()).isLessThan(Duration.ofMinutes(30));
        assertThat(freshest.quietAired()).isEqualTo(24);
    }

    private NewsDay.Outcome run(String order) throws IOException {
        try (Bench bench = new Bench(folder.resolve(order), "keyer: paper, order: " + order, NewsDay.START)) {
            bench.housekeepingPeriod = 600;
            LineFormat format = bench.transmitter.config().channel().format();
            NewsDay day = NewsDay.of(story -> format.seconds(format.encode(page(format, story))));
            for (NewsDay.Report story : day.stories()) {
                Article article = Bench.story(story.id())
                        .source(story.source())
                        .published(story.published())
                        .build();
                bench.time.in(
                        Time.between(NewsDay.START, story.received()),
                        () -> bench.receive(
                                article, bench.time.now(), page(format, story).text()));
            }
            bench.run(Time.between(NewsDay.START, NewsDay.END));
            return day.judge(
                    "transmitter, " + order,
                    bench.log(AsRun.Kind.NEWS).stream()
                            .filter(row -> row.started() != null)
                            .collect(Collectors.toMap(AsRun::articleId, AsRun::started)));
        }
    }

    private static Page page(LineFormat format, NewsDay.Report story) {
        return format.typeset(new Story(
                story.id(),
                story.title(),
                story.body(),
                story.byline(),
                story.published().atZone(ZoneOffset.UTC),
                "The New York Times",
                0,
                false));
    }
}
