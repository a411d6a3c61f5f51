package io.ryry.broker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.Kafka;
import kafka.tools.StorageTool;

/** {@code LocalBroker PROPERTIES} formats the storage if it is new, then runs the broker in the same JVM. */
public final class LocalBroker {
    /** A private single-node cluster never meets another, so the id need not be unique. */
    private static final String CLUSTER_ID = "cnlyeS1sb2NhbC1rYWZrYQ";

    private LocalBroker() {}

    public static void main(String[] args) throws IOException {
        // Without this, the API of Log4j reports as an error that the rest of it is absent.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        Properties settings = new Properties();
        try (InputStream in = Files.newInputStream(Path.of(args[0]))) {
            settings.load(in);
        }
        // The tool would find that out too, but only after loading several hundred classes.
        if (!Files.exists(Path.of(settings.getProperty("log.dirs"), "meta.properties"))) {
            int status = StorageTool.execute(
                    new String[] {"format", "--ignore-formatted", "-t", CLUSTER_ID, "-c", args[0]}, System.out);
            if (status != 0) {
                System.exit(status);
            }
        }
        Kafka.main(args);
    }
}
