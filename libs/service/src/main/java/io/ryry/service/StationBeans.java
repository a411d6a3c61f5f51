package io.ryry.service;

import io.quarkus.arc.DefaultBean;
import io.ryry.wire.config.ChannelSettings;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** A service that reads station.yaml produces its {@link StationWatch} with this, and so states which sections it gets. */
@Singleton
public final class StationBeans {
    private final Optional<Path> file;
    private final boolean optional;
    private final Clock clock;

    StationBeans(
            @ConfigProperty(name = "ryry.config") Optional<String> file,
            @ConfigProperty(name = "ryry.config-optional", defaultValue = "false") boolean optional,
            Clock clock) {
        this.file = file.map(Path::of);
        this.optional = optional;
        this.clock = clock;
    }

    public <T extends ChannelSettings> StationWatch<T> watch(Class<T> sections) {
        return new StationWatch<>(file.orElse(null), optional, System.getenv(), sections, clock);
    }

    @Produces
    @Singleton
    @DefaultBean
    static Clock clock() {
        return Clock.systemUTC();
    }
}
