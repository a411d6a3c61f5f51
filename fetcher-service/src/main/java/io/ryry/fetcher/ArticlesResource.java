package io.ryry.fetcher;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.service.ProblemException;
import io.ryry.wire.Article;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The producers' side of the fetcher. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public final class ArticlesResource {
    private final ArticlePublisher articlePublisher;

    public record Accepted(String id) {}

    ArticlesResource(ArticlePublisher articlePublisher) {
        this.articlePublisher = articlePublisher;
    }

    @POST
    @Path("articles")
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(202)
    @Operation(
            summary = "Publish an article",
            description = "JSON by /api/schemas/article, or plain text whose first line is the title. "
                    + "Parameters: priority, preformatted, source, id. Answers once the article is in Kafka.")
    public Accepted post(byte @Nullable [] body, HttpHeaders headers, UriInfo request) {
        Map<String, String> parameters = new HashMap<>();
        request.getQueryParameters().forEach((name, values) -> parameters.put(name, values.get(values.size() - 1)));
        String contentType = Objects.requireNonNullElse(headers.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
        Article article = Submission.read(body == null ? new byte[0] : body, contentType, Options.of(parameters));
        articlePublisher.publish(article);
        return new Accepted(article.id());
    }

    @GET
    @Path("schemas/{name}")
    @Operation(summary = "The JSON Schema of a message, such as article")
    public byte[] schema(@RestPath String name) throws IOException {
        String bare = name.replaceFirst("(\\.schema)?\\.json$", "");
        try (InputStream in = bare.matches("[a-z-]{1,64}")
                ? Article.class.getResourceAsStream("/schemas/" + bare + ".schema.json")
                : null) {
            if (in == null) {
                throw new ProblemException(404, "there is no schema " + Printable.quote(name) + "; try article");
            }
            return in.readAllBytes();
        }
    }
}
