package io.ryry.wire;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A key under which the spellings of one web address are equal. It is for comparing, not for fetching. */
public final class CanonicalUrl {
    private static final Pattern PARTS =
            Pattern.compile("(?is)https?://(?:www\\.)?([^/?#]*)([^?#]*)(?:\\?([^#]*))?(#.*)?");
    private static final Pattern TRACKING = Pattern.compile(
            "(?is)(utm_\\w+|at_\\w+|ns_\\w+|mc_[ce]id|fbclid|gclid|msclkid|igshid|smid|smtyp|emc|partner|ref|ref_src|cmp|cmpid|ocid|ito|wt_mc|wt\\.\\w+|xtor|rss)(=.*)?");
    private static final Pattern TRACKING_FRAGMENT = Pattern.compile("(?is)#(|tk\\..*|rss.*|ref=.*|xtor=.*|utm_.*)");

    private CanonicalUrl() {}

    /** Drops the scheme, {@code www.}, tracking parameters and a final slash. A fragment may name a post, so it stays. */
    public static String of(String url) {
        Matcher parts = PARTS.matcher(url.strip());
        if (!parts.matches()) {
            return url.strip();
        }
        String host = parts.group(1).toLowerCase(Locale.ROOT).replaceFirst(":(80|443)$", "");
        String path = parts.group(2).replaceFirst("/$", "");
        String query = parts.group(3) == null
                ? ""
                : Arrays.stream(parts.group(3).split("&", -1))
                        .filter(parameter -> !parameter.isEmpty()
                                && !TRACKING.matcher(parameter).matches())
                        .sorted()
                        .collect(Collectors.joining("&"));
        String fragment = parts.group(4) == null
                        || TRACKING_FRAGMENT.matcher(parts.group(4)).matches()
                ? ""
                : parts.group(4);
        return host + path + (query.isEmpty() ? "" : "?" + query) + fragment;
    }
}
