package io.ryry.news;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.input.Printable;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The complaints of the Times's and the weather service's servers, in plain words. */
public final class Faults {
    /** Servers quote the key that they refuse, and nothing else in a complaint is so long a word. */
    private static final Pattern KEY_LIKE = Pattern.compile("[\\w-]{24,}");

    private static final int QUOTED_CHARS = 200;

    private Faults() {}

    public static Optional<String> describe(byte[] reply) {
        try (JsonParser parser = JsonTrees.FACTORY.createParser(reply)) {
            return parser.nextToken() == JsonToken.START_OBJECT
                    ? describe(new JsonTrees().value(parser))
                    : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    static Optional<String> describe(JsonNode reply) {
        JsonNode fault = reply.path("fault");
        String said = JsonTrees.line(fault, "faultstring");
        String clue = (said + JsonTrees.line(fault.path("detail"), "errorcode")).toLowerCase(Locale.ROOT);
        if (clue.contains("failedtoresolveapikey")) {
            return Optional.of("the Times got no API key; set api-key");
        }
        if (clue.contains("ratelimit") || clue.contains("quota")) {
            return Optional.of("the Times's rate limit is reached: the API key's quota of calls is used up for now");
        }
        if (clue.contains("apikey") || clue.contains("api key")) {
            return Optional.of(
                    "the Times refused the API key; check api-key, and that the Times Newswire API is enabled for it");
        }
        String complaint = PlainText.first(
                said,
                reply.has("status") ? JsonTrees.line(reply, "detail") : "",
                reply.path("errors").path(0).asText(""),
                JsonTrees.line(reply, "error"),
                JsonTrees.line(reply, "message"));
        String safe = KEY_LIKE.matcher(PlainText.line(complaint)).replaceAll("...");
        return safe.isEmpty()
                ? Optional.empty()
                : Optional.of("the server says \"" + Printable.line(Printable.shorten(safe, QUOTED_CHARS)) + '"');
    }
}
