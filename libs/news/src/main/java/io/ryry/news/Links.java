package io.ryry.news;

import io.ryry.wire.Article;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The web addresses found in documents. The empty string stands for none. */
final class Links {
    private static final Pattern PARTS = Pattern.compile("(?is)(https?://)(?:[^/?#]*@)?([^/?#]+)([^?#]*)(.*)");

    private Links() {}

    /** A document's address without the password and query, which may be secret and must not reach an article. */
    static String base(@Nullable String url) {
        Matcher parts = PARTS.matcher(url == null ? "" : url);
        return parts.matches() ? parts.group(1) + parts.group(2) + parts.group(3) : "";
    }

    /** The absolute http(s) form of a link. {@link URL} is used because real links hold spaces and bars. */
    static String resolve(String base, String link) {
        String plain = PlainText.line(link);
        if (plain.isEmpty() || plain.length() > Article.MAX_FIELD_CHARS) {
            return "";
        }
        try {
            String url = isWeb(plain) ? plain : new URL(new URL(base), plain).toString();
            return isWeb(url) && url.length() <= Article.MAX_FIELD_CHARS ? url : "";
        } catch (MalformedURLException | IllegalArgumentException unusable) {
            return "";
        }
    }

    static String withoutPassword(String url) {
        Matcher parts = PARTS.matcher(url);
        return parts.matches() ? base(url) + parts.group(4) : url;
    }

    static boolean isWeb(String url) {
        return PARTS.matcher(url).matches();
    }

    static String host(String url) {
        Matcher parts = PARTS.matcher(url);
        return parts.matches() ? parts.group(2).toLowerCase(Locale.ROOT) : "";
    }

    static String path(String url) {
        Matcher parts = PARTS.matcher(url);
        return parts.matches() ? parts.group(3) : "";
    }
}
