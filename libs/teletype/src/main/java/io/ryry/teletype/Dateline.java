package io.ryry.teletype;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The line under a headline that says whose story it is, and of when. */
final class Dateline {
    /** Beyond this, a reader would take a date without a year for one of another year. */
    private static final Duration YEAR_GOES_WITHOUT_SAYING = Duration.ofDays(180);

    private Dateline() {}

    static String of(Story story, PageStyle style, Language language) {
        ZonedDateTime date = story.date();
        String credit = story.source() == null || story.source().isBlank() ? story.byline() : story.source();
        return switch (style) {
            case FULL -> join(story.byline(), date == null ? null : language.date("date", date), story.source());
            case COMPACT ->
                join(credit, date == null ? null : language.date(isOld(story, date) ? "old-date" : "short-date", date));
            case HEADLINES -> join(credit, date != null && isOld(story, date) ? language.date("old-date", date) : null);
        };
    }

    private static boolean isOld(Story story, ZonedDateTime date) {
        return story.received() != null
                && Duration.between(date.toInstant(), story.received()).abs().compareTo(YEAR_GOES_WITHOUT_SAYING) > 0;
    }

    private static String join(@Nullable String... parts) {
        return Stream.of(parts)
                .filter(Objects::nonNull)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
