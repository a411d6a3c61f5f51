package io.ryry.fetcher;

import io.ryry.fetch.FetchException;
import io.ryry.fetcher.adding.FeedPreview;
import io.ryry.fetcher.adding.FeedPreviewer;
import io.ryry.fetcher.adding.FeedPreviewer.PreviewRequest;
import io.ryry.fetcher.adding.NewSource;
import io.ryry.fetcher.adding.SourceAdder;
import io.ryry.fetcher.adding.SourceAdder.SourceAddition;
import io.ryry.service.BodyReader;
import io.ryry.service.ProblemException;
import io.ryry.service.Problems;
import io.ryry.service.StationWatch;
import io.ryry.wire.Json;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/sources")
@Produces(MediaType.APPLICATION_JSON)
public final class SourcesResource {
    private static final Duration EDITOR_SAVES_WITHIN = Duration.ofMillis(300);

    private final Pollers pollers;
    private final StationWatch<Station> station;
    private final SourceAdder adder;

    @Provider
    static final class NewSourceReader extends BodyReader<NewSource> {
        @Override
        protected NewSource read(byte[] body, String contentType) {
            return Json.read(body, NewSource.class);
        }
    }

    @Provider
    static final class PreviewRequestReader extends BodyReader<PreviewRequest> {
        @Override
        protected PreviewRequest read(byte[] body, String contentType) {
            return Json.read(body, PreviewRequest.class);
        }
    }

    SourcesResource(Pollers pollers, StationWatch<Station> station) {
        this.pollers = pollers;
        this.station = station;
        adder = new SourceAdder(
                station, new StationFile(System.getenv()), () -> LockSupport.parkNanos(EDITOR_SAVES_WITHIN.toNanos()));
    }

    @GET
    @Operation(summary = "Each source's state, last success, last error and counts")
    public List<SourceStatus> listSources() {
        return pollers.statuses();
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Problems(409)
    @Operation(summary = "Write a feed into station.yaml, and start to poll it")
    @APIResponseSchema(responseCode = "201", responseDescription = "It has been added", value = SourceAddition.class)
    @APIResponse(
            responseCode = "200",
            description = "Nothing has changed, since station.yaml cannot be written; these are the lines for it",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = SourceAddition.class)))
    public RestResponse<SourceAddition> addSource(NewSource source) {
        SourceAddition addition = adder.add(source);
        return RestResponse.status(addition.added() ? RestResponse.Status.CREATED : RestResponse.Status.OK, addition);
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.WILDCARD)
    @Problems(422)
    @Operation(summary = "Fetch a feed, or find that of a site, and typeset its newest stories. Publishes nothing")
    public FeedPreview previewSource(PreviewRequest request) {
        try {
            return new FeedPreviewer(pollers.sources(), station.current()).preview(request);
        } catch (FetchException e) {
            throw new ProblemException(422, e.reason());
        }
    }

    @POST
    @Path("{id}/poll")
    @ResponseStatus(202)
    @Problems(409)
    @Operation(summary = "Start a poll now, or as soon as the server's Retry-After and the call budget allow")
    public SourceStatus pollSource(@RestPath String id) {
        return pollers.pollNow(id);
    }
}
