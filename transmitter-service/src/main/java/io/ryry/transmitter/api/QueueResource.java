package io.ryry.transmitter.api;

import io.ryry.input.Printable;
import io.ryry.service.ProblemException;
import io.ryry.service.Problems;
import io.ryry.transmitter.Transmitters;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.wire.Article;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class QueueResource {
    private static final String MAX_LIMIT = "10000";

    private final Transmitters transmitters;

    QueueResource(Transmitters transmitters) {
        this.transmitters = transmitters;
    }

    @GET
    @Path("transmitters/{id}/queue")
    public List<QueuedView> getQueue(
            String id, @RestQuery @DefaultValue(MAX_LIMIT) @Schema(minimum = "1", maximum = MAX_LIMIT) int limit) {
        return transmitters.get(id).queue().stream().limit(limit).toList();
    }

    @DELETE
    @Path("transmitters/{id}/queue/{item}")
    public void removeFromQueue(String id, String item) {
        if (!transmitters.get(id).journal().drop(item, "removed by the operator")) {
            throw new ProblemException(404, Printable.quote(item) + " is not in the queue");
        }
    }

    @POST
    @Path("transmitters/{id}/bulletins")
    @ResponseStatus(202)
    @Problems(507)
    public QueuedView sendBulletin(String id, Article article) {
        try {
            return transmitters.get(id).intake().bulletin(article);
        } catch (IOException e) {
            throw Bodies.unstored("the bulletin cannot be stored", e);
        }
    }
}
