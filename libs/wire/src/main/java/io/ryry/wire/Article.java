package io.ryry.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.input.TooLargeException;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One piece of news on {@code articles.raw}: the public contract for producers.
 *
 * @param body paragraphs split by blank lines
 * @param source the id by which channels choose the article
 * @param credit the publisher's name, printed in place of the source's id
 * @param language a BCP 47 tag
 * @param undated nobody knows how old it is, so the time of its arrival must not stand in for a date
 * @param replaces the ids of the articles that it supersedes; with no text of its own it only withdraws them
 * @param cancellation it goes out only where one of the articles that it replaces did
 * @param kind null for news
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
        Priority priority,
        @Nullable String language,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean undated,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> replaces,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean cancellation,
        @Nullable ArticleKind kind) {
    public static final int VERSION = 1;
    public static final int MAX_BYTES = 512 * 1024;
    public static final int MAX_BODY_CHARS = 100_000;
    public static final int MAX_FIELD_CHARS = 2_000;
    public static final int MAX_ID_CHARS = 200;
    public static final int MAX_REPLACES = 100;

    private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8}){0,6}");

    public Article {
        replaces = replaces == null ? List.of() : List.copyOf(replaces);
        if (title.isBlank() && body.isBlank() && replaces.isEmpty()) {
            throw new BadInputException("an article needs a title or a body");
        }
        requireId("id", id);
        if (replaces.size() > MAX_REPLACES) {
            throw new TooLargeException("replaces", MAX_REPLACES, "ids");
        }
        replaces.forEach(old -> requireId("an id in replaces", old));
        if (replaces.contains(id)) {
            throw new BadInputException("an article cannot replace itself; give the new text another id, or none");
        }
        if (cancellation && replaces.isEmpty()) {
            throw new BadInputException("a cancellation needs replaces, the ids of what it cancels");
        }
        if (language != null && !isLanguage(language)) {
            throw new BadInputException("language: " + Printable.quote(language) + " is not a tag such as de or en-GB");
        }
        limit("body", body, MAX_BODY_CHARS);
        limit("title", title, MAX_FIELD_CHARS);
        limit("source", source, MAX_FIELD_CHARS);
        limit("credit", credit, MAX_FIELD_CHARS);
        limit("section", section, MAX_FIELD_CHARS);
        limit("byline", byline, MAX_FIELD_CHARS);
        limit("url", url, MAX_FIELD_CHARS);
    }

    public Article(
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
        this(
                schemaVersion,
                id,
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
                priority,
                null,
                false,
                List.of(),
                false);
    }

    public Article(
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
            Priority priority,
            @Nullable String language,
            boolean undated,
            List<String> replaces,
            boolean cancellation) {
        this(
                schemaVersion,
                id,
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
                priority,
                language,
                undated,
                replaces,
                cancellation,
                null);
    }

    /** The message that takes an article back everywhere. */
    public static Article withdrawalOf(String id) {
        return builder("", "").replaces(List.of(id)).build();
    }

    /** Whether the text has the form of a BCP 47 tag. */
    public static boolean isLanguage(String tag) {
        return LANGUAGE.matcher(tag).matches();
    }

    /** Whether it only withdraws others, and has nothing to print. */
    public boolean withdrawsOnly() {
        return title.isBlank() && body.isBlank();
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
                .priority(priority)
                .language(language)
                .undated(undated)
                .replaces(replaces)
                .cancellation(cancellation)
                .kind(kind);
    }

    private static void requireId(String field, String id) {
        limit(field, id, MAX_ID_CHARS);
        if (id.isBlank() || !id.equals(Printable.line(id))) {
            throw new BadInputException(field + " must be one line of printable text");
        }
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

        private @Nullable String language;
        private boolean undated;
        private List<String> replaces = List.of();
        private boolean cancellation;
        private @Nullable ArticleKind kind;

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

        public Builder language(@Nullable String value) {
            language = present(value);
            return this;
        }

        public Builder undated(boolean value) {
            undated = value;
            return this;
        }

        public Builder replaces(List<String> ids) {
            replaces = ids.stream().map(String::strip).distinct().toList();
            return this;
        }

        public Builder cancellation(boolean value) {
            cancellation = value;
            return this;
        }

        public Builder kind(@Nullable ArticleKind value) {
            kind = value;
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
                    priority,
                    language,
                    undated,
                    replaces,
                    cancellation,
                    kind);
        }

        private String derivedId() {
            String origin = source == null ? "" : source;
            if (!replaces.isEmpty()) {
                // A new version has the address of the old one, and may have the words of a still older one.
                return Ids.of(origin, title, body, String.join("\n", replaces));
            }
            return url == null ? Ids.of(origin, title, body) : Ids.of(origin, CanonicalUrl.of(url));
        }

        private static @Nullable String present(@Nullable String value) {
            return value == null || value.isBlank() ? null : value.strip();
        }
    }
}
