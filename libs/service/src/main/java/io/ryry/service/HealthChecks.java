package io.ryry.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.input.DiskSpace;
import io.smallrye.health.api.HealthGroup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Readiness fails for what waiting cures, liveness for what only a restart cures. Each names its reason. */
@Singleton
public final class HealthChecks {
    /** A check that is down for as long as there is a problem. */
    public static HealthCheck check(String name, Supplier<Optional<String>> problem) {
        return check(name, problem, Optional::empty);
    }

    /** A check that can also stay up and give a warning, of something that an operator should mend. */
    public static HealthCheck check(
            String name, Supplier<Optional<String>> problem, Supplier<Optional<String>> warning) {
        return () -> problem.get()
                .map(reason -> HealthCheckResponse.named(name)
                        .down()
                        .withData("reason", reason)
                        .build())
                .or(() -> warning.get()
                        .map(words -> HealthCheckResponse.named(name)
                                .up()
                                .withData("warning", words)
                                .build()))
                .orElseGet(() -> HealthCheckResponse.up(name));
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck disk(ServiceSettings service, MeterRegistry metrics) {
        Supplier<DiskSpace> disk = () -> DiskSpace.of(service.data());
        Gauge.builder("ryry.disk.short", () -> disk.get().shortage().isPresent() ? 1 : 0)
                .register(metrics);
        return check(
                "disk",
                () -> Optional.of(disk.get()).filter(DiskSpace::isFull).flatMap(DiskSpace::shortage),
                () -> disk.get().shortage());
    }

    /** A refused edit takes nothing off the air, so it only warns. The pages ask for this group alone. */
    @Produces
    @Readiness
    @HealthGroup("config")
    @Singleton
    HealthCheck config(
            StationBeans station,
            MeterRegistry metrics,
            @ConfigProperty(name = "ryry.faces-the-public", defaultValue = "false") boolean isPublic) {
        Gauge.builder("ryry.config.refused", () -> station.refusal().isPresent() ? 1 : 0)
                .register(metrics);
        // The reason may quote the file.
        return check(
                "config",
                Optional::empty,
                () -> station.refusal().map(why -> isPublic ? "the old settings stay in force" : why));
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck kafka(KafkaWatch kafka) {
        return check("kafka", kafka::outage);
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck stage(Stage stage) {
        return check("stage", stage.delivery()::outage);
    }

    @Produces
    @Liveness
    @Singleton
    HealthCheck consumer(
            Stage stage,
            ConsumerControl consumer,
            @ConfigProperty(name = "ryry.stage.stuck-after", defaultValue = "5m") Duration limit) {
        return check("consumer", () -> stuck(stage.delivery().longestAttempt(), consumer.secondsSincePoll(), limit));
    }

    static Optional<String> stuck(Duration longestAttempt, double secondsSincePoll, Duration limit) {
        if (longestAttempt.compareTo(limit) > 0) {
            return Optional.of("one record has been in work for " + longestAttempt.toSeconds() + " s");
        }
        if (secondsSincePoll > (double) limit.toSeconds()) {
            return Optional.of("the consumer has not polled for " + (long) secondsSincePoll + " s");
        }
        return Optional.empty();
    }
}
