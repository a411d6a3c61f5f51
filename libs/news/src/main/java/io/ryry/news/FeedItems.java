package io.ryry.news;

import io.ryry.news.extract.FeedText;
import io.ryry.wire.Article;
import io.ryry.wire.CanonicalUrl;
import io.ryry.wire.Ids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives a feed's entries their identity. A story is known by its link, which is the same in every feed. Where the link
 * is missing or stands for several stories, the guid serves, and failing that the text.
 *
 * @param home the link of the feed as a whole
 * @param author the author of entries that name none
 * @param language the language of entries that declare none
 */
record FeedItems(String title, String home, String author, String language, String base) {
    private static final int MANY = 4;

    private record Identity(
            String id, List<String> aliases, @Nullable String spareId) {}

    static String linkId(String link) {
        return Ids.of("link", CanonicalUrl.of(link));
    }

    static String wordingId(String link, String title, String body) {
        return Ids.of("wording", CanonicalUrl.of(link), title, body);
    }

    List<Item> of(List<FeedEntry> entries) {
        Set<String> sharedLinks = shared(entries, FeedEntry::link, 2);
        Set<String> sharedGuids = shared(entries, FeedEntry::guid, 2);
        // Two spellings of a link are one story. With more texts than that, what looks like tracking names the story.
        Set<String> sharedPages = shared(entries, entry -> CanonicalUrl.of(entry.link()), MANY);
        sharedPages.add(CanonicalUrl.of(home));
        List<Item> items = new ArrayList<>();
        for (FeedEntry entry : entries) {
            boolean ownLink =
                    !sharedLinks.contains(entry.link()) && !sharedPages.contains(CanonicalUrl.of(entry.link()));
            items.add(item(entry, identity(entry, ownLink, !sharedGuids.contains(entry.guid()))));
        }
        return items;
    }

    private static String wordingId(FeedEntry entry) {
        return wordingId(entry.link(), entry.known().title(), entry.known().body());
    }

    private Item item(FeedEntry entry, Identity identity) {
        FeedText text = entry.text();
        String credit = PlainText.first(text.outlet(), Credits.of(title, PlainText.first(home, base)));
        boolean empty = text.title().isBlank() && text.body().isBlank();
        boolean times = TimesItems.publishes(entry.link());
        String category = entry.categories().isEmpty() ? "" : entry.categories().get(0);
        Article article = Article.builder(
                        empty ? PlainText.first(entry.link(), "(empty item)") : Credits.headline(text.title(), credit),
                        text.body())
                .id(identity.id())
                .credit(times && isTheTimes() ? TimesItems.CREDIT : credit)
                .language(PlainText.first(entry.language(), language))
                .section(times ? TimesItems.section(entry.link()) : category)
                .byline(PlainText.first(entry.byline(), author))
                .url(entry.link())
                .published(entry.published())
                .undated(entry.published() == null)
                .build();
        Item.Kind kind = times ? TimesItems.kind(entry.link()) : Item.Kind.STORY;
        return new Item(
                article,
                empty ? Item.Kind.EMPTY : kind,
                entry.categories(),
                identity.aliases(),
                identity.spareId(),
                null,
                wordingId(entry));
    }

    /** A blog that merely links to the Times keeps its own name. */
    private boolean isTheTimes() {
        return TimesItems.publishes(home) || TimesItems.publishes(base) || title.isEmpty() || title.startsWith("NYT");
    }

    private Identity identity(FeedEntry entry, boolean ownLink, boolean ownGuid) {
        String link = CanonicalUrl.of(entry.link());
        String date = String.valueOf(entry.published());
        String wording = wordingId(entry);
        List<String> aliases = new ArrayList<>();
        if (!entry.known().body().isEmpty() && entry.published() != null) {
            // Syndicated copies have links of their own, but the same words and the same time.
            aliases.add(Ids.of("copy", entry.known().title(), entry.known().body(), date));
        }
        // The guid alias of a feed's own numbering names the feed, which an id must not.
        String guidId = isUniversal(entry.guid()) ? guidAlias(entry.guid()) : Ids.of(entry.guid(), wording);
        if (ownGuid) {
            aliases.add(guidAlias(entry.guid()));
        }
        if (!ownLink) {
            return new Identity(ownGuid ? guidId : wording, aliases, null);
        }
        String id = linkId(entry.link());
        aliases.add(wording);
        if (ownGuid && withoutFragment(CanonicalUrl.of(entry.guid())).equals(withoutFragment(link))) {
            return new Identity(id, aliases, null);
        }
        if (ownGuid) {
            return new Identity(id, aliases, guidId);
        }
        // Without a guid, an old link is a new story only if both its headline and its date are new.
        aliases.add(Ids.of("headline", link, entry.known().title()));
        aliases.add(Ids.of("date", link, date));
        return new Identity(id, aliases, wording);
    }

    /** A guid such as "17" is unique only within its own feed. */
    private static boolean isUniversal(String guid) {
        return Links.isWeb(guid) || guid.startsWith("tag:") || guid.startsWith("urn:");
    }

    private String guidAlias(String guid) {
        return isUniversal(guid)
                ? Ids.of("guid", CanonicalUrl.of(guid))
                : Ids.of("guid", CanonicalUrl.of(PlainText.first(base, home, title)), guid);
    }

    /** The missing value, and those that at least so many different texts have in common. */
    private static Set<String> shared(List<FeedEntry> entries, Function<FeedEntry, String> field, int texts) {
        Map<String, Set<List<String>>> wordings = new HashMap<>();
        Set<String> shared = new HashSet<>(Set.of(""));
        for (FeedEntry entry : entries) {
            String value = field.apply(entry);
            Set<List<String>> seen = wordings.computeIfAbsent(value, first -> new HashSet<>(2));
            if (seen.add(List.of(entry.known().title(), entry.known().body())) && seen.size() >= texts) {
                shared.add(value);
            }
        }
        return shared;
    }

    private static String withoutFragment(String url) {
        return url.contains("#") ? url.substring(0, url.indexOf('#')) : url;
    }
}
