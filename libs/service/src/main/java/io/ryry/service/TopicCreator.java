package io.ryry.service;

import io.ryry.wire.Topics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jboss.logging.Logger;

/** Creates the topics that a cluster lacks, with as many of our settings as its policy allows. */
final class TopicCreator {
    private static final Logger LOG = Logger.getLogger(TopicCreator.class);
    private static final int MOST_REPLICAS = 3;
    /** Hosted brokers keep these to themselves. They only decide how promptly old records are removed. */
    private static final List<List<String>> LEFT_OUT =
            List.of(List.of(), List.of("segment.bytes"), List.of("segment.bytes", "segment.ms"));

    private final Admin admin;

    /** With no number of replicas the broker chooses. */
    private record Attempt(Optional<Short> replicas, List<String> leftOut) {
        NewTopic topic(Topics.Spec spec) {
            Map<String, String> config = new HashMap<>(spec.config());
            leftOut.forEach(config::remove);
            return new NewTopic(spec.name(), Optional.of(spec.partitions()), replicas).configs(config);
        }
    }

    TopicCreator(Admin admin) {
        this.admin = admin;
    }

    List<Topics.Spec> missing() throws ExecutionException, InterruptedException {
        Set<String> present = admin.listTopics().names().get();
        return Topics.all().stream()
                .filter(topic -> !present.contains(topic.name()))
                .toList();
    }

    void create(List<Topics.Spec> topics) throws ExecutionException, InterruptedException {
        List<Attempt> attempts = new ArrayList<>();
        for (Optional<Short> replicas : replicaChoices()) {
            LEFT_OUT.forEach(leftOut -> attempts.add(new Attempt(replicas, leftOut)));
        }
        String refusal = "";
        for (int i = 0; ; i++) {
            Attempt attempt = attempts.get(i);
            try {
                if (create(topics, attempt) && i > 0) {
                    LOG.warnf(
                            "topics were created with %s replicas and without the settings %s, since Kafka said: %s",
                            attempt.replicas().map(String::valueOf).orElse("the broker's number of"),
                            attempt.leftOut(),
                            refusal);
                }
                return;
            } catch (ExecutionException e) {
                refusal = Failures.refusal(e).orElse("");
                if (refusal.isEmpty() || e.getCause() instanceof AuthorizationException || i == attempts.size() - 1) {
                    throw e;
                }
            }
        }
    }

    /** False if another service was quicker with all of them. */
    private boolean create(List<Topics.Spec> topics, Attempt attempt) throws ExecutionException, InterruptedException {
        boolean any = false;
        for (var created : admin.createTopics(
                        topics.stream().map(attempt::topic).toList())
                .values()
                .values()) {
            try {
                created.get();
                any = true;
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
        return any;
    }

    /** Kafka's own default is one replica, however many brokers there are. A higher one is the operator's choice. */
    private List<Optional<Short>> replicaChoices() throws ExecutionException, InterruptedException {
        Collection<Node> brokers = admin.describeCluster().nodes().get();
        return brokers.size() < 2 || replicatesByDefault(brokers.iterator().next())
                ? List.of(Optional.empty())
                : List.of(Optional.of((short) Math.min(brokers.size(), MOST_REPLICAS)), Optional.empty());
    }

    private boolean replicatesByDefault(Node broker) throws InterruptedException {
        try {
            for (Config config : admin.describeConfigs(
                            List.of(new ConfigResource(ConfigResource.Type.BROKER, broker.idString())))
                    .all()
                    .get()
                    .values()) {
                ConfigEntry replicas = config.get("default.replication.factor");
                if (replicas != null
                        && replicas.value() != null
                        && !replicas.value().equals("1")) {
                    return true;
                }
            }
        } catch (ExecutionException e) {
            LOG.debug("the broker does not show its settings", e);
        }
        return false;
    }
}
