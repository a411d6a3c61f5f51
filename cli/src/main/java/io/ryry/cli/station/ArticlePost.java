package io.ryry.cli.station;

import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.nio.file.Path;

/** A request to the fetcher's {@code POST /api/articles}. The query is empty, or starts with a question mark. */
public final class ArticlePost {
    private ArticlePost() {}

    /** Returns the article's id. An error's message starts with {@code failure}. */
    public static String send(Path data, String query, String contentType, byte[] body, String failure)
            throws IOException {
        Endpoints station = Endpoints.read(data);
        ServiceReply reply;
        try {
            reply = ServiceReply.post(
                    station.url("fetcher") + "/api/articles" + query, station.token(), contentType, body);
        } catch (ConnectException e) {
            throw new IOException(failure + ": the fetcher does not answer at " + station.url("fetcher"), e);
        }
        if (reply.status() != HttpURLConnection.HTTP_ACCEPTED) {
            throw new IOException(failure + ": " + reply.json().path("detail").asText("status " + reply.status()));
        }
        return reply.json().path("id").asText();
    }
}
