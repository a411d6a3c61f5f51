package io.ryry.keying;

import io.ryry.input.Printable;
import io.ryry.wire.config.TransmitterConfig;
import io.ryry.wire.config.TransmitterSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which of a station's transmitters run on this machine: the ids of RYRY_TRANSMITTERS, or all if that is blank. */
public record LocalTransmitters(String ids) {
    public List<TransmitterConfig> of(TransmitterSettings station) {
        return station.transmitters().stream()
                .filter(config -> ids.isBlank() || named().anyMatch(config.id()::equals))
                .toList();
    }

    /** What only this machine can find wrong with the file. The other services cannot, so it never refuses an edit. */
    public Optional<String> obstacle(TransmitterSettings station) {
        List<String> known =
                station.transmitters().stream().map(TransmitterConfig::id).toList();
        return named().filter(id -> !known.contains(id))
                .map(id -> "RYRY_TRANSMITTERS: " + Printable.quote(id) + " is not one of " + String.join(", ", known))
                .findFirst()
                .or(() -> TransmitterFaults.of(of(station)).stream().findFirst().map(TransmitterFaults.Fault::reason));
    }

    private Stream<String> named() {
        return ids.isBlank() ? Stream.empty() : Stream.of(ids.split(",", -1)).map(String::strip);
    }
}
