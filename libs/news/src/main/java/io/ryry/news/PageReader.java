package io.ryry.news;

import io.ryry.news.extract.Extracted;
import io.ryry.news.extract.Extractor;
import io.ryry.wire.Article;
import org.jspecify.annotations.Nullable;

/** A web page as an article. */
public final class PageReader {
    /** The title of a page that has neither headline nor body, since an article needs one of them. */
    public static final String UNTITLED = "(no article found)";

    /** A blocked page is a captcha or a refusal, and has no body. */
    public record Page(Article article, boolean blocked) {}

    private PageReader() {}

    public static Page read(byte[] html, @Nullable String contentType, @Nullable String url) {
        Extracted page = Extractor.extract(html, contentType, url);
        String link = Links.withoutPassword(Links.resolve("", url == null ? "" : url));
        String title = PlainText.line(page.title());
        Article article = Article.builder(
                        title.isBlank() && page.body().isBlank() ? UNTITLED : title, PlainText.body(page.body()))
                .id(link.isEmpty() ? null : FeedItems.linkId(link))
                .credit(TimesItems.publishes(link) ? TimesItems.CREDIT : null)
                .byline(page.byline() == null ? null : PlainText.line(page.byline()))
                .language(page.language() == null ? null : LanguageTags.first(page.language()))
                .url(link)
                .published(page.published())
                .build();
        return new Page(article, page.blocked());
    }
}
