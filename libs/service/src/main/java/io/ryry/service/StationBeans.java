package io.ryry.service;

import io.quarkus.arc.DefaultBean;
import io.ryry.wire.config.Station;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

@Singleton
final class StationBeans {
    /** The settings at the start. What should follow an edit takes the {@link StationWatch} instead. */
    @Produces
    @Singleton
    Station station(StationWatch watch) {
        return watch.current();
    }

    @Produces
    @Singleton
    @DefaultBean
    Clock clock() {
        return Clock.systemUTC();
    }
}
