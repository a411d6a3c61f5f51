package io.ryry.transmitter.playout;

import io.ryry.input.Durations;
import io.ryry.input.Options;
import io.ryry.keying.Keyers;
import io.ryry.wire.config.HouseConfig;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The settings that matter to a transmitter, under their station.yaml keys, for the operator to see. */
final class ShownSettings {
    private ShownSettings() {}

    static Map<String, Object> of(TransmitterConfig config) {
        Map<String, Object> shown = new LinkedHashMap<>();
        KeyerConfig keyer = config.keyer();
        PttConfig ptt = config.ptt();
        shown.put("machine", Options.name(config.machine()));
        if (keyer.port() != null) {
            shown.put("port", keyer.port());
        }
        keyer.comPorts().forEach((com, port) -> shown.put("com-ports." + com, port));
        if (keyer.portBaud() > 0) {
            shown.put("port-baud", keyer.portBaud());
        }
        Keyers.profile(config).showSettings(shown);
        if (keyer.soundCard() != null) {
            shown.put("sound-card", keyer.soundCard());
        }
        shown.put("ptt", Options.name(ptt.by()));
        if (ptt.by() == PttConfig.By.RIGCTLD) {
            shown.put("rigctld-ptt", Options.name(ptt.rigctldPtt()));
        }
        shown.put("ptt-polarity", ptt.inverted() ? "inverted" : "normal");
        shown.put("lead", text(ptt.lead()));
        shown.put("tail", text(ptt.tail()));
        shown.put("idle", Options.name(keyer.idle()));
        shown.put("motor", Options.name(ptt.motor()));
        shown.put("max-key-down", text(config.limits().maxKeyDown()));
        shown.put("duty-cycle", config.limits().dutyCycle());
        shown.put("identify.every", text(config.identify().every()));
        shown.put("identify.by", Options.name(config.identify().by()));
        if (config.menu().on()) {
            shown.put("menu", true);
            shown.put("duplex", Options.name(config.menu().duplex()));
        }
        shown.put("news", Options.name(config.playout().news()));
        shown.put("order", Options.name(config.playout().order()));
        shown.put("max-queue", text(config.playout().maxQueue()));
        HouseConfig house = config.house();
        if (house.restricts()) {
            shown.put("hours", house.hours().text());
            shown.put("daily-limit", Objects.requireNonNullElse(house.dailyLimit(), "off"));
            shown.put("wake-for", Objects.toString(house.wakeFor(), "off"));
            shown.put("catch-up", house.catchUp());
        }
        return Collections.unmodifiableMap(shown);
    }

    private static String text(@Nullable Duration duration) {
        return duration == null ? "off" : Durations.format(duration);
    }
}
