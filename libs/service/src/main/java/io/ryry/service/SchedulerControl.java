package io.ryry.service;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import io.quarkus.scheduler.Trigger;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Liveness;

/** Lets timed work run only while the whole service does, and notices when the scheduler has stalled. */
@Singleton
record SchedulerControl(Scheduler scheduler, StationBeans station) {
    /** A shorter stall is over before a restart would be. */
    private static final Duration LONGEST_STALL = Duration.ofSeconds(30);

    /** After the channels are wired, which happens at a lower number. */
    void start(@Observes @Priority(5000) StartupEvent event) {
        scheduler.resume();
    }

    void stop(@Observes @Priority(1) ShutdownEvent event) {
        scheduler.pause();
    }

    @Produces
    @Liveness
    @Singleton
    HealthCheck health() {
        return HealthChecks.check(
                "scheduler",
                () -> stall(scheduler.getScheduledJobs().stream().map(Trigger::getPreviousFireTime), Instant.now())
                        .filter(why -> couldRestart()));
    }

    /** A service would not start again on a refused edit, and with the scheduler stalled nothing else looks for the mend. */
    private boolean couldRestart() {
        station.look();
        return station.refusal().isEmpty();
    }

    /** The scheduler goes by the machine's clock. Once that is set back, no job runs until it has caught up again. */
    static Optional<String> stall(Stream<Instant> lastRuns, Instant now) {
        return lastRuns.filter(Objects::nonNull)
                .filter(now.plus(LONGEST_STALL)::isBefore)
                .findFirst()
                .map(last -> "the clock has been set back from " + last + ", which holds up all timed work");
    }
}
