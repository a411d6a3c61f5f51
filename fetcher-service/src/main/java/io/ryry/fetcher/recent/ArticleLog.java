package io.ryry.fetcher.recent;

import java.time.Instant;
import java.util.function.BiConsumer;

/** What has been written to {@code articles.raw}, by the fetcher or by anybody else. */
public interface ArticleLog {
    /** Hands over each new record with the time of its writing. They come in no order, and may come twice. */
    void readNew(BiConsumer<byte[], Instant> records);
}
