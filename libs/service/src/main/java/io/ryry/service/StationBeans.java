package io.ryry.service;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.arc.DefaultBean;
import io.quarkus.scheduler.Scheduled;
import io.ryry.wire.config.ChannelSettings;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.TransmitterSettings;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives a service the sections of station.yaml that it injects, and keeps them fresh. One that injects none reads none. */
@Singleton
final class StationBeans {
    private final Optional<Path> file;
    private final boolean optional;
    private final Clock clock;
    private final List<StationWatch<?>> watches = new CopyOnWriteArrayList<>();

    StationBeans(
            @ConfigProperty(name = "ryry.config") Optional<String> file,
            @ConfigProperty(name = "ryry.config-optional", defaultValue = "false") boolean optional,
            Clock clock) {
        this.file = file.map(Path::of);
        this.optional = optional;
        this.clock = clock;
    }

    @Produces
    @Singleton
    StationWatch<Station> whole() {
        return watch(Station.class);
    }

    @Produces
    @Singleton
    StationWatch<TransmitterSettings> transmitters() {
        return watch(TransmitterSettings.class);
    }

    @Produces
    @Singleton
    StationWatch<ChannelSettings> channels() {
        return watch(ChannelSettings.class);
    }

    @Produces
    @Singleton
    @DefaultBean
    static Clock clock() {
        return Clock.systemUTC();
    }

    /** The scheduler keeps to the clock's whole seconds, so the services look together. */
    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void look() {
        watches.forEach(StationWatch::look);
    }

    /** Why the file, as it is now, is not in force. */
    Optional<String> refusal() {
        return watches.stream().findFirst().flatMap(StationWatch::problem);
    }

    private <T extends ChannelSettings> StationWatch<T> watch(Class<T> sections) {
        var watch = new StationWatch<>(file.orElse(null), optional, System.getenv(), sections, clock);
        watches.add(watch);
        return watch;
    }
}
