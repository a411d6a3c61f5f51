package io.ryry.fetcher;

import io.ryry.service.StationBeans;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.Station;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The fetcher reads all of station.yaml, since it also edits it. */
final class FetcherSections {
    @Produces
    @Singleton
    StationWatch<Station> watch(StationBeans station) {
        return station.watch(Station.class);
    }
}
