package io.ryry.keying;

import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.Watchdog;
import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort;
import io.ryry.keying.simulated.SimulatedTime;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;

/** One transmitter's hardware on a simulated port and simulated time. The watchdog checks after each wait. */
public final class Shack {
    public final SimulatedTime time = new SimulatedTime(Instant.EPOCH);
    public final SimulatedPort port;
    public final LineFormat format;
    public final Interlock interlock;
    public final Watchdog watchdog;
    public final TransmitSequencer sequencer;

    public Shack(String settings) {
        this(settings, SimulatedPort::new);
    }

    public Shack(String settings, Function<SimulatedTime, SimulatedPort> hardware) {
        TransmitterConfig config = config("port: a, " + settings, "");
        KeyerProfile profile = Keyers.profile(config);
        port = hardware.apply(time);
        format = config.channel().format();
        interlock = new Interlock(time, config.limits());
        watchdog = new Watchdog(interlock, config);
        sequencer = new TransmitSequencer(config, profile, profile, (path, wiring) -> port.open(), interlock, () -> {});
        time.afterEachWait(watchdog::check);
    }

    /** A transmitter and its channel, from their keys in station.yaml. */
    public static TransmitterConfig config(String settings, String channel) {
        String yaml = "transmitters: [{id: hf, " + settings + "}]\nchannels: [{id: line, " + channel + "}]";
        return new StationFile(Map.of())
                .parse(yaml, "station.yaml", Path.of("/station"))
                .transmitters()
                .get(0);
    }

    /** One whole transmission, as a sender makes it. Returns what ended it early, or null. */
    public IOException transmit(String text) {
        try {
            if (!sequencer.open()) {
                return new IOException("not open");
            }
            sequencer.tune(0, format);
            sequencer.key();
            for (byte[] line : format.encode(new Page(text))) {
                sequencer.send(line, code -> {});
            }
            sequencer.unkey();
            return null;
        } catch (IOException e) {
            sequencer.fail(e);
            return e;
        }
    }

    /** With the usual PTT. */
    public boolean isOnTheAir() {
        return port.isUp(Wire.DTR);
    }
}
