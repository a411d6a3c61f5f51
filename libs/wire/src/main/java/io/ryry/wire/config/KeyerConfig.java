package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a transmitter turns codes into marks and spaces.
 *
 * @param comPorts the devices that a schedule's $COM1 to $COM8 choose
 * @param portBaud the rate to ask of the port at the channel's speed, or 0 for the nearest whole one
 * @param portStop the stop bits that the adapter really sends when asked for more than one, or 0 for a 16550's
 * @param soundCard part of the card's name, or null for the system's default
 * @param telex the machine that the i-telex keyer calls; null for any other keyer
 */
public record KeyerConfig(
        Type type,
        @Nullable String port,
        SortedMap<Integer, String> comPorts,
        int portBaud,
        double portStop,
        boolean eightBit,
        DataLine dataLine,
        boolean dataInverted,
        @Nullable String soundCard,
        int soundRate,
        Idle idle,
        @Nullable TelexConfig telex) {

    public KeyerConfig(
            Type type,
            @Nullable String port,
            SortedMap<Integer, String> comPorts,
            int portBaud,
            double portStop,
            boolean eightBit,
            DataLine dataLine,
            boolean dataInverted,
            @Nullable String soundCard,
            int soundRate,
            Idle idle) {
        this(
                type,
                port,
                comPorts,
                portBaud,
                portStop,
                eightBit,
                dataLine,
                dataInverted,
                soundCard,
                soundRate,
                idle,
                null);
    }

    /** What a keyer can do. All other code asks for one of these, and never for the type. */
    public enum Ability {
        /** It sends through a serial port, and so must be given one. */
        SERIAL,
        /** Marks and spaces are levels on a wire of the port, which can also be shifted for Morse. */
        KEYS_BY_WIRE,
        /** The computer makes each edge, on the wire that data-line names. */
        TIMES_BITS,
        /** It can send without start and stop bits, as SITOR-B needs. */
        SYNCHRONOUS,
        /** It plays tones on a sound card. */
        TONES,
        /** It is a board that keys the radio itself, talks on the port, and unkeys only on command, even in a crash. */
        OWN_PTT,
        /** It can be given the keyboard menu. */
        KEYBOARD,
        /** Keying up is a call to a far printer, so there is no carrier to cut. */
        CALLS,
        /** It takes the settings of any other keyer, and touches no hardware. */
        REHEARSES
    }

    public enum Type {
        UART(Ability.SERIAL, Ability.KEYS_BY_WIRE, Ability.KEYBOARD),
        SOFTWARE(Ability.SERIAL, Ability.KEYS_BY_WIRE, Ability.TIMES_BITS, Ability.SYNCHRONOUS),
        TINYFSK(Ability.SERIAL, Ability.OWN_PTT),
        SOUND_CARD(Ability.TONES, Ability.SYNCHRONOUS),
        PAPER(Ability.REHEARSES, Ability.SYNCHRONOUS, Ability.KEYBOARD),
        I_TELEX(Ability.CALLS);

        @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
        private final Set<Ability> abilities;

        Type(Ability... abilities) {
            this.abilities = Set.of(abilities);
        }

        public boolean has(Ability ability) {
            return abilities.contains(ability);
        }
    }

    /** The line that the software keyer asserts for a space. */
    public enum DataLine {
        BREAK,
        DTR,
        RTS
    }

    /** What a keyed transmitter sends when it has no text. */
    public enum Idle {
        MARK,
        LTRS
    }

    enum Polarity {
        NORMAL,
        INVERTED
    }

    static KeyerConfig from(Options options, Path folder) {
        String port = options.text("port")
                .filter(text -> !text.isBlank())
                .map(text -> path(options, "port", text, folder).toString())
                .orElse(null);
        Type type = options.choice("keyer", port == null ? Type.PAPER : Type.UART);
        if (port == null && type.has(Ability.SERIAL)) {
            throw options.missing("port", "is required for the " + Options.name(type) + " keyer");
        }
        SortedMap<Integer, String> comPorts = comPorts(options, folder);
        if (port == null && type.has(Ability.TONES) && !comPorts.isEmpty()) {
            throw options.refuse("com-ports", "needs port as well");
        }
        return new KeyerConfig(
                type,
                port,
                comPorts,
                options.integer("port-baud", 0, 1, 4_000_000),
                options.number("port-stop", 0, 1, 2),
                options.flag("eight-bit", false),
                options.choice("data-line", DataLine.BREAK),
                options.choice("data-polarity", Polarity.NORMAL) == Polarity.INVERTED,
                options.text("sound-card").orElse(null),
                options.integer("sound-rate", 48_000, 8_000, 48_000),
                options.choice("idle", Idle.MARK),
                TelexConfig.from(options, type));
    }

    public boolean has(Ability ability) {
        return type.has(ability);
    }

    /** Whether it drives anything on this machine, and so may have a radio to key. */
    public boolean hasHardware() {
        return !has(Ability.REHEARSES) && !has(Ability.CALLS);
    }

    /** The devices that it opens, each once. */
    public List<String> ports() {
        return has(Ability.REHEARSES)
                ? List.of()
                : Stream.concat(Stream.ofNullable(port), comPorts.values().stream())
                        .distinct()
                        .toList();
    }

    /** Whether marks and spaces are levels on a wire of the port. */
    public boolean keysByWire() {
        return has(Ability.KEYS_BY_WIRE);
    }

    static Path path(Options options, String key, String text, Path folder) {
        return ConfigPaths.resolve(options, key, text.strip(), folder)
                .toAbsolutePath()
                .normalize();
    }

    private static SortedMap<Integer, String> comPorts(Options options, Path folder) {
        SortedMap<Integer, String> ports = new TreeMap<>();
        for (Map.Entry<String, String> entry : options.map("com-ports").entrySet()) {
            String number = entry.getKey().strip().toUpperCase(Locale.ROOT).replaceFirst("^COM", "");
            if (!number.matches("[1-8]") || entry.getValue().isBlank()) {
                throw options.refuse(
                        "com-ports", Printable.quote(entry.getKey()) + " must be 1 to 8, and name a device");
            }
            ports.put(
                    Integer.valueOf(number),
                    path(options, "com-ports", entry.getValue(), folder).toString());
        }
        return Collections.unmodifiableSortedMap(ports);
    }
}
