package io.ryry.service;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Looks for edits of station.yaml, if the service reads it. */
@Singleton
@Startup(0)
final class StationEdits {
    private final Optional<StationWatch<?>> watch;

    StationEdits(Instance<StationWatch<?>> watches) {
        watch = watches.stream().findFirst();
    }

    /** The scheduler keeps to the clock's whole seconds, so the services look together. */
    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void look() {
        watch.ifPresent(StationWatch::look);
    }

    /** Why the file, as it is now, is not in force. */
    Optional<String> refusal() {
        return watch.flatMap(StationWatch::problem);
    }
}
