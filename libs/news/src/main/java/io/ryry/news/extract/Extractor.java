package io.ryry.news.extract;

import io.ryry.input.TooLargeException;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Finds the article in a web page. It loads nothing and runs no script. */
public final class Extractor {
    public static final int LIMIT_BYTES = 16 << 20;

    private static final int SENTENCE_WEIGHT = 60;
    private static final int TEASER_WEIGHT = 300;
    private static final int FRONT_PAGE_TEASERS = 8;

    private Extractor() {}

    /**
     * Reads one page.
     *
     * @param contentType the Content-Type header, for its character set
     * @param url where the page came from, which tells the site's name from the headline
     * @throws TooLargeException beyond {@link #LIMIT_BYTES}
     */
    public static Extracted extract(byte[] html, @Nullable String contentType, @Nullable String url) {
        if (html.length > LIMIT_BYTES) {
            throw new TooLargeException("The page", LIMIT_BYTES, "bytes");
        }
        Document page = PageParser.parse(PageCharset.decode(html, contentType));
        Metadata metadata = new Metadata(page);
        Headline headline = Headline.of(page, metadata, url);
        String link = url == null ? "" : url;
        String body = body(Outline.of(page), headline, link);
        if (BlockPages.matches(page, body)) {
            return new Extracted("", "", null, null, true);
        }
        if (body.isEmpty() && !metadata.isPaidFor()) {
            body = metadata.body();
            body = body.isEmpty() ? body(Outline.withHidden(page), headline, link) : body;
        }
        return new Extracted(
                headline.text(), body, metadata.byline(), metadata.published(), false, metadata.language());
    }

    private static String body(Outline outline, Headline headline, String link) {
        List<TextBlock> blocks = TimesMarkers.body(outline).orElseGet(() -> BodyFinder.find(outline, headline));
        String body = TextBlock.join(BodyTrimmer.trim(blocks, headline.text(), link));
        long teasers = outline.regions().stream()
                .filter(region -> region.tag().equals("article"))
                .count();
        return TextMeasures.weight(body) < (teasers >= FRONT_PAGE_TEASERS ? TEASER_WEIGHT : SENTENCE_WEIGHT)
                ? ""
                : body;
    }
}
