package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.wire.config.KeyerConfig.Ability;
import java.time.Duration;

/**
 * What a transmitter switches on before it sends: the radio, and a teleprinter's motor.
 *
 * @param motorHold how long the motor runs on after the last transmission
 */
public record PttConfig(
        By by,
        boolean inverted,
        String rigctldHost,
        int rigctldPort,
        Duration lead,
        Duration tail,
        Motor motor,
        Duration spinUp,
        Duration motorHold,
        RigctldPtt rigctldPtt) {
    private static final HostPort RIGCTLD = new HostPort("127.0.0.1", 4532);

    public enum By {
        DTR,
        RTS,
        RIGCTLD,
        NONE
    }

    public enum Motor {
        DTR,
        RTS,
        NONE
    }

    /** The input that rigctld asks the radio to transmit; plain leaves the choice to the radio. */
    public enum RigctldPtt {
        PLAIN,
        MIC,
        DATA
    }

    public PttConfig(
            By by,
            boolean inverted,
            String rigctldHost,
            int rigctldPort,
            Duration lead,
            Duration tail,
            Motor motor,
            Duration spinUp,
            Duration motorHold) {
        this(by, inverted, rigctldHost, rigctldPort, lead, tail, motor, spinUp, motorHold, RigctldPtt.PLAIN);
    }

    static PttConfig from(Options options, KeyerConfig keyer, boolean printer) {
        By by = options.choice("ptt", printer ? By.NONE : usual(keyer));
        boolean inverted = options.choice("ptt-polarity", KeyerConfig.Polarity.NORMAL) == KeyerConfig.Polarity.INVERTED;
        if (inverted && by != By.DTR && by != By.RTS) {
            throw options.refuse("ptt-polarity", "can be inverted only with ptt on dtr or rts");
        }
        HostPort address = HostPort.from(options, "rigctld", options.text("rigctld", RIGCTLD.host()), RIGCTLD);
        Duration longest = Duration.ofSeconds(10);
        return new PttConfig(
                by,
                inverted,
                address.host(),
                address.port(),
                options.duration("lead", Duration.ofMillis(500), Duration.ZERO, longest),
                options.duration("tail", Duration.ofMillis(300), Duration.ZERO, longest),
                options.choice("motor", Motor.NONE),
                options.duration("spin-up", Duration.ofSeconds(2), Duration.ZERO, Duration.ofSeconds(30)),
                options.duration("motor-hold", Duration.ofSeconds(30), Duration.ZERO, Duration.ofHours(1)),
                options.choice("rigctld-ptt", RigctldPtt.PLAIN));
    }

    private static By usual(KeyerConfig keyer) {
        if (keyer.port() == null || keyer.has(Ability.OWN_PTT)) {
            return By.NONE;
        }
        boolean dtrTaken = keyer.has(Ability.TIMES_BITS) && keyer.dataLine() == KeyerConfig.DataLine.DTR;
        return dtrTaken ? By.RTS : By.DTR;
    }
}
