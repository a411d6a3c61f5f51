package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    public enum Type {
        UART,
        SOFTWARE,
        TINYFSK,
        SOUND_CARD,
        PAPER,
        I_TELEX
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
        if (port == null && type != Type.PAPER && type != Type.SOUND_CARD && type != Type.I_TELEX) {
            throw options.missing("port", "is required for the " + Options.name(type) + " keyer");
        }
        SortedMap<Integer, String> comPorts = comPorts(options, folder);
        if (port == null && type == Type.SOUND_CARD && !comPorts.isEmpty()) {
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

    /** The devices that it opens, each once. */
    public List<String> ports() {
        return type == Type.PAPER
                ? List.of()
                : Stream.concat(Stream.ofNullable(port), comPorts.values().stream())
                        .distinct()
                        .toList();
    }

    /** Whether marks and spaces are levels on a wire of the port. */
    public boolean keysByWire() {
        return type == Type.UART || type == Type.SOFTWARE;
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
