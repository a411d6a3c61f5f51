package io.ryry.service;

import io.smallrye.reactive.messaging.ChannelRegistry;
import io.smallrye.reactive.messaging.PausableChannel;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The service's consumer, if it has one. It stays shut until the broker has been reached. */
@Singleton
final class ConsumerControl {
    private static final String CHANNEL = "in";

    private final ChannelRegistry channels;
    private final KafkaClientService clients;
    private final Optional<String> topic;
    private volatile @Nullable Long askedAt;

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

    /** Asks the thread that polls for a sign of life. It goes on polling while its records wait to be processed. */
    void probe() {
        if (askedAt == null) {
            consumer().ifPresent(consumer -> {
                askedAt = System.nanoTime();
                consumer.getAssignments().subscribe().with(answer -> askedAt = null, failure -> askedAt = null);
            });
        }
    }

    /** For how long that sign has been awaited. */
    double secondsSincePoll() {
        Long asked = askedAt;
        return asked == null ? 0 : (System.nanoTime() - asked) / 1e9;
    }

    private Optional<KafkaConsumer<Object, Object>> consumer() {
        return clients.getConsumers(CHANNEL).stream().findFirst();
    }
}
