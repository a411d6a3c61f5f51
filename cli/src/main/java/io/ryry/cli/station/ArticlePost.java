package io.ryry.cli.station;

import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.nio.file.Path;

/** A request to the fetcher's {@code POST /api/articles}. The query is empty, or starts with a question mark. */
public final class ArticlePost {
    private ArticlePost() {}

    /** A repeat has an id that the station has had before, and does not go out again. */
    public record Accepted(String id, boolean repeat) {}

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
        return new Accepted(
                reply.json().path("id").asText(), reply.json().path("repeat").asBoolean());
    }

    private static String unconfirmed(String query, String why) {
        return "not confirmed: " + why + ". It may still go through"
                + (query.contains("again=true") ? "" : ". Sending it again is safe: it counts only once");
    }
}
