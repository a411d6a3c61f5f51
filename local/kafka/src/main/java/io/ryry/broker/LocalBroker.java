package io.ryry.broker;

import kafka.Kafka;
import kafka.tools.StorageTool;

/** {@code LocalBroker PROPERTIES} formats the storage if it is new, then runs the broker in the same JVM. */
public final class LocalBroker {
    /** A private single-node cluster never meets another, so the id need not be unique. */
    private static final String CLUSTER_ID = "cnlyeS1sb2NhbC1rYWZrYQ";

    private LocalBroker() {}

    public static void main(String[] args) {
        int status = StorageTool.execute(
                new String[] {"format", "--ignore-formatted", "-t", CLUSTER_ID, "-c", args[0]}, System.out);
        if (status != 0) {
            System.exit(status);
        }
        Kafka.main(args);
    }
}
