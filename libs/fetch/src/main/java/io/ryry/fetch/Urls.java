package io.ryry.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Web addresses as people and publishers write them. */
public final class Urls {
    private static final int MAX_CHARS = 8_000;
    private static final HexFormat PERCENT = HexFormat.of().withPrefix("%").withUpperCase();
    private static final Pattern WEB =
            Pattern.compile("(?is)(https?)://([^/?#]*@)?([^/?#@]+?)(:\\d{1,5})?([/?][^#]*)?(#.*)?");
    private static final Pattern SCHEME = Pattern.compile("(?is)[a-z][a-z0-9+.-]*:.*");
    private static final Pattern UNSAFE = Pattern.compile("[^!-~]|[\"<>\\[\\\\\\]^`{|}]|%(?!\\p{XDigit}{2})");

    private Urls() {}

    public static boolean isWeb(String text) {
        return text.regionMatches(true, 0, "http://", 0, 7) || text.regionMatches(true, 0, "https://", 0, 8);
    }

    /** Escapes what browsers would, and drops the fragment. */
    public static URI parse(String text) throws FetchException {
        if (!isWeb(text.strip())) {
            throw new FetchException("only http and https addresses are fetched");
        }
        Matcher parts = WEB.matcher(text.strip());
        try {
            if (text.length() <= MAX_CHARS && parts.matches()) {
                URI url = new URI(parts.group(1).toLowerCase(Locale.ROOT) + "://" + part(parts, 2)
                        + IDN.toASCII(parts.group(3)).toLowerCase(Locale.ROOT) + part(parts, 4)
                        + (part(parts, 5).startsWith("/") ? "" : "/") + escape(part(parts, 5)));
                if (port(url) <= 0xFFFF) {
                    return url;
                }
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw malformed();
        }
        throw malformed();
    }

    /** The host as written; unlike {@link URI#getHost} it allows the underscores of container names. */
    public static String host(URI url) {
        return hostAndPort(url).replaceFirst(":\\d*$", "");
    }

    /** The host with its port, if one is given: how messages name a server. */
    public static String hostAndPort(URI url) {
        String authority = url.getRawAuthority();
        return authority.substring(authority.lastIndexOf('@') + 1);
    }

    static int port(URI url) {
        String port = hostAndPort(url).substring(host(url).length());
        if (port.length() > 1) {
            return Integer.parseInt(port.substring(1));
        }
        return url.getScheme().equals("https") ? 443 : 80;
    }

    static String origin(URI url) {
        return url.getScheme() + "://" + host(url) + ":" + port(url);
    }

    static String pathAndQuery(URI url) {
        return url.getRawPath() + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
    }

    static URI resolve(URI base, String location) throws FetchException {
        if (SCHEME.matcher(location).matches()) {
            return parse(location);
        }
        if (location.startsWith("//")) {
            return parse(base.getScheme() + ":" + location);
        }
        try {
            // URI.resolve follows an older standard, in which a bare query replaces the last segment.
            String relative = location.startsWith("?") ? base.getRawPath() + location : location;
            return parse(base.resolve(escape(relative)).toString());
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
    }

    private static String escape(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(unsafe -> PERCENT.formatHex(unsafe.group().getBytes(UTF_8)));
    }

    private static String part(Matcher parts, int group) {
        return parts.group(group) == null ? "" : parts.group(group);
    }

    private static FetchException malformed() {
        return new FetchException("the address is not a valid URL");
    }
}
