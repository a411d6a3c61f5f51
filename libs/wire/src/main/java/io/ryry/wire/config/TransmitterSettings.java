package io.ryry.wire.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sections of station.yaml that the transmitter service reads: all but the sources. */
public interface TransmitterSettings extends ChannelSettings {
    List<TransmitterConfig> transmitters();

    /** Null unless i-Telex callers are let in. */
    @Nullable
    DialInConfig dialIn();
}
