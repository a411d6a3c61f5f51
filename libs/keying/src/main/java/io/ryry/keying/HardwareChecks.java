package io.ryry.keying;

import io.ryry.keying.keyer.Rigctld;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.SerialPort;
import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.wire.config.IdentifyConfig;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.KeyerConfig.Ability;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;

/** Asks the hardware whether it has really done what it was told. */
final class HardwareChecks {
    /** An imitated break lasts over 0.2 s, however soon it is ended. */
    private static final double IMITATED_BREAK = 0.15;

    private HardwareChecks() {}

    /** A radio that rigctld reports as keyed counts as keyed until rigctld reports otherwise. */
    static void unkeyDaemon(Rigctld rigctld, Interlock interlock) throws IOException {
        try {
            rigctld.set(false);
        } catch (IOException refused) {
            Attempts.quietly(() -> countIfKeyed(rigctld, interlock));
            throw refused;
        }
        if (countIfKeyed(rigctld, interlock)) {
            throw new StillKeyedException();
        }
        interlock.limiter().unkey(interlock.now());
    }

    static boolean countIfKeyed(Rigctld rigctld, Interlock interlock) throws IOException {
        boolean keyed = rigctld.isKeyed();
        if (keyed) {
            interlock.reportWithin(3 * Rigctld.TIMEOUT_SECONDS);
            interlock.limiter().key(interlock.now());
        }
        return keyed;
    }

    /** Nothing tells whether a CH340 has a real break but the time that one takes. PTT is off meanwhile. */
    static void requireRealBreak(TransmitterConfig config, SerialPort port, Interlock interlock) throws IOException {
        boolean software = config.keyer().has(Ability.TIMES_BITS);
        if (software
                ? config.keyer().dataLine() != KeyerConfig.DataLine.BREAK
                : config.identify().by() != IdentifyConfig.By.FSK) {
            return;
        }
        // A busy machine may be slow once.
        for (int tries = 0; tries < 3; tries++) {
            double start = interlock.now();
            port.set(Wire.BREAK, true);
            port.set(Wire.BREAK, false);
            if (interlock.now() - start < IMITATED_BREAK) {
                return;
            }
        }
        throw new IOException("this CH340 only imitates a break, which would garble "
                + (software
                        ? "the text; set data-line to dtr or rts, or use keyer: uart"
                        : "the Morse call sign; set identify.by to rts or text"));
    }
}
