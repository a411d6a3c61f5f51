package io.ryry.service;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.SmallRyeHealth;
import io.smallrye.health.SmallRyeHealthReporter;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.json.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Acts on the service's own health. Readiness becomes a metric for alerts. Lost liveness ends the process, because
 * neither compose nor systemd restarts one that is merely unhealthy.
 */
@Singleton
final class HealthWatch {
    private static final Logger LOG = Logger.getLogger(HealthWatch.class);
    private static final int FAILURES_BEFORE_EXIT = 3;
    private static final int SECONDS_TO_STOP = 20;
    private static final Pattern KAFKA_CHECKS = Pattern.compile("consumer|SmallRye Reactive Messaging.*");

    private final SmallRyeHealthReporter health;
    private final KafkaWatch kafka;
    private final MeterRegistry metrics;
    private final Map<String, AtomicInteger> ready = new ConcurrentHashMap<>();
    private int failures;

    HealthWatch(SmallRyeHealthReporter health, KafkaWatch kafka, MeterRegistry metrics) {
        this.health = health;
        this.kafka = kafka;
        this.metrics = metrics;
    }

    /** On a timer of Vert.x, since the scheduler is one of the things that it watches. */
    void start(
            @Observes StartupEvent event,
            Vertx vertx,
            @ConfigProperty(name = "ryry.health.every", defaultValue = "10s") Duration period) {
        vertx.setPeriodic(
                period.toMillis(),
                timer -> vertx.executeBlocking(Executors.callable(this::look))
                        .onFailure(e -> LOG.warn("the service's health is not known", e)));
    }

    synchronized void look() {
        for (JsonObject check : checks(health.getReadiness().getPayload())) {
            ready.computeIfAbsent(check.getString("name"), this::gauge).set(isUp(check) ? 1 : 0);
        }
        SmallRyeHealth liveness = health.getLiveness();
        failures = needsRestart(liveness.getPayload(), kafka.outage().isPresent()) ? failures + 1 : 0;
        if (failures == FAILURES_BEFORE_EXIT) {
            LOG.errorf("ending in order to be restarted: %s", liveness.getPayload());
            CompletableFuture.delayedExecutor(SECONDS_TO_STOP, TimeUnit.SECONDS)
                    .execute(() -> Runtime.getRuntime().halt(1));
            Quarkus.asyncExit(1);
        }
    }

    /** While the broker is away a restart cures no consumer, and would take a transmitter off the air. */
    static boolean needsRestart(JsonObject liveness, boolean kafkaIsAway) {
        return checks(liveness).stream()
                .filter(check -> !isUp(check))
                .anyMatch(check -> !kafkaIsAway
                        || !KAFKA_CHECKS.matcher(check.getString("name")).matches());
    }

    private static List<JsonObject> checks(JsonObject report) {
        return report.getJsonArray("checks").getValuesAs(JsonObject.class);
    }

    private static boolean isUp(JsonObject check) {
        return check.getString("status").equals("UP");
    }

    private AtomicInteger gauge(String check) {
        AtomicInteger value = new AtomicInteger(1);
        metrics.gauge("ryry.ready", Tags.of("check", check), value);
        return value;
    }
}
