package io.ryry.cli.setup;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.cli.station.Endpoints;
import io.ryry.cli.station.ServiceReply;
import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.Misspellings;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.keying.TransmitterFaults;
import io.ryry.modem.LineFormat;
import io.ryry.wire.config.ChannelConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what {@code ryry test} sends to: a transmitter of station.yaml, or a bare port.
 *
 * @param wiring the flags that describe a bare port, under the keys of a transmitter
 * @param format the flags for speed and alphabet, under the keys of a channel
 */
public record TestTarget(
        List<TransmitterConfig> transmitters, String callsign, Map<String, Object> wiring, Map<String, Object> format) {

    /** Whether the word names a port that no transmitter has. */
    public boolean isStranger(String target) {
        return target.contains("/") && transmitters.stream().noneMatch(one -> uses(one, target));
    }

    /**
     * A port of station.yaml is tested as it is set there, unless flags describe it anew.
     *
     * @param ptt what is to key the radio; empty for the usual, and null for nothing
     */
    public TransmitterConfig choose(@Nullable String target, @Nullable String ptt) {
        TransmitterConfig config = target == null
                ? wiring.containsKey("sound-card") ? bare(null, ptt) : asSet(theOnlyOne(), ptt)
                : transmitters.stream()
                        .filter(one -> one.id().equals(target))
                        .findFirst()
                        .map(one -> asSet(one, ptt))
                        .orElseGet(() -> onPort(target, ptt));
        if (!config.keyer().hasHardware()) {
            throw new BadInputException(
                    config.id() + " has the " + Options.name(config.keyer().type())
                            + " keyer, and so no port to test; name a port, such as ryry test /dev/ttyUSB0");
        }
        TransmitterFaults.of(List.of(config)).stream().findFirst().ifPresent(fault -> {
            throw new BadInputException(fault.reason());
        });
        return config;
    }

    /** Asks without opening the port, since that would raise the lines of a radio that is on the air. */
    public void requireFree(TransmitterConfig config, Hardware hardware, Path data) {
        for (String port : config.keyer().ports()) {
            if (hardware.isLocked(Path.of(port))) {
                throw new BadInputException(
                        port + " is in use by a running station or another program; stop that first");
            }
        }
        for (JsonNode running : running(data)) {
            String id = running.path("id").asText();
            boolean same = transmitters.stream()
                    .filter(one -> one.id().equals(id))
                    .anyMatch(one -> id.equals(config.id())
                            || config.keyer().ports().stream().anyMatch(port -> uses(one, port)));
            if (same) {
                throw new BadInputException(id + " is in use by the running station in " + data + "; stop that first");
            }
        }
    }

    /** A station holds no lock on rigctld or a sound card, nor on a port after an emergency stop. */
    private static Iterable<JsonNode> running(Path data) {
        try {
            return ServiceReply.get(Endpoints.read(data).url("transmitter") + "/api/transmitters")
                    .json();
        } catch (BadInputException | IOException noStation) {
            return List.of();
        }
    }

    private TransmitterConfig theOnlyOne() {
        List<TransmitterConfig> real =
                transmitters.stream().filter(one -> one.keyer().hasHardware()).toList();
        if (real.size() != 1) {
            throw new BadInputException(
                    real.isEmpty()
                            ? "no transmitter of a station.yaml has a port, or it has keyer: paper;"
                                    + " name a port, such as ryry test /dev/ttyUSB0"
                            : "name the transmitter to test: " + String.join(" or ", ids(real)));
        }
        return real.get(0);
    }

    private TransmitterConfig onPort(String port, @Nullable String ptt) {
        if (!port.contains("/") && !Files.exists(Path.of(port))) {
            List<String> ids = ids(transmitters);
            throw new BadInputException(Printable.quote(port) + " is neither a port nor a transmitter"
                    + (ids.isEmpty() ? "" : "; station.yaml has " + String.join(", ", ids))
                    + Misspellings.hint(port, ids));
        }
        Optional<TransmitterConfig> owner =
                transmitters.stream().filter(one -> uses(one, port)).findFirst();
        boolean asSet = wiring.isEmpty()
                && owner.filter(one -> keysAsSet(one, ptt)).isPresent()
                && owner.map(one -> one.keyer().port())
                        .filter(main -> Hardware.isSameDevice(main, port))
                        .isPresent();
        if (!asSet && owner.filter(one -> one.ptt().inverted()).isPresent()) {
            throw new BadInputException("this port has an inverted PTT, which would key the radio if the port were"
                    + " opened any other way; test the transmitter "
                    + owner.orElseThrow().id() + " instead");
        }
        return asSet ? asSet(owner.orElseThrow(), ptt) : bare(port, ptt);
    }

    private TransmitterConfig asSet(TransmitterConfig config, @Nullable String ptt) {
        if (!keysAsSet(config, ptt)) {
            throw new BadOptionException(
                    "ptt",
                    "in station.yaml, " + config.id() + " has ptt: "
                            + Options.name(config.ptt().by()));
        }
        wiring.keySet().stream().findFirst().ifPresent(flag -> {
            throw new BadOptionException(
                    flag, "describes a bare port; for " + config.id() + ", set it in station.yaml");
        });
        ChannelConfig channel = config.channel();
        LineFormat changed = channel.format().with(format);
        return new TransmitterConfig(
                config.id(),
                new ChannelConfig(channel.id(), changed, channel.sources(), channel.editions()),
                config.keyer(),
                config.ptt(),
                config.limits(),
                config.identify(),
                config.playout(),
                config.machine(),
                config.house(),
                config.menu());
    }

    private TransmitterConfig bare(@Nullable String port, @Nullable String ptt) {
        Map<String, Object> keys = new HashMap<>(wiring);
        if (port != null) {
            keys.put("port", port);
        }
        if (keys.containsKey("sound-card")) {
            keys.putIfAbsent("keyer", "sound-card");
        }
        if (ptt != null && !ptt.isEmpty()) {
            keys.put("ptt", ptt);
        }
        keys.put("machine", ptt != null || "sound-card".equals(keys.get("keyer")) ? "radio" : "printer");
        // The test gives the call sign as text, so it needs no Morse key.
        keys.put("identify", Map.of("by", "text"));
        return TransmitterConfig.from(
                port == null ? "the sound card" : port,
                ChannelConfig.from("test", Options.of(format)),
                callsign,
                Options.of(keys),
                Path.of(""));
    }

    private static boolean keysAsSet(TransmitterConfig config, @Nullable String ptt) {
        return ptt == null
                || ptt.isEmpty()
                || ptt.equalsIgnoreCase(Options.name(config.ptt().by()));
    }

    private static boolean uses(TransmitterConfig config, String port) {
        return config.keyer().ports().stream().anyMatch(own -> Hardware.isSameDevice(own, port));
    }

    private static List<String> ids(List<TransmitterConfig> configs) {
        return configs.stream().map(TransmitterConfig::id).toList();
    }
}
