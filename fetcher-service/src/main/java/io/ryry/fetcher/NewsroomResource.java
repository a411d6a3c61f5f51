package io.ryry.fetcher;

import io.ryry.fetcher.ArticlesResource.AcceptedArticle;
import io.ryry.fetcher.recent.PrintedPage;
import io.ryry.fetcher.recent.RecentArticle;
import io.ryry.fetcher.recent.RecentArticles;
import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.versions.Withdrawals;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.service.ProblemException;
import io.ryry.service.Problems;
import io.ryry.service.StationWatch;
import io.ryry.wire.Priority;
import io.ryry.wire.config.Station;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The recent articles, and what else the newsroom page needs besides the sources. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public final class NewsroomResource {
    private final RecentArticles recent;
    private final StationWatch<Station> station;
    private final Withdrawals versions;

    public record StationOutline(String callsign, String timezone, List<ChannelOutline> channels) {}

    /** A channel that lists no sources carries them all. */
    public record ChannelOutline(String id, List<String> sources) {}

    /** An article, with a page for each channel that carries it. */
    public record PrintedArticle(RecentArticle article, List<PrintedPage> pages) {}

    NewsroomResource(
            RecentArticles recent,
            StationWatch<Station> station,
            ArticlePublisher publisher,
            FetchState state,
            Clock clock) {
        this.recent = recent;
        this.station = station;
        versions = new Withdrawals(state, clock, publisher::publish);
    }

    @GET
    @Path("station")
    @Operation(summary = "The station's call sign and time zone, and the sources that each channel carries")
    public StationOutline getStation() {
        Station now = station.current();
        return new StationOutline(
                now.callsign(),
                now.timezone().getId(),
                now.channels().stream()
                        .map(channel -> new ChannelOutline(channel.id(), channel.sources()))
                        .toList());
    }

    @POST
    @Path("login")
    @Operation(summary = "Change nothing, so that a client can find out whether its token is right")
    public void logIn() {}

    @GET
    @Path("articles")
    @Problems({413, 503})
    @Operation(summary = "Recent articles that hold every word of q, newest first")
    public List<RecentArticle> listArticles(
            @RestQuery Optional<String> q,
            @RestQuery Optional<String> source,
            @RestQuery @DefaultValue("50") @Schema(minimum = "1", maximum = "" + RecentArticles.MAX_ARTICLES)
                    int limit) {
        return recent.search(q.orElse(""), source.orElse(""), limit);
    }

    @GET
    @Path("articles/{id: .+}")
    @Problems(503)
    @Operation(summary = "A recent article, with its text and air time on each channel as that is set now")
    public PrintedArticle getArticle(@RestPath String id) {
        List<RecentArticle> copies = copiesOf(id);
        Station now = station.current();
        return new PrintedArticle(
                copies.get(0),
                now.channels().stream()
                        .flatMap(channel -> copies.stream()
                                .filter(copy -> channel.carries(copy.article().source()))
                                .limit(1)
                                .map(copy -> PrintedPage.of(now.storyOf(copy.article(), copy.received()), channel)))
                        .toList());
    }

    @PATCH
    @Path("articles/{id: .+}")
    @ResponseStatus(202)
    @Problems({409, 503})
    @Operation(
            summary = "Raise a recent article's priority, by a new version that replaces it. Answers with the new id")
    public AcceptedArticle raiseArticle(@RestPath String id, @RestQuery Optional<Priority> priority) {
        Priority wanted = priority.orElseThrow(
                () -> new BadInputException("priority is missing; give urgent, bulletin or flash"));
        List<RecentArticle> copies = copiesOf(id);
        RecentArticle first = copies.get(0);
        if (first.state() != RecentArticle.State.CURRENT) {
            throw new ProblemException(409, "the article is " + first.state() + ", so it cannot be raised");
        }
        if (first.article().priority().compareTo(wanted) >= 0) {
            throw new ProblemException(
                    409,
                    "the article's priority is " + first.article().priority() + " already, and can only be raised");
        }
        return new AcceptedArticle(
                versions.raise(copies.stream().map(RecentArticle::article).toList(), wanted));
    }

    private List<RecentArticle> copiesOf(String id) {
        List<RecentArticle> copies = recent.copiesOf(id);
        if (copies.isEmpty()) {
            throw new ProblemException(404, "there is no article " + Printable.quote(id) + " among the recent ones");
        }
        return copies;
    }
}
