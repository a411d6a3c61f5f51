package io.ryry.fetcher;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ryry.fetcher.recent.RecentArticles;
import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.versions.PostedIds;
import io.ryry.fetcher.versions.Withdrawals;
import io.ryry.input.Printable;
import io.ryry.service.KafkaWatch;
import io.ryry.service.OutageException;
import io.ryry.service.ProblemException;
import io.ryry.service.Problems;
import io.ryry.service.QueryReader;
import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The producers' side of the fetcher. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public final class ArticlesResource {
    private static final String SAFE_TO_REPEAT = ". Sending it again is safe: it counts only once";

    private final Withdrawals publisher;
    private final PostedIds posted;
    private final RecentArticles recent;
    private final KafkaWatch kafka;

    /**
     * What became of a post.
     *
     * @param repeat the id has been posted before, so the article does not go out again
     * @param unknown the ids that it replaces or withdraws, and that may be misspelt
     */
    public record AcceptedArticle(
            String id,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean repeat,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> unknown) {
        public AcceptedArticle(String id) {
            this(id, false, List.of());
        }
    }

    ArticlesResource(
            ArticlePublisher articlePublisher, FetchState state, RecentArticles recent, Clock clock, KafkaWatch kafka) {
        this.recent = recent;
        this.kafka = kafka;
        posted = new PostedIds(state, clock);
        publisher = new Withdrawals(state, clock, articlePublisher::publish);
    }

    @POST
    @Path("articles")
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(202)
    @Problems({415, 503})
    @QueryReader.LastValueWins
    @Operation(summary = "Publish an article; the parameters override its fields. Answers once it is in Kafka")
    @RequestBody(
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Article.class)),
                @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(implementation = String.class))
            })
    public AcceptedArticle publishArticle(
            Submission body,
            @RestQuery Optional<Priority> priority,
            @RestQuery Optional<Boolean> preformatted,
            @RestQuery Optional<String> source,
            @RestQuery Optional<String> id,
            @RestQuery Optional<String> language,
            @RestQuery List<String> replaces,
            @RestQuery Optional<Boolean> again) {
        Article.Builder builder = body.article(preformatted.orElse(false));
        if (!replaces.isEmpty()) {
            // An id that was derived from the address is that of the old version.
            Article given = builder.build();
            if (given.equals(given.toBuilder().id(null).build())) {
                builder.id(null);
            }
            builder.replaces(replaces);
        }
        language.ifPresent(tag -> builder.language(tag.replace('_', '-')));
        priority.ifPresent(builder::priority);
        preformatted.ifPresent(builder::preformatted);
        source.ifPresent(builder::source);
        id.ifPresent(builder::id);
        if (again.orElse(false)) {
            Article repeated = posted.again(builder.build()).replaces(replaces).build();
            publish(repeated, "");
            return new AcceptedArticle(repeated.id(), false, unknown(repeated.replaces()));
        }
        Article article = builder.build();
        publish(article, SAFE_TO_REPEAT);
        return new AcceptedArticle(
                article.id(), !article.withdrawsOnly() && posted.noteIsRepeat(article), unknown(article.replaces()));
    }

    @DELETE
    @Path("articles/{id: .+}")
    @ResponseStatus(202)
    @Problems({400, 413, 503})
    @Operation(
            summary = "Withdraw an article everywhere, even one that is still to come. Answers once that is in Kafka")
    public AcceptedArticle withdrawArticle(@RestPath String id) {
        publish(Article.withdrawalOf(id), SAFE_TO_REPEAT);
        return new AcceptedArticle(id, false, unknown(List.of(id)));
    }

    @GET
    @Path("schemas/{name}")
    @Operation(summary = "The JSON Schema of a message, such as article, or of station.yaml as station")
    @APIResponseSchema(Map.class)
    public byte[] getSchema(@RestPath String name) throws IOException {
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

    /** What a producer writes straight into Kafka is known only from the recent articles. */
    private List<String> unknown(List<String> ids) {
        try {
            return ids.stream()
                    .filter(id -> !posted.isKnown(id) && recent.copiesOf(id).isEmpty())
                    .toList();
        } catch (OutageException e) {
            // The article is published, and a warning is not worth failing for.
            return List.of();
        }
    }

    /** A write that has left for the broker can be stored long after we have given up waiting. */
    private void publish(Article article, String advice) {
        kafka.outage().ifPresent(reason -> {
            throw new OutageException("nothing was sent: " + reason + ". Try again later");
        });
        try {
            publisher.publish(article);
        } catch (OutageException e) {
            throw new OutageException("not confirmed: " + e.getMessage() + ". It may still go through" + advice, e);
        }
    }
}
