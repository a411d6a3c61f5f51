package io.ryry.news;

import io.ryry.wire.Article;
import io.ryry.wire.config.FilterConfig;
import java.text.Normalizer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the items that a source passes on, and their order. It has no memory: the same list gives the same choice. */
public final class ItemFilter {
    /** The text taken from one listing; about 90 hours of air time at 45.45 baud. */
    public static final int MAX_CHARS = 2_000_000;

    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    /** Scripts that put no spaces between words. */
    private static final Pattern UNSPACED = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]");

    private static final Comparator<Item> BY_PRIORITY =
            Comparator.comparing((Item item) -> item.article().priority()).reversed();
    private static final Comparator<Item> BY_DATE = Comparator.comparing(
            item -> Objects.requireNonNullElse(item.article().published(), Instant.MIN));

    private final FilterConfig config;
    private final Set<String> sections;
    private final List<String> include;
    private final List<String> exclude;

    public ItemFilter(FilterConfig config) {
        this.config = config;
        sections = config.sections().stream().map(ItemFilter::sectionKey).collect(Collectors.toSet());
        include = config.include().stream().map(ItemFilter::words).toList();
        exclude = config.exclude().stream().map(ItemFilter::words).toList();
    }

    /** Keeps the most urgent and the newest; returns the most urgent first, and within a priority the oldest. */
    public List<Item> choose(List<Item> listed, Instant now) {
        List<Item> chosen = new ArrayList<>();
        int chars = 0;
        for (Item item : listed.stream()
                .filter(item -> passes(item, now))
                .sorted(BY_PRIORITY.thenComparing(BY_DATE.reversed()))
                .toList()) {
            chars += size(item.article());
            if (chosen.size() == config.maxItems() || chars > MAX_CHARS) {
                break;
            }
            chosen.add(new Item(item.article(), item.kind(), List.of(), item.aliases(), item.spareId()));
        }
        Collections.reverse(chosen);
        chosen.sort(BY_PRIORITY);
        return chosen;
    }

    /** What an article counts towards {@link #MAX_CHARS}. */
    public static int size(Article article) {
        return Stream.of(article.title(), article.body(), article.url(), article.byline(), article.section())
                .mapToInt(field -> field == null ? 0 : field.length())
                .sum();
    }

    public boolean isTooOld(Item item, Instant now) {
        Instant published = item.article().published();
        if (published == null || config.maxAge() == null) {
            return false;
        }
        // Midnight is what a date without a time becomes, and the item may have been written at any hour of that day.
        boolean dateOnly = published.equals(published.truncatedTo(ChronoUnit.DAYS));
        return published.plus(dateOnly ? 1 : 0, ChronoUnit.DAYS).isBefore(now.minus(config.maxAge()));
    }

    private boolean passes(Item item, Instant now) {
        Article article = item.article();
        return item.kind() != Item.Kind.TEST
                && item.kind() != Item.Kind.REPLACED
                && item.kind() != Item.Kind.EMPTY
                && (article.expires() == null || article.expires().isAfter(now))
                && !isTooOld(item, now)
                && isInSections(item)
                && hasTheWords(article);
    }

    private boolean isInSections(Item item) {
        return sections.isEmpty()
                || Stream.concat(Stream.ofNullable(item.article().section()), item.categories().stream())
                        .map(ItemFilter::sectionKey)
                        .anyMatch(sections::contains);
    }

    private boolean hasTheWords(Article article) {
        if (include.isEmpty() && exclude.isEmpty()) {
            return true;
        }
        String text = words(article.title()) + words(article.body());
        return (include.isEmpty() || include.stream().anyMatch(text::contains))
                && exclude.stream().noneMatch(text::contains);
    }

    /** "U.S." and "us" are one section. */
    private static String sectionKey(String name) {
        return words(name).replace(" ", "");
    }

    /** Lower-case words without accents, each between single spaces. */
    private static String words(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return NOT_A_WORD
                .matcher(" " + UNSPACED.matcher(plain).replaceAll(" $0 ") + " ")
                .replaceAll(" ");
    }
}
