package io.ryry.news.extract;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a page holds.
 *
 * @param title the headline; empty when there is none
 * @param body paragraphs split by blank lines; empty when none was found or the page is a block page
 * @param byline the authors' names, without "By"
 * @param blocked whether the page is a captcha, a bot check or a refusal, and not the page that was asked for
 * @param language as the page declares it, which need not be a valid tag
 */
public record Extracted(
        String title,
        String body,
        @Nullable String byline,
        @Nullable Instant published,
        boolean blocked,
        @Nullable String language) {
    public Extracted(String title, String body, @Nullable String byline, @Nullable Instant published, boolean blocked) {
        this(title, body, byline, published, blocked, null);
    }
}
