package io.ryry.news;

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
 */
record FeedItems(String title, String home, String author, String base) {
    private record Identity(
            String id, List<String> aliases, @Nullable String spareId) {}

    static String linkId(String link) {
        return Ids.of("link", CanonicalUrl.of(link));
    }

    List<Item> of(List<Entry> entries) {
        Set<String> sharedLinks = shared(entries, Entry::link);
        Set<String> sharedGuids = shared(entries, Entry::guid);
        String homePage = CanonicalUrl.of(home);
        return entries.stream()
                .map(entry -> item(
                        entry,
                        identity(
                                entry,
                                !sharedLinks.contains(entry.link())
                                        && !CanonicalUrl.of(entry.link()).equals(homePage),
                                !sharedGuids.contains(entry.guid()))))
                .toList();
    }

    private Item item(Entry entry, Identity identity) {
        boolean empty = entry.title().isBlank() && entry.body().isBlank();
        boolean times = Times.publishes(entry.link());
        String category = entry.categories().isEmpty() ? "" : entry.categories().get(0);
        Article article = Article.builder(
                        empty ? Texts.first(entry.link(), "(empty item)") : entry.title(),
                        entry.body().equals(entry.title()) ? "" : entry.body())
                .id(identity.id())
                .credit(times ? Times.CREDIT : title)
                .section(times ? Times.section(entry.link()) : category)
                .byline(Texts.first(entry.byline(), author))
                .url(entry.link())
                .published(entry.published())
                .build();
        Item.Kind kind = times ? Times.kind(entry.link()) : Item.Kind.STORY;
        return new Item(
                article, empty ? Item.Kind.EMPTY : kind, entry.categories(), identity.aliases(), identity.spareId());
    }

    private Identity identity(Entry entry, boolean ownLink, boolean ownGuid) {
        String link = CanonicalUrl.of(entry.link());
        String date = String.valueOf(entry.published());
        String wording = Ids.of("wording", link, entry.title(), entry.body());
        List<String> aliases = new ArrayList<>();
        if (!entry.body().isEmpty()) {
            // Syndicated copies have links of their own, but the same words and the same time.
            aliases.add(Ids.of("copy", entry.title(), entry.body(), date));
        }
        if (!ownLink) {
            return new Identity(ownGuid ? guidId(entry.guid()) : wording, aliases, null);
        }
        String id = linkId(entry.link());
        aliases.add(wording);
        if (ownGuid && withoutFragment(CanonicalUrl.of(entry.guid())).equals(withoutFragment(link))) {
            return new Identity(id, aliases, null);
        }
        if (ownGuid) {
            aliases.add(guidId(entry.guid()));
            return new Identity(id, aliases, guidId(entry.guid()));
        }
        // Without a guid, an old link is a new story only if both its headline and its date are new.
        aliases.add(Ids.of("headline", link, entry.title()));
        aliases.add(Ids.of("date", link, date));
        return new Identity(id, aliases, wording);
    }

    /** A guid such as "17" is unique only within its own feed. */
    private String guidId(String guid) {
        boolean universal = Links.isWeb(guid) || guid.startsWith("tag:") || guid.startsWith("urn:");
        return universal
                ? Ids.of("guid", CanonicalUrl.of(guid))
                : Ids.of("guid", CanonicalUrl.of(Texts.first(base, home, title)), guid);
    }

    /** The values that are missing or that entries with different texts have in common. */
    private static Set<String> shared(List<Entry> entries, Function<Entry, String> field) {
        Map<String, Entry> first = new HashMap<>();
        Set<String> shared = new HashSet<>(Set.of(""));
        for (Entry entry : entries) {
            String value = field.apply(entry);
            Entry other = first.putIfAbsent(value, entry);
            if (other != null
                    && !(other.title().equals(entry.title()) && other.body().equals(entry.body()))) {
                shared.add(value);
            }
        }
        return shared;
    }

    private static String withoutFragment(String url) {
        return url.contains("#") ? url.substring(0, url.indexOf('#')) : url;
    }
}
