package io.ryry.wire;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which of the dates that publishers give can be believed. */
public final class PublishedDates {
    /** More than a publisher's clock is ahead. A later date is a mistake or an embargo, and tells nothing of the age. */
    private static final Duration MOST_SKEW = Duration.ofMinutes(10);

    private PublishedDates() {}

    /** Empty if there is no date, or if it was still to come when the article was seen. */
    public static Optional<Instant> credible(@Nullable Instant published, Instant seen) {
        return Optional.ofNullable(published).filter(date -> !date.isAfter(seen.plus(MOST_SKEW)));
    }
}
