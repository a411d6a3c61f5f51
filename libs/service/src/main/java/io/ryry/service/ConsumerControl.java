package io.ryry.service;

import io.smallrye.reactive.messaging.ChannelRegistry;
import io.smallrye.reactive.messaging.PausableChannel;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The service's consumer, if it has one. It stays shut until the broker has been reached. */
@Singleton
final class ConsumerControl {
    private static final String CHANNEL = "in";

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
        return consumer().map(KafkaConsumer::unwrap).stream()
                .flatMap(consumer -> consumer.metrics().values().stream())
                .filter(metric -> metric.metricName().name().equals("last-poll-seconds-ago"))
                .mapToDouble(metric -> ((Number) metric.metricValue()).doubleValue())
                .max()
                .orElse(0);
    }

    private Optional<KafkaConsumer<Object, Object>> consumer() {
        return clients.getConsumers(CHANNEL).stream().findFirst();
    }
}
