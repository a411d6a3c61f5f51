package io.ryry.fetcher.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Urls;
import io.ryry.fetch.Validators;
import io.ryry.news.Item;
import io.ryry.news.Listing;
import io.ryry.news.NewsReader;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The pages of the Times Newswire API. */
final class NewswireApi {
    private static final String KEY = "api-key=";
    private static final int MAX_PAGE_ITEMS = 1_000;
    private static final SourceSite.Wanted WANTED =
            new SourceSite.Wanted("application/json", new NewsReader(), Listing.Format.NEWSWIRE, Set.of());

    private final SourceSite site;
    private final String apiKey;
    private final String encodedKey;
    private final String prefix;

    /** The key may also be given as part of the address. */
    NewswireApi(SourceSite site, String apiKey) {
        this.site = site;
        this.apiKey = apiKey;
        String[] parts = site.url().toString().split("\\?", 2);
        List<String> parameters = parts.length < 2 ? List.of() : Arrays.asList(parts[1].split("&", -1));
        encodedKey = apiKey.isEmpty()
                ? parameters.stream()
                        .filter(parameter -> parameter.startsWith(KEY))
                        .map(parameter -> parameter.substring(KEY.length()))
                        .findFirst()
                        .orElse("")
                : URLEncoder.encode(apiKey, UTF_8);
        prefix = parts[0] + "?"
                + parameters.stream()
                        .filter(parameter -> !parameter.matches("(api-key|limit|offset)=.*|"))
                        .map(parameter -> parameter + "&")
                        .collect(Collectors.joining());
    }

    String key() {
        return encodedKey;
    }

    boolean isForOneSection() {
        return site.url().getRawPath().matches(".*/content/[^/]+/(?!all(\\.json)?$)[^/]+");
    }

    void refuseWhilePaused() throws FetchException {
        site.refuseWhilePaused();
    }

    List<Item> page(int offset, int limit) throws FetchException {
        URI url = Urls.parse(
                prefix + "limit=" + limit + "&offset=" + offset + (encodedKey.isEmpty() ? "" : "&" + KEY + encodedKey));
        try {
            return site.read(
                            url,
                            Validators.NONE,
                            WANTED,
                            (listing, reply) -> listing.items().stream()
                                    .limit(MAX_PAGE_ITEMS)
                                    .toList())
                    .orElseThrow();
        } catch (FetchException e) {
            throw e.saying(withoutKey(e.reason()) + advice(e));
        }
    }

    private static String advice(FetchException failure) {
        return switch (failure.status()) {
            case 401, 403 ->
                failure.reason().contains("API key") ? "" : "; the API key is missing or refused: check api-key";
            case 404, 410 -> "; the Times Newswire API may have been withdrawn";
            default -> "";
        };
    }

    /** A server's complaint may quote the key. */
    private String withoutKey(String text) {
        String safe = encodedKey.isEmpty() ? text : hide(text, encodedKey);
        return apiKey.isEmpty() ? safe : hide(safe, apiKey);
    }

    /** Only within the server's words, or a made-up key such as "key" would garble ours. */
    private static String hide(String text, String secret) {
        int quote = text.indexOf('"');
        int start = secret.length() >= 8 ? 0 : quote < 0 ? text.length() : quote;
        return text.substring(0, start) + text.substring(start).replace(secret, "...");
    }
}
