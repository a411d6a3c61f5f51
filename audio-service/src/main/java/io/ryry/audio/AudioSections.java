package io.ryry.audio;

import io.ryry.service.StationBeans;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.ChannelSettings;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** What the audio service reads of station.yaml. */
final class AudioSections {
    @Produces
    @Singleton
    StationWatch<ChannelSettings> watch(StationBeans station) {
        return station.watch(ChannelSettings.class);
    }
}
