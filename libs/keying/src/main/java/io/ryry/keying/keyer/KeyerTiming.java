package io.ryry.keying.keyer;

import io.ryry.input.Options;
import io.ryry.keying.serial.Adapter;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.SignalSettings;
import io.ryry.teletype.Alphabet;
import io.ryry.wire.config.IdentifyConfig;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.TelexConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.util.Optional;
import java.util.Set;

/** What a transmitter's hardware can send, and how fast it really does. */
public final class KeyerTiming {
    /** A port-baud further than this from the line's speed is an alias that the adapter maps to the right one. */
    private static final double ALIAS_BEYOND = 0.05;

    /** Paper is a rehearsal of any of them. */
    private static final Set<KeyerConfig.Type> SYNCHRONOUS =
            Set.of(KeyerConfig.Type.SOUND_CARD, KeyerConfig.Type.SOFTWARE, KeyerConfig.Type.PAPER);

    private final KeyerConfig keyer;
    private final boolean keysMorse;
    private final double channelBaud;
    /** That of the port in use. */
    private volatile Adapter adapter = Adapter.OTHER;

    public KeyerTiming(TransmitterConfig config, LineFormat channel) {
        this.keyer = config.keyer();
        this.keysMorse = config.identify().by() != IdentifyConfig.By.TEXT;
        this.channelBaud = channel.signal().baud();
    }

    /** Why the format cannot be sent, if it cannot. */
    public Optional<String> refusal(LineFormat format) {
        if (keyer.type() == KeyerConfig.Type.I_TELEX) {
            return TelexConfig.refusal(format);
        }
        Mode mode = format.signal().mode();
        if (mode == Mode.SITOR_B && !SYNCHRONOUS.contains(keyer.type())) {
            return Optional.of("the " + Options.name(keyer.type()) + " keyer needs start and stop bits,"
                    + " and SITOR-B has none; use keyer sound-card or software");
        }
        if (keyer.type() == KeyerConfig.Type.TINYFSK && TinyFskKeyer.speedCommand(format) == 0) {
            return Optional.of("TinyFSK sends only Baudot at 45.45, 50 or 75 baud");
        }
        if (keyer.type() == KeyerConfig.Type.TINYFSK && format.page().alphabet() == Alphabet.MTK2) {
            return Optional.of("TinyFSK makes its own shifts, and has none for the Cyrillic of mtk2");
        }
        if (keyer.keysByWire() && mode == Mode.CW && !keysMorse) {
            return Optional.of("Morse needs a key: set identify.by to rts, dtr or fsk");
        }
        if (keyer.keysByWire() && mode == Mode.DTMF) {
            return Optional.of("the " + Options.name(keyer.type()) + " keyer cannot send DTMF");
        }
        return Optional.empty();
    }

    /** Why the UART of this adapter would refuse the format once it was opened. */
    public Optional<String> refusal(LineFormat format, Adapter found) {
        use(found);
        SignalSettings signal = format.signal();
        return keyer.type() == KeyerConfig.Type.UART && signal.mode().isFsk()
                ? found.refusal(portBaud(signal), dataBits(signal))
                : Optional.empty();
    }

    /** $COM1 is the transmitter's own port unless it is mapped; any other could be another radio, so is never guessed. */
    public Optional<String> refusal(int com) {
        return com > 1
                        && keyer.type() != KeyerConfig.Type.PAPER
                        && !keyer.comPorts().containsKey(com)
                ? Optional.of("$COM" + com + " is not among the transmitter's com-ports")
                : Optional.empty();
    }

    public double seconds(LineFormat format, byte[] codes) {
        SignalSettings signal = format.signal();
        return signal.mode().isFsk() && signal.mode() != Mode.SITOR_B
                ? codes.length * characterSeconds(signal)
                : signal.seconds(codes);
    }

    /** A UART runs at a whole rate with its own stop length, and may so be slower than the signal asks. */
    public double characterSeconds(SignalSettings signal) {
        double nominal = signal.characterSeconds();
        return keyer.type() == KeyerConfig.Type.UART ? Math.max(nominal, uartSeconds(signal)) : nominal;
    }

    void use(Adapter found) {
        adapter = found;
    }

    double uartSeconds(SignalSettings signal) {
        double stop =
                !longStop(signal) ? 1 : keyer.portStop() > 0 ? keyer.portStop() : adapter.longStop(dataBits(signal));
        int asked = portBaud(signal);
        double rate = Math.abs(asked / signal.baud() - 1) > ALIAS_BEYOND ? signal.baud() : asked;
        return (1 + dataBits(signal) + stop) / rate;
    }

    int portBaud(SignalSettings signal) {
        boolean overridden = keyer.portBaud() > 0 && Math.abs(signal.baud() - channelBaud) < 0.01;
        return overridden ? keyer.portBaud() : adapter.nearestBaud(signal.baud());
    }

    int dataBits(SignalSettings signal) {
        return keyer.eightBit() ? 8 : signal.dataBits();
    }

    /** Padding bits at mark already lengthen the stop. */
    boolean longStop(SignalSettings signal) {
        return signal.stopBits() > 1 + dataBits(signal) - signal.dataBits();
    }
}
