package io.ryry.news.extract;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** What a page declares about itself in meta elements and in schema.org's JSON-LD. */
final class Metadata {
    private static final int JSON_CHARS = 300_000;
    private static final int FIELD_CHARS = 400;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    private static final Pattern TIME = Pattern.compile(
            "((?:19|20)\\d\\d-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d)?)(?:\\.\\d+)? ?(?:Z|UTC|([+-]\\d\\d):?(\\d\\d))?)?");

    private final Map<String, String> meta = new HashMap<>();
    private JsonNode article = MissingNode.getInstance();

    Metadata(Document page) {
        for (Element root : page.select(":root, body")) {
            Stream.of("lang", "xml:lang").forEach(key -> note("lang", root.attr(key)));
        }
        page.stream().forEach(element -> {
            if (element.nameIs("meta")) {
                String value = element.attr(element.hasAttr("content") ? "content" : "value");
                Stream.of("property", "name", "itemprop", "http-equiv").forEach(key -> note(element.attr(key), value));
            } else if (element.nameIs("time") && element.attr("itemprop").contains("datePublished")) {
                note("datePublished", element.attr("datetime"));
            } else if (article.isMissingNode() && element.attr("type").equals("application/ld+json")) {
                article = linkedArticle(element);
            }
        });
    }

    Optional<String> title() {
        return values("headline", "og:title", "twitter:title").findFirst();
    }

    String site() {
        return meta.getOrDefault("og:site_name", "") + " "
                + field(article.path("publisher").path("name").asText(""));
    }

    @Nullable
    String byline() {
        JsonNode author = article.path("author");
        List<String> names = new ArrayList<>();
        for (JsonNode one : author.isArray() ? author : List.of(author)) {
            names.add(one.isTextual() ? one.asText() : one.path("name").asText(""));
        }
        names.removeIf(String::isBlank);
        return Stream.of(
                        meta.get("byl"),
                        field(String.join(", ", names)),
                        meta.get("author"),
                        meta.get("article:author"),
                        meta.get("dc.creator"))
                .filter(name -> name != null && !name.isEmpty() && !name.contains("://"))
                .map(name -> name.replaceFirst("(?i)^by ", ""))
                .findFirst()
                .orElse(null);
    }

    @Nullable
    Instant published() {
        return values(
                        "datePublished",
                        "article:published_time",
                        "article:published",
                        "datepublished",
                        "dc.date",
                        "date",
                        "pubdate")
                .flatMap(text -> instant(text).stream())
                .findFirst()
                .orElse(null);
    }

    @Nullable
    String language() {
        return values("inLanguage", "lang", "content-language", "og:locale", "dc.language")
                .findFirst()
                .orElse(null);
    }

    boolean isPaidFor() {
        return article.path("isAccessibleForFree").asText("").equalsIgnoreCase("false");
    }

    /** The body of a page that draws itself by script. */
    String body() {
        String markup = article.path("articleBody").asText("").replace("\n", "<br>");
        return new Notes("")
                .without(Outline.of(PageParser.parse(markup)).blocks()).stream()
                        .map(block -> TextBlock.join(List.of(block)))
                        .collect(Collectors.joining("\n\n"));
    }

    private Stream<String> values(String linkedKey, String... metaKeys) {
        return Stream.concat(
                        Stream.of(metaKeys).map(meta::get),
                        Stream.of(field(article.path(linkedKey).asText(""))))
                .filter(value -> value != null && !value.isEmpty());
    }

    private void note(String key, String value) {
        if (!key.isEmpty() && !value.isBlank()) {
            meta.putIfAbsent(key.toLowerCase(Locale.ROOT), field(value));
        }
    }

    private static String field(String text) {
        return TextMeasures.tidy(Parser.unescapeEntities(TextMeasures.start(text, FIELD_CHARS), true));
    }

    private static JsonNode linkedArticle(Element script) {
        String json = script.data();
        if (json.length() > JSON_CHARS) {
            return MissingNode.getInstance();
        }
        try {
            JsonNode root = JSON.readTree(json);
            JsonNode things = root.has("@graph") ? root.path("@graph") : root;
            for (JsonNode thing : things.isArray() ? things : List.of(things)) {
                String type = thing.path("@type").isArray()
                        ? thing.path("@type").path(0).asText("")
                        : thing.path("@type").asText("");
                if (type.endsWith("Article") || type.endsWith("Posting")) {
                    return thing;
                }
            }
            return MissingNode.getInstance();
        } catch (JsonProcessingException e) {
            // Broken JSON-LD is common, and the meta elements say the same.
            return MissingNode.getInstance();
        }
    }

    /** A time without a zone is taken as UTC. */
    private static Optional<Instant> instant(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.lookingAt()) {
            return Optional.empty();
        }
        String clock = Objects.requireNonNullElse(time.group(2), "00:00");
        String zone = time.group(3) == null ? "Z" : time.group(3) + ":" + time.group(4);
        try {
            return Optional.of(
                    OffsetDateTime.parse(time.group(1) + "T" + clock + zone).toInstant());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
