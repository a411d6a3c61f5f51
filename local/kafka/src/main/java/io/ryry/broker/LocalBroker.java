package io.ryry.broker;

import com.yammer.metrics.core.Metric;
import com.yammer.metrics.core.MetricName;
import com.yammer.metrics.core.MetricsRegistryListener;
import com.yammer.metrics.core.Stoppable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Pattern;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.server.metrics.KafkaYammerMetrics;
import org.apache.kafka.server.util.ShutdownableThread;

/** {@code LocalBroker PROPERTIES} formats the storage if it is new, then runs the broker in the same JVM. */
public final class LocalBroker {
    /** A private single-node cluster never meets another, so the id need not be unique. */
    private static final String CLUSTER_ID = "cnlyeS1sb2NhbC1rYWZrYQ";

    /** Those of access lists, tiered storage, share groups and clients' telemetry, all of which are off in this broker. */
    private static final Pattern UNUSED_TIMERS = Pattern.compile("ExpirationReaper-1-(AlterAcls|Remote.*|ShareFetch)"
            + "|(share-.*|persister-state-manager|client-metrics)-reaper");

    private LocalBroker() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        // Without this, the API of Log4j reports as an error that the rest of it is absent.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        Properties settings = Utils.loadProps(args[0]);
        Path folder = Path.of(settings.getProperty("log.dirs"));
        // The tool would find that out too, but only after loading several hundred classes.
        if (!Files.exists(folder.resolve("meta.properties"))) {
            int status = StorageTool.execute(
                    new String[] {"format", "--ignore-formatted", "-t", CLUSTER_ID, "-c", args[0]}, System.out);
            if (status != 0) {
                System.exit(status);
            }
        }
        stopMeters();
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown, "stop"));
        try {
            FormerSession.end(server);
            server.startup();
        } catch (RuntimeException e) {
            // The launcher shows the last line, which must be the cause and no remark of the shutdown.
            e.printStackTrace();
            Runtime.getRuntime().halt(1);
        }
        stopUnusedTimers();
        server.awaitShutdown();
    }

    /** Each wakes five times a second, and Kafka has no setting for that. */
    private static void stopUnusedTimers() {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread instanceof ShutdownableThread timer
                    && UNUSED_TIMERS.matcher(thread.getName()).matches()) {
                timer.initiateShutdown();
            }
        }
    }

    /** Each of some hundred meters would wake a thread every five seconds, to work out rates that nothing reads. */
    private static void stopMeters() {
        KafkaYammerMetrics.defaultRegistry().addListener(new MetricsRegistryListener() {
            @Override
            public void onMetricAdded(MetricName name, Metric metric) {
                if (metric instanceof Stoppable meter) {
                    meter.stop();
                }
            }

            @Override
            public void onMetricRemoved(MetricName name) {}
        });
    }
}
