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
    /** Names such as {@code ref} and {@code source} may also name the page, so they count only with certain values. */
    private static final Pattern TRACKING =
            Pattern.compile("(?is)(?:(?:utm|at|ns|mtm|pk|itm|hsa|oly|vero)_\\w+|wt[._]\\w+"
                    + "|mc_[ce]id|_ga|_gl|_hsenc|_hsmi|mkt_tok|(?:fb|g|d|y|ms|tw|tt)clid|[gw]braid|igshid|smid|smtyp|emc|partner"
                    + "|ref_src|referrer|referringsource|cmp|cmpid|ocid|ncid|ito|wtmc|xtor|traffic_source|rss)(?:=.*)?"
                    + "|ref=\\D*|(?:ref|from|src|source|via|origin|mod)=.*(?:rss|feed|atom).*");

    private static final Pattern TRACKING_FRAGMENT =
            Pattern.compile("(?is)#(|top|main|content|comments|tk\\..*|rss.*|ref=.*|xtor=.*|utm_.*)");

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
