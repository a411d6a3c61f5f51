package io.ryry.transmitter.api;

import io.ryry.input.Printable;
import io.ryry.service.ProblemException;
import io.ryry.transmitter.Transmitters;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class QueueResource {
    private static final int MAX_LIMIT = 10_000;

    private final Transmitters transmitters;

    QueueResource(Transmitters transmitters) {
        this.transmitters = transmitters;
    }

    @GET
    @Path("transmitters/{id}/queue")
    public List<QueuedView> queue(String id, @Context UriInfo uri) {
        int limit = Bodies.query(uri).integer("limit", MAX_LIMIT, 1, MAX_LIMIT);
        return transmitters.get(id).queue().stream().limit(limit).toList();
    }

    @DELETE
    @Path("transmitters/{id}/queue/{item}")
    public void remove(String id, String item) {
        if (!transmitters.get(id).journal().drop(item, "removed by the operator")) {
            throw new ProblemException(404, Printable.quote(item) + " is not in the queue");
        }
    }

    @POST
    @Path("transmitters/{id}/bulletins")
    @ResponseStatus(202)
    public QueuedView bulletin(String id, byte @Nullable [] json) {
        try {
            return transmitters.get(id).intake().bulletin(Json.read(Bodies.bytes(json), Article.class));
        } catch (IOException e) {
            throw Bodies.unstored("the bulletin cannot be stored", e);
        }
    }
}
