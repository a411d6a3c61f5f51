package io.ryry.cli.station;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.input.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.nio.file.Path;
import java.util.List;

/** A request to the fetcher's {@code POST /api/articles}. The query is empty, or starts with a question mark. */
public final class ArticlePost {
    private ArticlePost() {}

    /** A repeat has an id that the station has had before, and does not go out again. */
    public record Accepted(String id, boolean repeat, List<String> unknown) {
        public void warnOfUnknownIds(PrintWriter err) {
            unknown.forEach(old -> err.println("ryry: warning: the station knows no article " + Printable.quote(old)
                    + ", so check the id in the newsroom; if such an article is still on its way, it will not go out"));
        }
    }

    /** An error's message starts with {@code failure} only if nothing can come of the request. */
    public static Accepted send(Path data, String query, String contentType, byte[] body, String failure)
            throws IOException {
        Endpoints station = Endpoints.read(data);
        ServiceReply reply;
        try {
            reply = ServiceReply.post(
                    station.url("fetcher") + "/api/articles" + query, station.token(), contentType, body);
        } catch (ConnectException e) {
            throw new IOException(failure + ": the fetcher does not answer at " + station.url("fetcher"), e);
        } catch (IOException e) {
            throw new IOException(unconfirmed(query, "the fetcher gave no answer"), e);
        }
        if (reply.status() >= HttpURLConnection.HTTP_INTERNAL_ERROR) {
            // The fetcher's 503 says what is known.
            throw new IOException(
                    reply.status() == HttpURLConnection.HTTP_UNAVAILABLE
                                    && reply.body().startsWith("{")
                            ? reply.json().path("detail").asText()
                            : unconfirmed(query, "the fetcher failed with status " + reply.status()));
        }
        if (reply.status() != HttpURLConnection.HTTP_ACCEPTED) {
            throw new IOException(failure + ": " + reply.json().path("detail").asText("status " + reply.status()));
        }
        JsonNode accepted = reply.json();
        return new Accepted(
                accepted.path("id").asText(),
                accepted.path("repeat").asBoolean(),
                accepted.path("unknown").valueStream().map(JsonNode::asText).toList());
    }

    private static String unconfirmed(String query, String why) {
        return "not confirmed: " + why + ". It may still go through"
                + (query.contains("again=true") ? "" : ". Sending it again is safe: it counts only once");
    }
}
