package io.ryry.news;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.news.extract.FeedText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** JSON Feed 1 and 1.1. */
final class JsonFeed {
    private JsonFeed() {}

    static boolean isEntry(JsonNode json) {
        return Stream.of("content_text", "content_html", "title", "summary", "url")
                .anyMatch(json::has);
    }

    static FeedEntry entry(JsonNode json, String base) {
        String title = JsonTrees.line(json, "title");
        String link =
                Links.resolve(base, PlainText.first(JsonTrees.text(json, "url"), JsonTrees.text(json, "external_url")));
        String plain = JsonTrees.text(json, "content_text");
        String html = JsonTrees.text(json, "content_html");
        String summary = JsonTrees.text(json, "summary");
        FeedText text = plain.isBlank() || Markup.changesMeaning(html)
                ? Markup.item(title, html, link)
                : Markup.plainItem(title, plain, link);
        String wording = PlainText.paragraphs(plain);
        wording = wording.isEmpty() ? IdentityText.ofBody(html) : wording;
        return new FeedEntry(
                text.body().isEmpty() && !summary.isBlank() ? Markup.plainItem(title, summary, link) : text,
                new IdentityText(title, wording.isEmpty() ? PlainText.paragraphs(summary) : wording),
                language(json),
                link,
                JsonTrees.line(json, "id"),
                byline(json),
                json.path("tags")
                        .valueStream()
                        .map(tag -> PlainText.line(tag.asText("")))
                        .limit(FeedEntry.MAX_CATEGORIES)
                        .toList(),
                Dates.parse(JsonTrees.line(json, "date_published"), JsonTrees.line(json, "date_modified")));
    }

    static List<Item> items(JsonNode head, List<FeedEntry> entries, String base) {
        return new FeedItems(
                        JsonTrees.line(head, "title"),
                        JsonTrees.line(head, "home_page_url"),
                        byline(head),
                        language(head),
                        base)
                .of(entries);
    }

    private static String language(JsonNode json) {
        return LanguageTags.first(JsonTrees.line(json, "language"));
    }

    private static String byline(JsonNode json) {
        return PlainText.line(Stream.concat(json.path("authors").valueStream(), Stream.of(json.path("author")))
                .map(author -> author.isTextual() ? author.asText() : JsonTrees.text(author, "name"))
                .filter(name -> !name.isBlank())
                .distinct()
                .limit(FeedEntry.MAX_AUTHORS)
                .collect(Collectors.joining(", ")));
    }
}
