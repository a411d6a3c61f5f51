package io.ryry.keying;

import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What keeps transmitters from running on one machine. Ask before any port is opened: a second opening keys its radio. */
public final class TransmitterFaults {
    /** The key is the one of the transmitter's entry to look at. The reason names the transmitter. */
    public record Fault(String transmitter, String key, String reason) {}

    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, String> owners = new HashMap<>();

    private TransmitterFaults() {}

    /** Two transmitters on one port or rigctld, and keyers that cannot carry their channel. Opens nothing. */
    public static List<Fault> of(List<TransmitterConfig> configs) {
        TransmitterFaults found = new TransmitterFaults();
        configs.forEach(found::check);
        return List.copyOf(found.faults);
    }

    private void check(TransmitterConfig config) {
        Keyers.profile(config)
                .refusal(config.channel().format())
                .map(reason -> config.id() + " cannot carry channel "
                        + config.channel().id() + ": " + reason)
                .ifPresent(reason -> faults.add(new Fault(config.id(), "keyer", reason)));
        for (String port : config.keyer().ports()) {
            claim(config, port.equals(config.keyer().port()) ? "port" : "com-ports", device(port), port);
        }
        PttConfig ptt = config.ptt();
        if (ptt.by() == PttConfig.By.RIGCTLD && config.keyer().hasHardware()) {
            String daemon = "rigctld at " + ptt.rigctldHost() + ":" + ptt.rigctldPort();
            claim(config, "ptt", daemon, daemon);
        }
    }

    private void claim(TransmitterConfig config, String key, String device, String shown) {
        String owner = owners.putIfAbsent(device, config.id());
        if (owner != null) {
            faults.add(new Fault(config.id(), key, owner + " and " + config.id() + " both use " + shown));
        }
    }

    private static String device(String port) {
        try {
            return Path.of(port).toRealPath().toString();
        } catch (IOException unplugged) {
            return port;
        }
    }
}
