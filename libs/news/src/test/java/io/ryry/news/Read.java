package io.ryry.news;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.wire.Article;
import java.util.List;

/** Short ways to read a sample. */
final class Read {
    private Read() {}

    static Listing listing(String document) {
        return new NewsReader()
                .read(document.getBytes(UTF_8), null, "https://me:secret@example.org/news/feed?key=secret");
    }

    static List<Article> articles(String document) {
        return listing(document).items().stream().map(Item::article).toList();
    }

    static String rss(String items) {
        return "<rss version='2.0'><channel><title>Sample Wire</title><link>https://example.org/</link>" + items
                + "</channel></rss>";
    }

    static Article item(String fields) {
        return articles(rss("<item>" + fields + "</item>")).get(0);
    }
}
