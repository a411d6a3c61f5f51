package io.ryry.service;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.ryry.wire.Topics;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps an eye on the broker: whether it answers, that the topics exist, and how far this service lags. */
@Singleton
public final class KafkaWatch {
    private static final Logger LOG = Logger.getLogger(KafkaWatch.class);
    private static final int TIMEOUT_MS = 5_000;
    private static final int TURNS_BETWEEN_LOOKS = 5;

    /** The lag takes six more requests, so a service with no work counts it only now and then. */
    private static final int IDLE_LOOKS_BETWEEN_LAGS = 24;

    private final Map<String, Object> connection;
    private final ConsumerControl consumer;
    private final AssignedPartitions assigned;
    private final boolean enabled;
    private final AtomicLong lag = new AtomicLong();

    private volatile @Nullable String outage;
    private volatile @Nullable String readRefusal;
    private volatile boolean worked = true;
    private volatile int partitions;
    private volatile @Nullable Admin admin;
    private int turnsToWait;
    private int looks;

    KafkaWatch(
            @Identifier("default-kafka-broker") Map<String, Object> connection,
            ConsumerControl consumer,
            AssignedPartitions assigned,
            MeterRegistry metrics,
            @ConfigProperty(name = "ryry.kafka.watch", defaultValue = "true") boolean enabled) {
        Map<String, Object> withoutGroup = new HashMap<>(connection);
        // Quarkus adds a group of its own. A reader that kept it would resume at its offsets, not at the beginning.
        withoutGroup.remove(ConsumerConfig.GROUP_ID_CONFIG);
        this.connection = Map.copyOf(withoutGroup);
        this.consumer = consumer;
        this.assigned = assigned;
        this.enabled = enabled;
        this.outage = enabled ? "Kafka has not been reached yet" : null;
        metrics.gauge("ryry.consumer.lag", lag);
        metrics.gauge("ryry.kafka.up", this, watch -> watch.outage == null ? 1 : 0);
    }

    /** Why the broker cannot be used now, be it away or refusing; empty when it can. */
    public Optional<String> outage() {
        return Optional.ofNullable(outage).or(() -> Optional.ofNullable(readRefusal));
    }

    /** Whether this instance has all of its topic, and so no other instance of the service is at work. */
    public boolean isOnlyInstance() {
        return partitions > 0 && assigned.starts().size() == partitions;
    }

    void noteWork() {
        worked = true;
    }

    /** Address and credentials, for a client of one's own. */
    public Map<String, Object> connection() {
        return connection;
    }

    void stop(@Observes ShutdownEvent event) {
        disconnect();
    }

    /** A broker that is away is asked at every turn. */
    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void turn() {
        try {
            if (enabled && --turnsToWait <= 0) {
                turnsToWait = look() ? TURNS_BETWEEN_LOOKS : 1;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether the broker has answered, if only to refuse. */
    private boolean look() throws InterruptedException {
        boolean lagIsDue = isAtWork() || ++looks % IDLE_LOOKS_BETWEEN_LAGS == 0;
        worked = false;
        String refuses = " refuses this client: ";
        try {
            Admin client = connect();
            TopicCreator topics = new TopicCreator(client);
            List<Topics.Spec> missing = topics.missing();
            if (!missing.isEmpty()) {
                refuses = " refuses to create "
                        + (missing.size() == 1 ? "the topic " : "topics such as ")
                        + missing.get(0).name() + ": ";
                topics.create(missing);
            }
            if (outage != null) {
                LOG.info("Kafka is reached");
                outage = null;
            }
            consumer.open();
            consumer.probe();
            if (lagIsDue) {
                measureLag(client);
            }
            return true;
        } catch (ExecutionException | RuntimeException e) {
            Optional<String> refusal = Failures.refusal(e);
            String reason =
                    broker() + (refusal.isPresent() ? refuses + refusal.get() : " is away: " + Failures.plain(e));
            if (!reason.equals(outage)) {
                LOG.warn(reason);
            }
            outage = reason;
            // A new client looks the name up again.
            disconnect();
            return refusal.isPresent();
        }
    }

    private boolean isAtWork() {
        return worked || lag.get() > 0 || readRefusal != null || partitions == 0;
    }

    private Admin connect() {
        Admin client = admin;
        if (client == null) {
            Map<String, Object> config = new HashMap<>(connection);
            config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MS);
            config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MS);
            client = Admin.create(config);
            admin = client;
        }
        return client;
    }

    private void measureLag(Admin admin) throws InterruptedException {
        ConsumerControl.Subscription subscription = consumer.subscription().orElse(null);
        if (subscription == null) {
            return;
        }
        try {
            Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
            Map<TopicPartition, OffsetSpec> earliest = new HashMap<>();
            String topic = subscription.topic();
            for (TopicPartitionInfo info : Objects.requireNonNull(admin.describeTopics(List.of(topic))
                            .allTopicNames()
                            .get()
                            .get(topic))
                    .partitions()) {
                latest.put(new TopicPartition(topic, info.partition()), OffsetSpec.latest());
                earliest.put(new TopicPartition(topic, info.partition()), OffsetSpec.earliest());
            }
            partitions = latest.size();
            Map<TopicPartition, OffsetAndMetadata> done = admin.listConsumerGroupOffsets(subscription.group())
                    .partitionsToOffsetAndMetadata()
                    .get();
            var starts = admin.listOffsets(earliest);
            var ends = admin.listOffsets(latest);
            long waiting = 0;
            for (TopicPartition partition : latest.keySet()) {
                OffsetAndMetadata committed = done.get(partition);
                long start = Math.max(
                        starts.partitionResult(partition).get().offset(), committed == null ? 0 : committed.offset());
                waiting += Math.max(0, ends.partitionResult(partition).get().offset() - start);
            }
            lag.set(waiting);
            readRefusal = null;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException) {
                String reason = broker() + " refuses to let the group " + subscription.group() + " read "
                        + subscription.topic() + ": " + Failures.refusal(e).orElse("");
                if (readRefusal == null) {
                    LOG.warn(reason);
                }
                readRefusal = reason;
            }
            LOG.debug("the lag is not known", e);
        }
    }

    private void disconnect() {
        Admin client = admin;
        admin = null;
        if (client != null) {
            client.close(Duration.ZERO);
        }
    }

    private String broker() {
        return "Kafka at " + connection.get(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG);
    }

    /** A consumer that reads one whole topic from its start. It belongs to no group, and commits nothing. */
    public Consumer<byte[], byte[]> reader(Map<String, Object> own) {
        Map<String, Object> config = new HashMap<>(connection());
        config.remove("group.instance.id");
        config.putAll(Map.of(
                "enable.auto.commit", false, "auto.offset.reset", "earliest", "allow.auto.create.topics", false));
        config.putAll(own);
        return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }
}
