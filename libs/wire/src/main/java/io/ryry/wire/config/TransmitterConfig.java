package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.wire.config.KeyerConfig.Ability;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** One entry under {@code transmitters}. */
public record TransmitterConfig(
        String id,
        ChannelConfig channel,
        KeyerConfig keyer,
        PttConfig ptt,
        KeyLimits limits,
        IdentifyConfig identify,
        PlayoutConfig playout,
        Machine machine,
        HouseConfig house,
        MenuConfig menu) {

    /** What is on the port. It chooses the defaults of PTT, the call sign and the watchdog. */
    public enum Machine {
        RADIO,
        PRINTER
    }

    public TransmitterConfig(
            String id,
            ChannelConfig channel,
            KeyerConfig keyer,
            PttConfig ptt,
            KeyLimits limits,
            IdentifyConfig identify,
            PlayoutConfig playout) {
        this(id, channel, keyer, ptt, limits, identify, playout, Machine.RADIO, HouseConfig.NONE, MenuConfig.OFF);
    }

    /** Reads one entry; {@code folder} holds station.yaml, and relative paths start there. */
    public static TransmitterConfig from(
            String id, ChannelConfig channel, String callsign, Options options, Path folder) {
        KeyerConfig keyer = KeyerConfig.from(options, folder);
        Machine machine = options.choice("machine", keyer.has(Ability.CALLS) ? Machine.PRINTER : Machine.RADIO);
        boolean printer = machine == Machine.PRINTER;
        PttConfig ptt = PttConfig.from(options, keyer, printer);
        boolean keysRadio =
                (printer || keyer.keysByWire()) ? ptt.by() != PttConfig.By.NONE : !keyer.has(Ability.REHEARSES);
        TransmitterConfig config = new TransmitterConfig(
                id,
                channel,
                keyer,
                ptt,
                KeyLimits.from(options, keysRadio, printer),
                IdentifyConfig.from(options.section("identify"), keyer, keysRadio, printer, callsign),
                PlayoutConfig.from(options, folder, channel.order()),
                machine,
                HouseConfig.from(options),
                MenuConfig.from(options));
        if (keyer.has(Ability.CALLS)) {
            TelexConfig.check(options, config);
        }
        if (config.menu().on()) {
            MenuConfig.refusal(config, !printer && options.has("machine")).ifPresent(reason -> {
                throw options.refuse("menu", reason);
            });
        }
        config.checkWires(options);
        config.warnOfGuessedRadio(options);
        return config;
    }

    /** A bare port has always meant a radio, and must go on doing so, since a radio has to identify. */
    private void warnOfGuessedRadio(Options options) {
        if (identify.by() == IdentifyConfig.By.FSK
                && Stream.of("machine", "ptt", "ptt-polarity", "identify").noneMatch(options::has)) {
            options.warn(
                    "port",
                    "is taken for a radio, so the call sign goes out in Morse on the data line;"
                            + " add machine: printer for a teleprinter, or machine: radio");
        }
    }

    /** Two jobs on one wire would key the radio whenever the other is done. */
    private void checkWires(Options options) {
        Map<String, String> jobs = new HashMap<>();
        if (keyer.has(Ability.TIMES_BITS)) {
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
        if (keyer.port() == null && !keyer.has(Ability.REHEARSES)) {
            throw options.refuse(key, wire + " needs a port");
        }
        String other = jobs.put(wire, key);
        if (other != null) {
            throw options.refuse(key, wire + " is already the line for " + other);
        }
    }
}
