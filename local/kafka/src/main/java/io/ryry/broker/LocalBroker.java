package io.ryry.broker;

import com.yammer.metrics.core.Metric;
import com.yammer.metrics.core.MetricName;
import com.yammer.metrics.core.MetricsRegistryListener;
import com.yammer.metrics.core.Stoppable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kafka.Kafka;
import kafka.tools.StorageTool;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.server.metrics.KafkaYammerMetrics;

/** {@code LocalBroker PROPERTIES} formats the storage if it is new, then runs the broker in the same JVM. */
public final class LocalBroker {
    /** A private single-node cluster never meets another, so the id need not be unique. */
    private static final String CLUSTER_ID = "cnlyeS1sb2NhbC1rYWZrYQ";

    private LocalBroker() {}

    public static void main(String[] args) throws IOException {
        // Without this, the API of Log4j reports as an error that the rest of it is absent.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        List<String> settings = new ArrayList<>(List.of(args));
        Path folder = Path.of(Utils.loadProps(args[0]).getProperty("log.dirs"));
        // The tool would find that out too, but only after loading several hundred classes.
        if (!Files.exists(folder.resolve("meta.properties"))) {
            int status = StorageTool.execute(
                    new String[] {"format", "--ignore-formatted", "-t", CLUSTER_ID, "-c", args[0]}, System.out);
            if (status != 0) {
                System.exit(status);
            }
        } else if (!Files.exists(folder.resolve(".kafka_cleanshutdown"))) {
            // The controller admits the broker only when the session of the killed one has run out.
            settings.addAll(List.of(
                    "--override", "broker.session.timeout.ms=2500", "--override", "broker.heartbeat.interval.ms=1000"));
        }
        stopMeters();
        Kafka.main(settings.toArray(String[]::new));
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
