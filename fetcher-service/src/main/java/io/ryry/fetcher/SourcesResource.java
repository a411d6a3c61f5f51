package io.ryry.fetcher;

import io.ryry.service.Problems;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/sources")
@Produces(MediaType.APPLICATION_JSON)
public final class SourcesResource {
    private final Pollers pollers;

    SourcesResource(Pollers pollers) {
        this.pollers = pollers;
    }

    @GET
    @Operation(summary = "Each source's state, last success, last error and counts")
    public List<SourceStatus> listSources() {
        return pollers.statuses();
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
