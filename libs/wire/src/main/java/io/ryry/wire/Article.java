package io.ryry.wire;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.input.TooLargeException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One piece of news on {@code articles.raw}: the public contract for producers.
 *
 * @param body paragraphs split by blank lines
 * @param source the id by which channels choose the article
 * @param credit the publisher's name, printed in place of the source's id
 */
public record Article(
        int schemaVersion,
        String id,
        String title,
        String body,
        @Nullable String source,
        @Nullable String credit,
        @Nullable String section,
        @Nullable String byline,
        @Nullable String url,
        @Nullable Instant published,
        @Nullable Instant expires,
        boolean preformatted,
        Priority priority) {
    public static final int VERSION = 1;
    public static final int MAX_BYTES = 512 * 1024;
    public static final int MAX_BODY_CHARS = 100_000;
    public static final int MAX_FIELD_CHARS = 2_000;
    public static final int MAX_ID_CHARS = 200;

    public Article {
        if (title.isBlank() && body.isBlank()) {
            throw new BadInputException("an article needs a title or a body");
        }
        limit("id", id, MAX_ID_CHARS);
        if (id.isBlank() || !id.equals(Printable.line(id))) {
            throw new BadInputException("id must be one line of printable text");
        }
        limit("body", body, MAX_BODY_CHARS);
        limit("title", title, MAX_FIELD_CHARS);
        limit("source", source, MAX_FIELD_CHARS);
        limit("credit", credit, MAX_FIELD_CHARS);
        limit("section", section, MAX_FIELD_CHARS);
        limit("byline", byline, MAX_FIELD_CHARS);
        limit("url", url, MAX_FIELD_CHARS);
    }

    public static Builder builder(String title, String body) {
        return new Builder().title(title).body(body);
    }

    /** A builder that keeps this article's id. */
    public Builder toBuilder() {
        return builder(title, body)
                .id(id)
                .source(source)
                .credit(credit)
                .section(section)
                .byline(byline)
                .url(url)
                .published(published)
                .expires(expires)
                .preformatted(preformatted)
                .priority(priority);
    }

    private static void limit(String field, @Nullable String value, int chars) {
        if (value != null && value.length() > chars) {
            throw new TooLargeException(field, chars, "characters");
        }
    }

    /** Blank optional fields count as absent. Without an id, one is derived from the source and the URL or text. */
    public static final class Builder {
        private String title = "";
        private String body = "";
        private @Nullable String id;
        private @Nullable String source;
        private @Nullable String credit;
        private @Nullable String section;
        private @Nullable String byline;
        private @Nullable String url;
        private @Nullable Instant published;
        private @Nullable Instant expires;
        private boolean preformatted;
        private Priority priority = Priority.ROUTINE;

        private Builder() {}

        public Builder title(String value) {
            title = value;
            return this;
        }

        public Builder body(String value) {
            body = value;
            return this;
        }

        public Builder id(@Nullable String value) {
            id = present(value);
            return this;
        }

        public Builder source(@Nullable String value) {
            source = present(value);
            return this;
        }

        public Builder credit(@Nullable String value) {
            credit = present(value);
            return this;
        }

        public Builder section(@Nullable String value) {
            section = present(value);
            return this;
        }

        public Builder byline(@Nullable String value) {
            byline = present(value);
            return this;
        }

        public Builder url(@Nullable String value) {
            url = present(value);
            return this;
        }

        public Builder published(@Nullable Instant value) {
            published = value;
            return this;
        }

        public Builder expires(@Nullable Instant value) {
            expires = value;
            return this;
        }

        public Builder preformatted(boolean value) {
            preformatted = value;
            return this;
        }

        public Builder priority(Priority value) {
            priority = value;
            return this;
        }

        public Article build() {
            return new Article(
                    VERSION,
                    id == null ? derivedId() : id,
                    title,
                    body,
                    source,
                    credit,
                    section,
                    byline,
                    url,
                    published,
                    expires,
                    preformatted,
                    priority);
        }

        private String derivedId() {
            String origin = source == null ? "" : source;
            return url == null ? Ids.of(origin, title, body) : Ids.of(origin, CanonicalUrl.of(url));
        }

        private static @Nullable String present(@Nullable String value) {
            return value == null || value.isBlank() ? null : value.strip();
        }
    }
}
