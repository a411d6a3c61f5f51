package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which of a source's items go out.
 *
 * @param sections empty for all
 * @param maxAge null for any age
 */
public record FilterConfig(
        List<String> sections,
        List<String> include,
        List<String> exclude,
        @Nullable Duration maxAge,
        int maxItems) {
    /** Several sources at this limit still fit in the fetcher's memory of what it has published. */
    private static final int MAX_ITEMS = 2_000;

    private static final int MAX_PHRASES = 200;

    static FilterConfig from(Options options, List<String> sections, @Nullable Duration maxAge) {
        List<String> chosen = phrases(options, "sections", sections);
        return new FilterConfig(
                chosen.stream().anyMatch("all"::equalsIgnoreCase) ? List.of() : chosen,
                phrases(options, "include", List.of()),
                phrases(options, "exclude", List.of()),
                options.durationOrOff("max-age", maxAge, Duration.ofSeconds(1), Duration.ofDays(36_500)),
                options.integer("max-items", MAX_ITEMS, 1, MAX_ITEMS));
    }

    public FilterConfig inAllSections() {
        return new FilterConfig(List.of(), include, exclude, maxAge, maxItems);
    }

    private static List<String> phrases(Options options, String key, List<String> fallback) {
        List<String> phrases = options.list(key, fallback);
        if (phrases.size() > MAX_PHRASES) {
            throw options.refuse(key, "has more than the limit of " + MAX_PHRASES + " entries");
        }
        for (String phrase : phrases) {
            if (phrase.codePoints().noneMatch(Character::isLetterOrDigit)) {
                throw options.refuse(key, Printable.quote(phrase) + " has no letter or digit");
            }
        }
        return phrases;
    }
}
