package io.ryry.wire;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a producer's article, filling in what it left out. */
final class ArticleReader {
    private static final int LAST_YEAR = 9999;

    private ArticleReader() {}

    static Article read(JsonNode json) {
        Options fields = Options.of(Json.MAPPER.convertValue(json, new TypeReference<Map<String, Object>>() {}));
        try {
            Fields.requireVersion(
                    fields.integer("schemaVersion", Article.VERSION, 1, Integer.MAX_VALUE), Article.VERSION);
            return Article.builder(fields.text("title", ""), fields.text("body", ""))
                    .id(fields.text("id", ""))
                    .source(fields.text("source", ""))
                    .credit(fields.text("credit", ""))
                    .section(fields.text("section", ""))
                    .byline(fields.text("byline", ""))
                    .url(fields.text("url", ""))
                    .published(time(fields, "published"))
                    .expires(time(fields, "expires"))
                    .preformatted(fields.flag("preformatted", false))
                    .priority(fields.choice("priority", Priority.ROUTINE))
                    .language(fields.text("language", "").replace('_', '-'))
                    .undated(fields.flag("undated", false))
                    .replaces(fields.list("replaces", List.of()))
                    .cancellation(fields.flag("cancellation", false))
                    .kind(kind(json.path("kind").asText()))
                    .build();
        } catch (BadOptionException e) {
            throw new BadInputException(e.reason(), e);
        }
    }

    /** Any other word is news: a later release may know more kinds, and a producer may use the name for a field of its own. */
    private static @Nullable ArticleKind kind(String word) {
        return Stream.of(ArticleKind.values())
                .filter(kind -> kind.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Instant time(Options fields, String key) {
        String text = fields.text(key, "").strip();
        if (text.isEmpty()) {
            return null;
        }
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', 'T'));
            if (time.getYear() < 1 || time.getYear() > LAST_YEAR) {
                throw fields.refuse(key, "the year must have four digits");
            }
            return time.toInstant();
        } catch (DateTimeParseException e) {
            throw fields.refuse(
                    key, Printable.quote(text) + " is not a time with an offset, such as 2026-01-31T18:00:00Z");
        }
    }
}
