package io.ryry.formatter;

import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.wire.Article;
import io.ryry.wire.ArticleKind;
import io.ryry.wire.FormattedPage;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import io.ryry.wire.Routed;
import io.ryry.wire.config.ChannelConfig;
import io.ryry.wire.config.ChannelSettings;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes an article's pages. The same record always gives the same pages, so a redelivery changes nothing. */
record PageMaker(ChannelSettings station) {
    List<FormattedPage> pages(Article article, Instant received) {
        Story story = station.storyOf(article, received);
        Heading heading = Heading.of(article, received);
        List<FormattedPage> pages = station.channels().stream()
                .filter(channel -> !article.withdrawsOnly() && channel.carries(article.source()))
                .map(channel -> page(story, heading, channel, weather(article)))
                .toList();
        // Every channel obeys the replaces of any channel's page, so one page is enough to carry them.
        return pages.isEmpty() && !article.replaces().isEmpty()
                ? List.of(new FormattedPage(
                        FormattedPage.VERSION,
                        Ids.onChannel(article.id(), Routed.NO_CHANNEL),
                        Routed.NO_CHANNEL,
                        heading,
                        Map.of(),
                        "",
                        0))
                : pages;
    }

    /** A forecast that states no kind is known by its section. */
    private static @Nullable String weather(Article article) {
        if (article.kind() == ArticleKind.WARNING) {
            return Frame.WARNING;
        }
        boolean bySection = article.kind() == null && "Forecast".equals(article.section()) && article.expires() != null;
        return bySection || article.kind() == ArticleKind.FORECAST ? Frame.FORECAST : null;
    }

    private static FormattedPage page(Story story, Heading heading, ChannelConfig channel, @Nullable String weather) {
        LineFormat format = channel.format();
        Page page = format.typeset(story);
        LineFormat unabridged = format.unabridged();
        String fullText = (unabridged.equals(format) ? page : unabridged.typeset(story)).text();
        return new FormattedPage(
                FormattedPage.VERSION,
                Ids.onChannel(heading.id(), channel.id()),
                channel.id(),
                heading,
                format.toOptions(),
                page.text(),
                format.seconds(format.encode(page)),
                fullText.equals(page.text()) ? null : fullText,
                weather);
    }
}
