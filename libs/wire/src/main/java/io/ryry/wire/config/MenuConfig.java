package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.wire.config.KeyerConfig.Ability;
import java.time.Duration;
import java.util.Optional;

/**
 * Whether the machine's keyboard is answered, and how it is wired.
 *
 * @param timeout how long the prompt waits for a key
 */
public record MenuConfig(boolean on, Duplex duplex, Duration timeout) {
    public static final MenuConfig OFF = new MenuConfig(false, Duplex.AUTO, Duration.ofMinutes(1));

    /** On a half-duplex line, which is a single loop, all that is sent comes back and the keys print by themselves. */
    public enum Duplex {
        AUTO,
        HALF,
        FULL
    }

    static MenuConfig from(Options options) {
        return new MenuConfig(
                options.flag("menu", false),
                options.choice("duplex", Duplex.AUTO),
                options.duration("menu-timeout", OFF.timeout, Duration.ofSeconds(5), Duration.ofMinutes(30)));
    }

    /** Why the menu cannot be had. Whatever a receiver hears would count as typing, so it must never key a radio. */
    static Optional<String> refusal(TransmitterConfig config, boolean calledRadio) {
        KeyerConfig keyer = config.keyer();
        if (keyer.has(Ability.CALLS)) {
            return Optional.of("is for a machine on a port; an i-Telex machine reaches it by calling dial-in");
        }
        if (calledRadio
                || config.ptt().by() != PttConfig.By.NONE
                || config.identify().by() != IdentifyConfig.By.TEXT
                || keyer.has(Ability.OWN_PTT)
                || keyer.has(Ability.TONES)) {
            return Optional.of("would let a keyboard key a radio; it needs machine: printer on a serial port,"
                    + " with no ptt and no call sign in Morse");
        }
        if (!keyer.has(Ability.KEYBOARD)) {
            return Optional.of(
                    "needs keyer: uart, since the " + Options.name(keyer.type()) + " keyer cannot read a keyboard");
        }
        if (!config.keyer().comPorts().isEmpty()) {
            return Optional.of("does not go with com-ports; give each machine a transmitter of its own");
        }
        return config.channel().format().signal().mode().isFsk()
                ? Optional.empty()
                : Optional.of("needs a channel in a teleprinter's mode");
    }
}
