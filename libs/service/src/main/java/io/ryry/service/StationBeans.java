package io.ryry.service;

import io.quarkus.arc.DefaultBean;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.ryry.input.BadInputException;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

@Singleton
final class StationBeans {
    private static final Logger LOG = Logger.getLogger(StationBeans.class);

    /** From RYRY_CONFIG. Only the fetcher sees the sources. */
    @Produces
    @Singleton
    @Startup(0)
    Station station(@ConfigProperty(name = "ryry.config") Optional<String> file, ServiceSettings service) {
        StationFile reader = new StationFile(System.getenv());
        try {
            Station station = (service.name().equals("fetcher") ? reader : reader.withoutSources())
                    .read(file.map(Path::of).orElse(null));
            station.warnings().forEach(LOG::warn);
            return station;
        } catch (BadInputException e) {
            // Quarkus reports this kind without a stack trace.
            throw new ConfigurationException(e.reason());
        }
    }

    @Produces
    @Singleton
    @DefaultBean
    Clock clock() {
        return Clock.systemUTC();
    }
}
