package io.ryry.fetcher.source;

import io.ryry.fetcher.state.Bookmark;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import java.time.Clock;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A few bundled bulletins, so that a new station has something to send. */
record SampleSource(ItemFilter filter, Clock clock) implements Source {
    @Override
    public PollResult poll(Bookmark bookmark) {
        List<Item> samples = Arrays.asList(
                sample("welcome", "Sample: this station is on the air", """
                        This is a sample bulletin, not news. It has been typeset, encoded and keyed just as \
                        every article will be.

                        To carry news of your own choice, list its sources in station.yaml."""),
                sample("test", "Sample: test your machine", """
                        RYRYRYRYRYRYRYRYRYRYRYRYRYRYRYRYRYRYRYRY

                        The quick brown fox jumps over the lazy dog's back 1234567890 times.

                        R and Y change every bit from one character to the next. If they print clean, \
                        speed and tuning are right."""),
                sample("send", "Sample: send a bulletin of your own", """
                        Write a headline and a few lines in a text file, and hand it to the command ryry send. \
                        With the priority flash it goes first and rings the bell ten times."""));
        // The filter takes its input newest first.
        Collections.reverse(samples);
        return PollResult.of(filter.choose(samples, clock.instant()), samples.size(), bookmark);
    }

    private static Item sample(String name, String title, String body) {
        return Item.of(Article.builder(title, body)
                .id(Ids.of("sample", name))
                .credit("ryry samples")
                .section("Samples")
                .build());
    }
}
