package io.ryry.keying.serial;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.wire.config.KeyerConfig.Ability;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import org.jspecify.annotations.Nullable;

/** The job of each wire of a port. A job that no wire does is null. */
public record Wiring(
        @Nullable Wire ptt, @Nullable Wire motor, @Nullable Wire morse, boolean pttInverted, boolean ownPtt) {

    public static Wiring of(TransmitterConfig config) {
        return new Wiring(
                wire(config.ptt().by()),
                wire(config.ptt().motor()),
                wire(config.identify().by()),
                config.ptt().inverted(),
                config.keyer().has(Ability.OWN_PTT));
    }

    /** Whether it takes a command to unkey the radio, which the kernel does not give when the process dies. */
    public static boolean staysKeyedInACrash(TransmitterConfig config) {
        return config.keyer().hasHardware()
                && (config.ptt().inverted()
                        || config.ptt().by() == PttConfig.By.RIGCTLD
                        || config.keyer().has(Ability.OWN_PTT));
    }

    /** Whether the wire is asserted while nothing is sent. A board with its own PTT talks only while DTR is. */
    boolean restsHigh(Wire wire) {
        return wire == ptt ? pttInverted : ownPtt && wire == Wire.DTR && wire != motor;
    }

    /** HUPCL has the kernel lower the lines when the process dies, which would key a radio wired inverted. */
    public boolean hangUpOnClose() {
        return !pttInverted;
    }

    public static @Nullable Wire wire(Enum<?> choice) {
        return switch (choice.name()) {
            case "DTR" -> Wire.DTR;
            case "RTS" -> Wire.RTS;
            default -> null;
        };
    }
}
