package io.ryry.audio.web;

import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Bounds the memory of replies that wait for their clients. A list of 10,000 chunks takes megabytes, so a few dozen
 * clients that ask and never read could use it all. Beyond the bound, those who have waited longest are hung up on.
 */
@Singleton
final class UnreadReplies {
    private static final long MOST_BYTES = 16L << 20;
    private static final int BEFORE_ALL_ROUTES = -5;

    private final Set<ConnectionBase> waiting = new LinkedHashSet<>();

    void install(@Observes Router router) {
        router.routeWithRegex("(/api)?/channels.*").order(BEFORE_ALL_ROUTES).handler(context -> {
            context.addBodyEndHandler(ended -> written(context));
            context.next();
        });
    }

    private void written(RoutingContext context) {
        if (context.request().connection() instanceof ConnectionBase connection
                && !connection.channel().isWritable()) {
            admit(connection);
        }
    }

    private synchronized void admit(ConnectionBase connection) {
        waiting.add(connection);
        waiting.removeIf(
                other -> other.channel().isWritable() || !other.channel().isActive());
        long bytes = waiting.stream().mapToLong(UnreadReplies::unread).sum();
        Iterator<ConnectionBase> oldest = waiting.iterator();
        while (bytes > MOST_BYTES && oldest.hasNext()) {
            ConnectionBase client = oldest.next();
            bytes -= unread(client);
            ErrorReplies.hangUp(client);
            oldest.remove();
        }
    }

    /** Netty answers with the largest long for a socket that has just closed. */
    private static long unread(ConnectionBase connection) {
        long bytes = connection.channel().bytesBeforeWritable();
        return bytes == Long.MAX_VALUE ? 0 : bytes;
    }
}
