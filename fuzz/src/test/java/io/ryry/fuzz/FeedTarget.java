package io.ryry.fuzz;

import io.ryry.news.NewsReader;

/** What a source may answer: RSS, Atom, JSON Feed, a Newswire reply, alerts or a forecast. */
public final class FeedTarget {
    private FeedTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Rules.unlessRefused(() -> new NewsReader().read(input, null, "https://example.org/news/feed"))
                .ifPresent(listing -> listing.items().forEach(item -> ArticleTarget.checkJourney(item.article())));
    }
}
