package io.ryry.transmitter.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.ryry.input.Printable;
import io.ryry.service.ProblemException;
import io.ryry.service.Problems;
import io.ryry.transmitter.Transmitters;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.wire.Article;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class QueueResource {
    private static final String MAX_LIMIT = "10000";
    private static final String REMOVED = "removed by the operator";

    /** An item, with the air time of all that goes before it. */
    public record PlaceInQueue(@JsonUnwrapped QueuedView item, double aheadSeconds) {}

    public record ClearedQueue(int removed) {}

    private final Transmitters transmitters;

    QueueResource(Transmitters transmitters) {
        this.transmitters = transmitters;
    }

    @GET
    @Path("transmitters/{id}/queue")
    public List<PlaceInQueue> getQueue(
            String id,
            @RestQuery @DefaultValue(MAX_LIMIT) @Schema(minimum = "1", maximum = MAX_LIMIT) int limit,
            @RestQuery @DefaultValue("0") @Schema(minimum = "0", maximum = "1000000") int offset) {
        List<QueuedView> queue = transmitters.get(id).queue();
        double ahead =
                queue.stream().limit(offset).mapToDouble(QueuedView::seconds).sum();
        List<PlaceInQueue> page = new ArrayList<>();
        for (QueuedView item : queue.stream().skip(offset).limit(limit).toList()) {
            page.add(new PlaceInQueue(item, Math.round(ahead * 1000) / 1000.0));
            ahead += item.seconds();
        }
        return page;
    }

    @DELETE
    @Path("transmitters/{id}/queue")
    public ClearedQueue clearQueue(String id, @Context UriInfo request) {
        // A script that removes one item must not remove them all when its id is empty.
        if (request.getRequestUri().getPath().endsWith("/")) {
            throw new ProblemException(404, "no item is named; to clear the queue, leave out the last /");
        }
        ItemQueue queue = transmitters.get(id).journal().queue();
        List<WaitingItem> waiting = queue.inOrder();
        int removed = 0;
        // From the back, or the sender would begin one item after another as each came to the front.
        for (int i = waiting.size() - 1; i >= 0; i--) {
            removed += queue.drop(waiting.get(i).item().id(), REMOVED) ? 1 : 0;
        }
        return new ClearedQueue(removed);
    }

    @DELETE
    @Path("transmitters/{id}/queue/{item}")
    public void removeFromQueue(String id, String item) {
        if (!transmitters.get(id).journal().queue().drop(item, REMOVED)) {
            throw new ProblemException(404, Printable.quote(item) + " is not in the queue");
        }
    }

    @POST
    @Path("transmitters/{id}/bulletins")
    @ResponseStatus(202)
    @Problems(507)
    public QueuedView sendBulletin(String id, Article article) {
        try {
            return transmitters.get(id).inputs().intake().bulletin(article);
        } catch (IOException e) {
            throw Bodies.unstored("the bulletin cannot be stored", e);
        }
    }
}
