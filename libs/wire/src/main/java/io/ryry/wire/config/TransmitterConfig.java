package io.ryry.wire.config;

import io.ryry.input.Options;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** One entry under {@code transmitters}. */
public record TransmitterConfig(
        String id,
        ChannelConfig channel,
        KeyerConfig keyer,
        PttConfig ptt,
        KeyLimits limits,
        IdentifyConfig identify,
        PlayoutConfig playout) {

    /** Reads one entry; {@code folder} holds station.yaml, and relative paths start there. */
    public static TransmitterConfig from(
            String id, ChannelConfig channel, String callsign, Options options, Path folder) {
        KeyerConfig keyer = KeyerConfig.from(options, folder);
        PttConfig ptt = PttConfig.from(options, keyer);
        boolean keysRadio = keyer.keysByWire() ? ptt.by() != PttConfig.By.NONE : keyer.type() != KeyerConfig.Type.PAPER;
        TransmitterConfig config = new TransmitterConfig(
                id,
                channel,
                keyer,
                ptt,
                KeyLimits.from(options, keysRadio),
                IdentifyConfig.from(options.section("identify"), keyer, keysRadio, callsign),
                PlayoutConfig.from(options, folder, channel.order()));
        config.checkWires(options);
        return config;
    }

    /** Two jobs on one wire would key the radio whenever the other is done. */
    private void checkWires(Options options) {
        Map<String, String> jobs = new HashMap<>();
        if (keyer.type() == KeyerConfig.Type.SOFTWARE) {
            claim(options, jobs, "data-line", keyer.dataLine());
        }
        claim(options, jobs, "ptt", ptt.by());
        claim(options, jobs, "motor", ptt.motor());
        claim(options, jobs, "identify.by", identify.by());
    }

    private void claim(Options options, Map<String, String> jobs, String key, Enum<?> choice) {
        String wire = Options.name(choice);
        if (!wire.equals("dtr") && !wire.equals("rts")) {
            return;
        }
        if (keyer.port() == null && keyer.type() != KeyerConfig.Type.PAPER) {
            throw options.refuse(key, wire + " needs a port");
        }
        String other = jobs.put(wire, key);
        if (other != null) {
            throw options.refuse(key, wire + " is already the line for " + other);
        }
    }
}
