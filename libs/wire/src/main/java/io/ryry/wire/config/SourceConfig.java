package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.teletype.Language;
import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One entry under {@code sources}. Each type takes only the keys that mean something to it.
 *
 * @param everyIsDefault whether the operator left the interval open, so that the publisher may lengthen it
 * @param credit printed in place of the publisher's own name; empty for that
 * @param priority the least that its articles get
 * @param language a BCP 47 tag that overrides the publisher's; empty for none
 */
public record SourceConfig(
        String id,
        Type type,
        Duration every,
        boolean everyIsDefault,
        FilterConfig filter,
        String credit,
        Priority priority,
        Details details,
        String language,
        Updates updates) {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration QUARTER_HOUR = Duration.ofMinutes(15);
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final String NEWSWIRE_URL = "https://api.nytimes.com/svc/news/v3/content/all/all.json";
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://[^\\s/?#]+(?:[/?#].*)?");
    private static final int MAX_FALLBACKS = 20;

    public enum Type {
        NYT_NEWSWIRE,
        FEED,
        NWS_ALERTS,
        NWS_FORECAST,
        FOLDER,
        SAMPLES
    }

    /** Which changes to an item that has gone out are news. Only feeds and the Newswire rewrite their items. */
    public enum Updates {
        SIGNIFICANT,
        ALL,
        NONE
    }

    /** The keys of one type of source. */
    public sealed interface Details {}

    /** The keys of a type that reads from the web. */
    public sealed interface OnWeb extends Details {
        Http http();
    }

    /** A null fallback stands for the Times's own feeds of the chosen sections. */
    public record Newswire(
            Http http,
            String apiKey,
            boolean liveBlogs,
            @Nullable List<String> fallback) implements OnWeb {
        @Override
        public String toString() {
            return "Newswire[liveBlogs=" + liveBlogs + "]";
        }
    }

    public record Feed(Http http) implements OnWeb {}

    public record Alerts(Http http) implements OnWeb {}

    public record Forecast(Http http, int periods) implements OnWeb {}

    /** Where {@code preformatted} is null, each file is judged by its look. */
    public record Folder(
            Path path, Duration settle, @Nullable Boolean preformatted) implements Details {}

    public record Samples() implements Details {}

    /** Stands for keys that cannot be read, as when a variable is not set. Every poll fails with the reason. */
    public record Unreadable(String reason) implements Details {}

    /** A null pace stands for the default, which depends on the host. */
    public record Http(
            String url, Duration timeout, @Nullable Duration pace, boolean allowPrivate, boolean fullText) {
        /** Leaves out the address, which may hold a key or a password. */
        @Override
        public String toString() {
            return "Http";
        }
    }

    /** A type's own keys, and its defaults for those that every source has. */
    private record Profile(
            Details details,
            Duration every,
            List<String> sections,
            @Nullable Duration maxAge) {
        Profile(Details details, Duration every) {
            this(details, every, List.of(), null);
        }
    }

    public SourceConfig(
            String id,
            Type type,
            Duration every,
            boolean everyIsDefault,
            FilterConfig filter,
            String credit,
            Priority priority,
            Details details) {
        this(id, type, every, everyIsDefault, filter, credit, priority, details, "", Updates.SIGNIFICANT);
    }

    static SourceConfig unreadable(String id, Type type, String reason) {
        FilterConfig none = FilterConfig.from(Options.of(Map.of()), List.of(), null);
        return new SourceConfig(
                id, type, Duration.ofSeconds(30), false, none, "", Priority.ROUTINE, new Unreadable(reason));
    }

    /** Whether its publisher may rewrite an item in place, or carry the same story as another. */
    public boolean listsStories() {
        return listsStories(type);
    }

    private static boolean listsStories(Type type) {
        return type == Type.FEED || type == Type.NYT_NEWSWIRE;
    }

    /** The keys of this source's type, for a caller that knows the type. */
    public <T extends Details> T details(Class<T> kind) {
        return kind.cast(details);
    }

    /** Reads one entry; {@code folder} holds station.yaml, and relative paths start there. */
    public static SourceConfig from(String id, Options options, Path folder) {
        options.required("type");
        Type type = options.choice("type", Type.FEED);
        Profile profile = switch (type) {
            case NYT_NEWSWIRE -> new Profile(newswire(options), QUARTER_HOUR, List.of("World", "U.S."), DAY);
            case FEED -> new Profile(new Feed(news(options, options.required("url"))), QUARTER_HOUR, List.of(), DAY);
            case NWS_ALERTS -> new Profile(new Alerts(weather(options)), Duration.ofMinutes(1));
            case NWS_FORECAST -> new Profile(forecast(options), Duration.ofHours(3));
            case FOLDER -> new Profile(folder(options, folder), SECOND);
            case SAMPLES -> new Profile(new Samples(), DAY);
        };
        String credit = options.text("credit", "");
        if (credit.length() > Article.MAX_FIELD_CHARS) {
            throw options.refuse("credit", "is longer than the limit of " + Article.MAX_FIELD_CHARS + " characters");
        }
        return new SourceConfig(
                id,
                type,
                options.duration("every", profile.every(), SECOND, Duration.ofDays(7)),
                !options.has("every"),
                FilterConfig.from(options, profile.sections(), profile.maxAge()),
                credit,
                options.choice("priority", Priority.ROUTINE),
                profile.details(),
                language(options),
                listsStories(type) ? options.choice("updates", Updates.SIGNIFICANT) : Updates.NONE);
    }

    private static String language(Options options) {
        return Objects.requireNonNullElse(Language.from(options).tag(), "");
    }

    private static Newswire newswire(Options options) {
        return new Newswire(
                news(options, options.text("url", NEWSWIRE_URL)),
                options.text("api-key", "").strip(),
                options.flag("live-blogs", false),
                fallback(options));
    }

    private static Forecast forecast(Options options) {
        return new Forecast(weather(options), options.integer("periods", 4, 1, 200));
    }

    private static Folder folder(Options options, Path start) {
        return new Folder(
                ConfigPaths.resolve(options, "path", options.required("path"), start),
                options.duration("settle", Duration.ofSeconds(3), Duration.ZERO, Duration.ofHours(1)),
                options.text("preformatted", "auto").equalsIgnoreCase("auto")
                        ? null
                        : options.flag("preformatted", false));
    }

    private static Http news(Options options, String url) {
        return http(options, url, options.flag("full-text", false));
    }

    private static Http weather(Options options) {
        if (options.flag("full-text", false)) {
            throw options.refuse("full-text", "is only for nyt-newswire and feed; weather comes in full anyway");
        }
        return http(options, options.required("url"), false);
    }

    private static Http http(Options options, String url, boolean fullText) {
        return new Http(
                webAddress(options, "url", url),
                options.duration("timeout", Duration.ofSeconds(20), Duration.ofMillis(100), Duration.ofMinutes(5)),
                options.has("pace") ? options.duration("pace", SECOND, Duration.ZERO, Duration.ofMinutes(1)) : null,
                options.flag("allow-private", false),
                fullText);
    }

    private static @Nullable List<String> fallback(Options options) {
        if (!options.has("fallback")) {
            return null;
        }
        List<String> urls = options.list("fallback", List.of());
        if (urls.size() == 1 && List.of("off", "false").contains(urls.get(0).toLowerCase(Locale.ROOT))) {
            return List.of();
        }
        if (urls.size() > MAX_FALLBACKS) {
            throw options.refuse("fallback", "has more than the limit of " + MAX_FALLBACKS + " feeds");
        }
        return urls.stream().map(url -> webAddress(options, "fallback", url)).toList();
    }

    /** The value is not quoted in the refusal, since it may hold a key. */
    private static String webAddress(Options options, String key, String url) {
        if (!WEB_ADDRESS.matcher(url.strip()).matches()) {
            throw options.refuse(key, "must be a web address that starts with http:// or https://");
        }
        return url.strip();
    }
}
