package io.ryry.wire;

/**
 * The headers of a record on a dead-letter topic. Its key and value are the refused record's own, so that it can be
 * sent again as it is.
 */
public final class DeadLetter {
    public static final String REASON = "dead-letter-reason";
    public static final String TOPIC = "dead-letter-topic";
    public static final String PARTITION = "dead-letter-partition";
    public static final String OFFSET = "dead-letter-offset";
    public static final String SERVICE = "dead-letter-service";

    private DeadLetter() {}
}
