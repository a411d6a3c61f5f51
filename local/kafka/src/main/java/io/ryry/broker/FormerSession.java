package io.ryry.broker;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.OptionalLong;
import kafka.server.ControllerServer;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.controller.Controller;
import org.apache.kafka.controller.ControllerRequestContext;
import scala.Some;

/**
 * After a kill, Kafka's controller would refuse the broker until the session of the killed one had run out, in case that
 * still lived. Here they are one process, and a lock on the folder rules out a second.
 */
final class FormerSession {
    private static final long STEP_MS = 5;

    private FormerSession() {}

    /** Starts the controller, if this node has one, ahead of the broker, and ends the sessions that it knows. Kafka has no call for this. */
    static void end(KafkaRaftServer server) throws InterruptedException {
        try {
            if (!(follow(server, "controller") instanceof Some<?> some
                    && some.value() instanceof ControllerServer host)) {
                return;
            }
            host.startup();
            Controller controller = host.controller();
            while (!controller.isActive()) {
                Thread.sleep(STEP_MS);
            }
            // It answers in turn, so by then it has finished taking over.
            controller
                    .findAllTopicIds(new ControllerRequestContext(null, null, OptionalLong.empty()))
                    .join();
            ((Map<?, ?>) follow(controller, "clusterControl", "heartbeatManager", "tracker", "contactTimes")).clear();
        } catch (ReflectiveOperationException e) {
            System.err.println("A start after a kill has to wait for the former session to run out: " + e);
        }
    }

    private static Object follow(Object first, String... fields) throws ReflectiveOperationException {
        Object holder = first;
        for (String name : fields) {
            Field field = holder.getClass().getDeclaredField(name);
            field.setAccessible(true);
            holder = field.get(holder);
        }
        return holder;
    }
}
