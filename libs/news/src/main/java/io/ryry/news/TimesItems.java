package io.ryry.news;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Items of the Times Newswire API, and what the address of a Times story tells about it. */
final class TimesItems {
    static final String CREDIT = "The New York Times";

    private static final Pattern SECTION = Pattern.compile("/\\d{4}/\\d\\d/\\d\\d/([a-z-]{2,40})/");

    private TimesItems() {}

    static boolean publishes(String url) {
        return ("." + Links.host(url)).endsWith(".nytimes.com");
    }

    static String section(String url) {
        Matcher section = SECTION.matcher(Links.path(url));
        if (!section.find()) {
            return "";
        }
        String name = section.group(1);
        return switch (name) {
            case "us" -> "U.S.";
            case "nyregion" -> "New York";
            default -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        };
    }

    static Item.Kind kind(String url) {
        String path = Links.path(url);
        if (path.startsWith("/video/") || path.startsWith("/slideshow/")) {
            return Item.Kind.PICTURES;
        }
        return path.startsWith("/live/") ? Item.Kind.LIVE : Item.Kind.STORY;
    }

    static boolean isItem(JsonNode json) {
        return json.has("abstract") || json.has("item_type") || (json.has("title") && json.has("url"));
    }

    static Item item(JsonNode json) {
        String title = Markup.title(PlainText.first(JsonTrees.text(json, "title"), JsonTrees.text(json, "headline")));
        String summary = Markup.body(JsonTrees.text(json, "abstract"));
        String url = Links.resolve("", JsonTrees.text(json, "url"));
        String uri = JsonTrees.line(json, "uri");
        String subsection = JsonTrees.line(json, "subsection");
        Instant published = Dates.parse(
                JsonTrees.line(json, "first_published_date"),
                JsonTrees.line(json, "created_date"),
                JsonTrees.line(json, "published_date"));
        boolean empty = title.isBlank() && summary.isBlank();
        Article article = Article.builder(
                        empty ? PlainText.first(JsonTrees.line(json, "slug_name"), url, "(empty item)") : title,
                        summary)
                .id(url.isEmpty() ? Ids.of("wording", uri, title, summary) : FeedItems.linkId(url))
                .credit(CREDIT)
                .section(JsonTrees.line(json, "section"))
                .byline(Markup.title(JsonTrees.text(json, "byline")))
                .url(url)
                .published(published)
                .undated(published == null)
                .build();
        return new Item(
                article,
                empty ? Item.Kind.EMPTY : kind(json, url),
                subsection.isEmpty() ? List.of() : List.of(subsection),
                uri.isEmpty() ? List.of() : List.of(Ids.of("guid", uri)),
                null);
    }

    private static Item.Kind kind(JsonNode json, String url) {
        String type = (JsonTrees.line(json, "item_type") + " " + JsonTrees.line(json, "material_type_facet"))
                .toLowerCase(Locale.ROOT);
        if (type.contains("video") || type.contains("slideshow") || type.contains("slide show")) {
            return Item.Kind.PICTURES;
        }
        return type.contains("live blog") || type.contains("liveblog") ? Item.Kind.LIVE : kind(url);
    }
}
