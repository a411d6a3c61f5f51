package io.ryry.service;

import io.smallrye.reactive.messaging.ChannelRegistry;
import io.smallrye.reactive.messaging.PausableChannel;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.MetricName;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The service's consumer, if it has one. It stays shut until the broker has been reached. */
@Singleton
final class ConsumerControl {
    private static final String CHANNEL = "in";
    private static final long REST_MS = 100;

    private final ChannelRegistry channels;
    private final KafkaClientService clients;
    private final Optional<String> topic;

    record Subscription(String topic, String group) {}

    ConsumerControl(
            ChannelRegistry channels,
            KafkaClientService clients,
            @ConfigProperty(name = "mp.messaging.incoming.in.topic") Optional<String> topic) {
        this.channels = channels;
        this.clients = clients;
        this.topic = topic;
    }

    boolean exists() {
        return topic.isPresent();
    }

    void open() {
        PausableChannel channel = channels.getPausable(CHANNEL);
        if (channel != null && channel.isPaused()) {
            channel.resume();
        }
    }

    Optional<Subscription> subscription() {
        return topic.flatMap(name -> consumer()
                .map(consumer -> new Subscription(
                        name, String.valueOf(consumer.configuration().get(ConsumerConfig.GROUP_ID_CONFIG)))));
    }

    /** Seconds since the consumer last polled. It goes on polling while its records wait to be processed. */
    double secondsSincePoll() {
        return consumer()
                .map(KafkaConsumer::unwrap)
                .map(consumer -> metric(consumer.metrics(), "last-poll-seconds-ago"))
                .orElse(0.0);
    }

    static double metric(Map<MetricName, ? extends Metric> metrics, String name) {
        for (Metric metric : metrics.values()) {
            if (metric.metricName().name().equals(name)) {
                return ((Number) metric.metricValue()).doubleValue();
            }
        }
        return 0;
    }

    /**
     * Lets the consumer poll only now and then until the work is done. The connector pauses a consumer whose records are
     * waiting, and would then poll it 500 times a second.
     */
    void restDuring(CountDownLatch work) {
        consumer()
                .ifPresent(consumer -> consumer.runOnPollingThread(unused -> {
                            try {
                                if (!work.await(REST_MS, TimeUnit.MILLISECONDS)) {
                                    restDuring(work);
                                }
                            } catch (InterruptedException e) {
                                Thread.currentThread().interrupt();
                            }
                        })
                        .subscribe()
                        .with(rested -> {}, closed -> {}));
    }

    private Optional<KafkaConsumer<Object, Object>> consumer() {
        return clients.getConsumers(CHANNEL).stream().findFirst();
    }
}
