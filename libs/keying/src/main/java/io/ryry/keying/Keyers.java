package io.ryry.keying;

import io.ryry.keying.itelex.TelexKeyer;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.keying.keyer.PaperKeyer;
import io.ryry.keying.keyer.SoftwareKeyer;
import io.ryry.keying.keyer.SoundCardKeyer;
import io.ryry.keying.keyer.TinyFskKeyer;
import io.ryry.keying.keyer.UartKeyer;
import io.ryry.wire.config.TransmitterConfig;

/** Where each keyer is registered. */
public final class Keyers {
    private Keyers() {}

    public static KeyerProfile profile(TransmitterConfig config) {
        return switch (config.keyer().type()) {
            case UART -> new UartKeyer.Profile(config);
            case SOFTWARE -> new SoftwareKeyer.Profile(config);
            case TINYFSK -> new TinyFskKeyer.Profile(config);
            case SOUND_CARD -> new SoundCardKeyer.Profile(config);
            case PAPER -> new PaperKeyer.Profile(config);
            case I_TELEX -> new TelexKeyer.Profile(config);
        };
    }
}
