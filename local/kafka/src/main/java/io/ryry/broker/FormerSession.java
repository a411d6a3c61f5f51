package io.ryry.broker;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import kafka.server.KafkaRaftServer;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * After a kill, Kafka's controller would refuse the broker until the session of the killed one had run out, in case that
 * still lived. Here they are one process, and a lock on the folder rules out a second.
 */
final class FormerSession {
    private static final long STEP_MS = 50;
    /** Kafka has no setting or call for this. These fields lead from the server to the controller's list of sessions. */
    private static final List<String> FIELDS =
            List.of("controller", "controller", "clusterControl", "heartbeatManager", "tracker", "contactTimes");

    private FormerSession() {}

    /** Ends the first session that the controller knows. If that is the new broker's own, its next heartbeat renews it. */
    static void endSoon(KafkaRaftServer server) {
        Thread thread = new Thread(() -> end(server), "former-session");
        thread.setDaemon(true);
        thread.start();
    }

    private static void end(KafkaRaftServer server) {
        try {
            while (true) {
                if (sessions(server) instanceof Map<?, ?> sessions && !sessions.isEmpty()) {
                    sessions.clear();
                    return;
                }
                Thread.sleep(STEP_MS);
            }
        } catch (ReflectiveOperationException | InterruptedException e) {
            System.err.println("A start after a kill has to wait for the former session to run out: " + e);
        }
    }

    /** Null until the controller is at work. */
    private static @Nullable Object sessions(KafkaRaftServer server) throws ReflectiveOperationException {
        Object holder = server;
        for (String name : FIELDS) {
            Field field = holder.getClass().getDeclaredField(name);
            field.setAccessible(true);
            Object value = field.get(holder);
            if (value == null) {
                return null;
            }
            holder = value instanceof Option<?> option ? option.get() : value;
        }
        return holder;
    }
}
