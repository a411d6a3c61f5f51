package io.ryry.keying.keyer;

import io.ryry.input.Options;
import io.ryry.keying.serial.Adapter;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.SignalSettings;
import io.ryry.wire.config.IdentifyConfig;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.KeyerConfig.Ability;
import io.ryry.wire.config.TransmitterConfig;
import java.util.Map;
import java.util.Optional;

/**
 * One transmitter's keyer before it is opened: what it can send, and how fast it really does. The rules here follow from
 * its abilities, and each keyer's class adds its own. Asking touches no hardware and loads no native code.
 */
public interface KeyerProfile extends Keyer.Opener {
    TransmitterConfig config();

    default KeyerConfig keyer() {
        return config().keyer();
    }

    /** Why the format cannot be sent, if it cannot. */
    default Optional<String> refusal(LineFormat format) {
        Mode mode = format.signal().mode();
        if (mode == Mode.SITOR_B && !keyer().has(Ability.SYNCHRONOUS)) {
            return Optional.of("the " + Options.name(keyer().type()) + " keyer needs start and stop bits,"
                    + " and SITOR-B has none; use keyer sound-card or software");
        }
        if (keyer().keysByWire() && mode == Mode.CW && config().identify().by() == IdentifyConfig.By.TEXT) {
            return Optional.of("Morse needs a key: set identify.by to rts, dtr or fsk");
        }
        if (keyer().keysByWire() && mode == Mode.DTMF) {
            return Optional.of("the " + Options.name(keyer().type()) + " keyer cannot send DTMF");
        }
        return Optional.empty();
    }

    /** Why this adapter would refuse the format once it was opened. */
    default Optional<String> refusal(LineFormat format, Adapter found) {
        return Optional.empty();
    }

    /** $COM1 is the transmitter's own port unless it is mapped; any other could be another radio, so is never guessed. */
    default Optional<String> refusal(int com) {
        return com > 1 && !keyer().has(Ability.REHEARSES) && !keyer().comPorts().containsKey(com)
                ? Optional.of("$COM" + com + " is not among the transmitter's com-ports")
                : Optional.empty();
    }

    default double seconds(LineFormat format, byte[] codes) {
        SignalSettings signal = format.signal();
        return signal.mode().isFsk() && signal.mode() != Mode.SITOR_B
                ? codes.length * characterSeconds(signal)
                : signal.seconds(codes);
    }

    default double characterSeconds(SignalSettings signal) {
        return signal.characterSeconds();
    }

    /** The most by which its buffers lengthen a transmission, in seconds. */
    default double delay() {
        return 0;
    }

    /** Why leaving PTT alone would not keep it off the air. */
    default Optional<String> keysWithoutPtt() {
        return Optional.of("a Morse key may key the radio by itself")
                .filter(why -> config().channel().format().signal().mode() == Mode.CW);
    }

    /** What a keyer with its own PTT must be sent in order to drop its text and unkey. */
    default byte[] unkeyCommand() {
        return new byte[0];
    }

    /** The settings that matter to this keyer alone, under their station.yaml keys. */
    default void showSettings(Map<String, Object> shown) {}
}
