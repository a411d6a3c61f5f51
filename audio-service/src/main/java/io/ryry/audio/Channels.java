package io.ryry.audio;

import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.story.ChangeStore;
import io.ryry.input.Printable;
import io.ryry.service.Meters;
import io.ryry.service.ProblemException;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.ChannelSettings;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** The channels of station.yaml, in its order. */
@Singleton
public final class Channels {
    private volatile List<Channel> all = List.of();

    Channels(
            StationWatch<ChannelSettings> station,
            Bucket bucket,
            ChangeStore changes,
            ObjectPins pins,
            Clock clock,
            MeterRegistry metrics) {
        // A changed channel is read from the bucket afresh, as by an instance that starts beside this one.
        station.onChange(edited -> {
            List<Channel> kept =
                    all.stream().filter(channel -> channel.isAsIn(edited)).toList();
            all.stream()
                    .filter(channel -> !kept.contains(channel))
                    .forEach(channel -> Meters.forget(metrics, "channel", channel.id()));
            all = edited.channels().stream()
                    .map(config -> kept.stream()
                            .filter(channel -> channel.id().equals(config.id()))
                            .findFirst()
                            .orElseGet(() ->
                                    new Channel(config, edited.timezone(), bucket, changes, pins, clock, metrics)))
                    .toList();
        });
    }

    public List<Channel> all() {
        return all;
    }

    public Optional<Channel> find(String id) {
        return all.stream().filter(channel -> channel.id().equals(id)).findFirst();
    }

    /** The channel that a request names. */
    public Channel named(String id) {
        return find(id).orElseThrow(() -> new ProblemException(
                404,
                "there is no channel " + Printable.quote(id) + "; the station has "
                        + String.join(", ", all.stream().map(Channel::id).toList())));
    }
}
