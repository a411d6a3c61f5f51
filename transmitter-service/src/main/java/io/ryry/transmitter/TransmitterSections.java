package io.ryry.transmitter;

import io.ryry.service.StationBeans;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.TransmitterSettings;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** What the transmitter service reads of station.yaml. */
final class TransmitterSections {
    @Produces
    @Singleton
    StationWatch<TransmitterSettings> watch(StationBeans station) {
        return station.watch(TransmitterSettings.class);
    }
}
