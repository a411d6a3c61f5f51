package io.ryry.news;

import com.fasterxml.jackson.databind.JsonNode;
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

    static Entry entry(JsonNode json, String base) {
        String body = Texts.paragraphs(JsonTrees.text(json, "content_text"));
        if (body.isEmpty()) {
            body = Markup.body(JsonTrees.text(json, "content_html"));
        }
        return new Entry(
                JsonTrees.line(json, "title"),
                body.isEmpty() ? Texts.paragraphs(JsonTrees.text(json, "summary")) : body,
                Links.resolve(base, Texts.first(JsonTrees.text(json, "url"), JsonTrees.text(json, "external_url"))),
                JsonTrees.line(json, "id"),
                byline(json),
                json.path("tags")
                        .valueStream()
                        .map(tag -> Texts.line(tag.asText("")))
                        .limit(Entry.MAX_CATEGORIES)
                        .toList(),
                Dates.parse(JsonTrees.line(json, "date_published"), JsonTrees.line(json, "date_modified")));
    }

    static List<Item> items(JsonNode head, List<Entry> entries, String base) {
        return new FeedItems(JsonTrees.line(head, "title"), JsonTrees.line(head, "home_page_url"), byline(head), base)
                .of(entries);
    }

    private static String byline(JsonNode json) {
        return Texts.line(Stream.concat(json.path("authors").valueStream(), Stream.of(json.path("author")))
                .map(author -> author.isTextual() ? author.asText() : JsonTrees.text(author, "name"))
                .filter(name -> !name.isBlank())
                .distinct()
                .limit(Entry.MAX_AUTHORS)
                .collect(Collectors.joining(", ")));
    }
}
