package io.ryry.audio.web;

import io.ryry.service.OutageException;
import io.ryry.service.Problem;
import io.ryry.service.ProblemException;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.CompletionException;
import org.jboss.logging.Logger;

/** How a plain Vert.x route ends badly. */
public final class ErrorReplies {
    private static final Logger LOG = Logger.getLogger(ErrorReplies.class);

    private ErrorReplies() {}

    /** A problem reply, or if it is too late for that a broken connection, which no client takes for a whole file. */
    static void fail(RoutingContext context, Throwable failure) {
        if (context.response().headWritten() || context.response().closed()) {
            hangUp(context);
            return;
        }
        Problem problem = problem(
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure);
        if (problem.status() == 503) {
            context.response().putHeader("Retry-After", "5");
        }
        problem.send(context.response().putHeader("Cache-Control", "no-store"));
    }

    public static void hangUp(RoutingContext context) {
        if (context.request().connection() instanceof ConnectionBase connection) {
            hangUp(connection);
        }
    }

    /** Vert.x's own close waits until all that was written has gone out, which to a stalled client is never. */
    static void hangUp(ConnectionBase connection) {
        connection.channelHandlerContext().close().addListener(closed -> LOG.trace("hung up"));
    }

    private static Problem problem(Throwable failure) {
        if (failure instanceof ProblemException refusal) {
            return refusal.problem();
        }
        if (failure instanceof OutageException) {
            return Problem.of(503, "the station's storage is away; /q/health/ready has the reason");
        }
        LOG.error("a request failed", failure);
        return Problem.of(500, "the service failed; its log has the cause");
    }
}
