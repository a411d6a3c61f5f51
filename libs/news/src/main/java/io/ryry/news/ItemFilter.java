package io.ryry.news;

import io.ryry.teletype.Language;
import io.ryry.wire.Article;
import io.ryry.wire.PublishedDates;
import io.ryry.wire.config.FilterConfig;
import java.text.Normalizer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

    private static final int MAX_FOLLOW_UPS = 2_000;

    private final FilterConfig config;
    private final String language;
    private final Set<String> sections;
    private final List<Spellings> include;
    private final List<Spellings> exclude;

    /** Words as a telex spells them, THUERINGEN, and with their accents simply left off, THURINGEN. */
    private record Spellings(String telex, String plain) {
        /** Its table has the Nordic letters too. */
        private static final Language GERMAN = Language.of("de");

        static Spellings of(String text) {
            String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
            return new Spellings(
                    words(GERMAN.spellLetters(composed)), words(composed).replace('ø', 'o'));
        }

        /** Where ü is a letter of its own, a wanted word that has it is not found without it: schwül is not schwul. */
        boolean areIn(Spellings text, boolean ownLetters) {
            return text.telex.contains(telex) || ((!ownLetters || telex.equals(plain)) && text.plain.contains(plain));
        }
    }

    public ItemFilter(FilterConfig config) {
        this(config, "");
    }

    /** For a source whose setting, unless it is empty, gives the language of all its items. */
    public ItemFilter(FilterConfig config, String language) {
        this.language = language;
        this.config = config;
        sections = config.sections().stream().map(ItemFilter::sectionKey).collect(Collectors.toSet());
        include = config.include().stream().map(Spellings::of).toList();
        exclude = config.exclude().stream().map(Spellings::of).toList();
    }

    /** Keeps the most urgent and the newest; returns the most urgent first, and within a priority the oldest. */
    public List<Item> choose(List<Item> listed, Instant now) {
        List<Item> chosen = first(ranked(listed, now).filter(item -> passes(item, now)), config.maxItems());
        Collections.reverse(chosen);
        chosen.sort(BY_PRIORITY);
        return chosen;
    }

    /**
     * Keeps the most urgent and the newest, and returns them in that order. Items of unknown age come last, from the
     * bottom of the listing up, since of those the latest to arrive goes on the air first. Cancellations are follow-ups.
     */
    public Selection select(List<Item> listed, Instant now) {
        SupersededAlerts superseded = new SupersededAlerts(listed);
        List<Item> ranked =
                ranked(listed, now).filter(item -> !superseded.contains(item)).toList();
        List<Item> chosen =
                first(ranked.stream().filter(item -> !endsAnAlert(item) && passes(item, now)), config.maxItems());
        Set<Article> taken = chosen.stream().map(Item::article).collect(Collectors.toSet());
        List<Item> followUps = first(
                Stream.concat(
                        ranked.stream().filter(ItemFilter::endsAnAlert),
                        ranked.stream().filter(item -> !taken.contains(item.article()) && mayUpdate(item, now))),
                MAX_FOLLOW_UPS);
        // An update for the counties that remain must be known before the cancellation for the others is judged.
        followUps.sort(Comparator.comparing(ItemFilter::endsAnAlert));
        Collections.reverse(chosen);
        chosen.sort(bestFirst(now));
        return new Selection(chosen, followUps);
    }

    /** When it was published; empty if it does not say, or names a time that is still to come. */
    public static Optional<Instant> dateOf(Article article, Instant now) {
        return PublishedDates.credible(article.published(), now);
    }

    private static Stream<Item> ranked(List<Item> listed, Instant now) {
        return listed.stream()
                .filter(item -> item.kind() != Item.Kind.TEST
                        && item.kind() != Item.Kind.REPLACED
                        && item.kind() != Item.Kind.EMPTY)
                .sorted(bestFirst(now));
    }

    private static Comparator<Item> bestFirst(Instant now) {
        return BY_PRIORITY.thenComparing(
                item -> dateOf(item.article(), now).orElse(Instant.MIN), Comparator.reverseOrder());
    }

    private static List<Item> first(Stream<Item> items, int count) {
        List<Item> kept = new ArrayList<>();
        int chars = 0;
        for (Item item : items.limit(count).toList()) {
            chars += size(item.article());
            if (chars > MAX_CHARS) {
                break;
            }
            kept.add(new Item(
                    item.article(),
                    item.kind(),
                    List.of(),
                    item.aliases(),
                    item.spareId(),
                    item.alert(),
                    item.wordingId()));
        }
        return kept;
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
        return isAllowed(item, now)
                && !isTooOld(item, now)
                && isInSections(item)
                && (include.isEmpty() || mentions(item.article(), include));
    }

    private boolean mayUpdate(Item item, Instant now) {
        return !endsAnAlert(item) && isAllowed(item, now);
    }

    private boolean isAllowed(Item item, Instant now) {
        Instant expires = item.article().expires();
        return (expires == null || expires.isAfter(now)) && (exclude.isEmpty() || !mentions(item.article(), exclude));
    }

    private static boolean endsAnAlert(Item item) {
        return item.alert() != null && !item.alert().warns();
    }

    private boolean isInSections(Item item) {
        return sections.isEmpty()
                || Stream.concat(Stream.ofNullable(item.article().section()), item.categories().stream())
                        .map(ItemFilter::sectionKey)
                        .anyMatch(sections::contains);
    }

    private boolean mentions(Article article, List<Spellings> phrases) {
        boolean ownLetters = Language.of(article.language()).unless(language).hasOwnLetters();
        return Stream.of(article.title(), article.body())
                .map(Spellings::of)
                .anyMatch(text -> phrases.stream().anyMatch(phrase -> phrase.areIn(text, ownLetters)));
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
