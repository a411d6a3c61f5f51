package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.teletype.Alphabet;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The machine that an i-Telex keyer calls, and how often.
 *
 * @param address where it listens, or null if the directory is asked for its {@code number}
 * @param extension one or two digits, or empty for none or the directory's
 * @param ascii whether the machine at the {@code address} takes plain text instead of packets
 * @param answerback what ryry calls itself at the top of each call, or null for nothing
 */
public record TelexConfig(
        @Nullable HostPort address,
        int number,
        List<HostPort> directory,
        String extension,
        boolean ascii,
        Duration callEvery,
        @Nullable String answerback) {

    static final String DIRECTORY = "directory";

    private static final List<String> KEYS =
            List.of("address", "number", "extension", "ascii", "call-every", "answerback");
    private static final List<String> PUBLIC_DIRECTORY =
            List.of("tlnserv.teleprinter.net", "tlnserv2.teleprinter.net", "tlnserv3.teleprinter.net");
    private static final int MOST_SERVERS = 5;

    /** Why i-Telex cannot carry the format, if it cannot. */
    public static Optional<String> refusal(LineFormat format) {
        if (format.signal().mode() != Mode.RTTY) {
            return Optional.of("i-Telex carries only rtty, not "
                    + Options.name(format.signal().mode()));
        }
        return Optional.of(format.page().alphabet())
                .filter(alphabet -> alphabet != Alphabet.ITA2)
                .map(alphabet -> "i-Telex carries only the ita2 alphabet, not " + Options.name(alphabet));
    }

    /** The number or the address, as the operator wrote it. */
    public String target() {
        return (address == null ? "number " + number : address.toString())
                + (extension.isEmpty() ? "" : " extension " + extension);
    }

    /** Null for any other keyer. */
    static @Nullable TelexConfig from(Options options, KeyerConfig.Type keyer) {
        if (keyer != KeyerConfig.Type.I_TELEX) {
            KEYS.stream().filter(options::has).findFirst().ifPresent(key -> {
                throw options.refuse(key, "has no meaning without keyer: i-telex");
            });
            return null;
        }
        HostPort address = options.text("address")
                .map(text -> HostPort.from(options, "address", text, new HostPort("192.0.2.7", 134)))
                .orElse(null);
        int number = options.integer("number", 0, 10_000, 999_999_999);
        if (address == null && number == 0) {
            throw options.missing("address", "or number is required for the i-telex keyer");
        }
        if (address != null && number != 0) {
            throw options.refuse("number", "cannot be given with address; keep one of the two");
        }
        boolean ascii = options.flag("ascii", false);
        if (ascii && address == null) {
            throw options.refuse("ascii", "goes with address; for a number, the directory says which kind it is");
        }
        String extension = options.text("extension", "").strip();
        if (!extension.matches("[0-9]{0,2}")) {
            throw options.refuse("extension", Printable.quote(extension) + " must be one or two digits");
        }
        return new TelexConfig(
                address,
                number,
                directory(options),
                extension,
                ascii,
                options.duration("call-every", Duration.ofMinutes(7), Duration.ofSeconds(10), Duration.ofDays(1)),
                answerback(options).orElse(null));
    }

    static List<HostPort> directory(Options options) {
        List<String> servers = options.list(DIRECTORY, PUBLIC_DIRECTORY);
        if (servers.isEmpty() || servers.size() > MOST_SERVERS) {
            throw options.refuse(DIRECTORY, "must list 1 to " + MOST_SERVERS + " servers");
        }
        return servers.stream()
                .map(text -> HostPort.from(options, DIRECTORY, text, new HostPort("192.0.2.1", 11811)))
                .toList();
    }

    static Optional<String> answerback(Options options) {
        return options.text("answerback").map(text -> {
            String capitals = text.strip().toUpperCase(Locale.ROOT);
            if (!capitals.matches("[A-Z0-9 '()+,./:=?-]{1,30}")) {
                throw options.refuse("answerback", "must be 1 to 30 letters, digits, spaces and ' ( ) + , - . / : = ?");
            }
            return capitals;
        });
    }

    /** Refuses what has a meaning only on a wire or on the air. */
    static void check(Options options, TransmitterConfig config) {
        requireCarried(options, config.channel());
        Stream.of(
                        Map.entry("port", config.keyer().port() != null),
                        Map.entry("com-ports", !config.keyer().comPorts().isEmpty()),
                        Map.entry("machine", config.machine() != TransmitterConfig.Machine.PRINTER),
                        Map.entry("ptt", config.ptt().by() != PttConfig.By.NONE),
                        Map.entry("motor", config.ptt().motor() != PttConfig.Motor.NONE),
                        Map.entry(
                                "identify",
                                config.identify().every() != null
                                        || config.identify().atEnd()))
                .filter(Map.Entry::getValue)
                .findFirst()
                .ifPresent(used -> {
                    throw options.refuse(
                            used.getKey(),
                            "does not go with the i-telex keyer, which calls a printer over the network");
                });
    }

    static void requireCarried(Options options, ChannelConfig channel) {
        refusal(channel.format()).ifPresent(reason -> {
            throw options.refuse(
                    "channel",
                    Printable.quote(channel.id()) + " will not do, as " + reason
                            + "; name a channel such as {id: telex, baud: 50, alphabet: ita2}");
        });
    }
}
