package io.ryry.wire;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The station's Kafka topics. Each is bounded in age and in size. */
public final class Topics {
    public static final String RAW = "articles.raw";
    public static final String FORMATTED = "articles.formatted";
    public static final String FRAMES = "frames.baudot";
    public static final String CHUNKS = "audio.chunks";
    /** The fetcher's memory of what it has published; compacted. */
    public static final String SEEN = "articles.seen";
    /** The transmitters' as-run log. */
    public static final String AS_RUN = "transmitter.log";

    /** The topics that a stage reads, each of which has a dead-letter topic. */
    public static final List<String> CONSUMED = List.of(RAW, FORMATTED, FRAMES);

    private static final int STAGE_PARTITIONS = 4;
    private static final long MIB = 1024 * 1024;

    private Topics() {}

    /** How a topic is created. */
    public record Spec(String name, int partitions, Map<String, String> config) {}

    public static String deadLetters(String topic) {
        return topic + ".dlq";
    }

    public static List<Spec> all() {
        List<Spec> topics = new ArrayList<>();
        for (String topic : CONSUMED) {
            topics.add(spec(topic, STAGE_PARTITIONS, Duration.ofDays(3), "delete"));
            topics.add(spec(deadLetters(topic), 1, Duration.ofDays(30), "delete"));
        }
        topics.add(spec(CHUNKS, STAGE_PARTITIONS, Duration.ofDays(3), "delete"));
        topics.add(spec(AS_RUN, 1, Duration.ofDays(30), "delete"));
        topics.add(spec(SEEN, 1, Duration.ofDays(90), "compact,delete"));
        return topics;
    }

    private static Spec spec(String name, int partitions, Duration retention, String cleanup) {
        // A dead letter carries its reason on top of a record that may itself be at the limit.
        long messageBytes = name.endsWith(".dlq") ? 2 * MIB : MIB;
        return new Spec(
                name,
                partitions,
                Map.of(
                        "cleanup.policy",
                        cleanup,
                        // The broker's clock, not a producer's, says when an article arrived.
                        "message.timestamp.type",
                        "LogAppendTime",
                        "retention.ms",
                        String.valueOf(retention.toMillis()),
                        "retention.bytes",
                        String.valueOf(64 * MIB),
                        "segment.bytes",
                        String.valueOf(16 * MIB),
                        "segment.ms",
                        String.valueOf(Duration.ofDays(1).toMillis()),
                        "max.message.bytes",
                        String.valueOf(messageBytes)));
    }
}
