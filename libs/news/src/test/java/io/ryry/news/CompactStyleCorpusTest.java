package io.ryry.news;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.testkit.Checkout;
import io.ryry.wire.Article;
import java.io.IOException;
import java.nio.file.Files;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompactStyleCorpusTest {
    @Test
    void compactCarriesAQuarterMoreOfTheNewswireAnHour() throws IOException {
        byte[] reply = Files.readAllBytes(Checkout.corpus("nyt-api/newswire-2023-01-all-500.json"));
        List<Item> items = new NewsReader().read(reply, null, null).items();
        assertThat(items).hasSize(500);

        double full = storiesAnHour(items, "full");
        assertThat(storiesAnHour(items, "compact")).isGreaterThanOrEqualTo(1.25 * full);
        assertThat(storiesAnHour(items, "headlines")).isGreaterThanOrEqualTo(2 * full);
    }

    private static double storiesAnHour(List<Item> items, String style) {
        LineFormat format = LineFormat.from(Options.of(Map.of("style", style)));
        double seconds = 0;
        for (Item item : items) {
            Article article = item.article();
            Page page = format.typeset(new Story(
                    article.id(),
                    article.title(),
                    article.body(),
                    article.byline(),
                    article.published().atZone(ZoneOffset.UTC),
                    article.credit(),
                    0,
                    false));
            assertThat(page.text().replace('\n', ' ')).contains("THE NEW YORK TIMES");
            seconds += format.seconds(format.encode(page));
        }
        double rate = items.size() * 3600 / seconds;
        System.out.printf(Locale.ROOT, "style %s: %.1f stories an hour%n", style, rate);
        return rate;
    }
}
