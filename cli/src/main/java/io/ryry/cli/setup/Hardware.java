package io.ryry.cli.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.Printable;
import io.ryry.keying.serial.Adapter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The serial ports and sound cards that /sys, /proc and the names in /dev tell of. No device is ever opened: that would
 * raise DTR and RTS, and key a radio. Java's own list of sound cards opens each, so it is not used.
 */
public record Hardware(Path root) {
    public static final Hardware THIS_MACHINE = new Hardware(Path.of("/"));

    private static final int MAX_BYTES = 1024 * 1024;
    private static final int SUGGESTED = 8;
    private static final Pattern CARD = Pattern.compile("(?m)^ *(\\d{1,3}) \\[(\\S+) *]: .*? - (.*)$");

    /** Java has the id in its name for the card, so that is what {@code sound-card} takes. */
    public record SoundOutput(String id, String name, Optional<String> obstacle) {}

    public List<SerialDevice> ports() {
        List<String> consoles =
                List.of(text(root.resolve("sys/class/tty/console/active")).split(" ", -1));
        List<SerialDevice> ports = new ArrayList<>();
        for (Path tty : list(root.resolve("sys/class/tty"))) {
            // Linux keeps names for built-in UARTs that the machine lacks, and gives those the type 0.
            if (!Files.exists(tty.resolve("device"))
                    || text(tty.resolve("type")).equals("0")) {
                continue;
            }
            String name = String.valueOf(tty.getFileName());
            Path device = root.resolve("dev").resolve(name);
            try {
                ports.add(new SerialDevice(
                        "/dev/" + name,
                        stableNames(name),
                        Adapter.driverAt(tty),
                        product(tty.resolve("device").toRealPath()),
                        Adapter.describedAt(tty),
                        Files.exists(device)
                                ? obstacle(device)
                                : Optional.of("it is not in /dev; a container must be given the device"),
                        isLocked(device),
                        consoles.contains(name)));
            } catch (IOException unplugged) {
                // It went while it was being looked at.
            }
        }
        return ports;
    }

    /** The port that a name leads to, through any links. */
    public Optional<SerialDevice> port(String name) {
        return ports().stream()
                .filter(port -> port.path().equals(name)
                        || port.stableNames().contains(name)
                        || isSameDevice(name, port.path()))
                .findFirst();
    }

    /** The cards that can play. */
    public List<SoundOutput> soundCards() {
        List<SoundOutput> cards = new ArrayList<>();
        CARD.matcher(text(root.resolve("proc/asound/cards")))
                .results()
                .forEach(card -> list(root.resolve("dev/snd")).stream()
                        .filter(node -> String.valueOf(node.getFileName()).matches("pcmC" + card.group(1) + "D\\d+p"))
                        .findFirst()
                        .ifPresent(node -> cards.add(new SoundOutput(card.group(2), card.group(3), obstacle(node)))));
        return cards;
    }

    /** The end of a message about a port that is not there. */
    public String suggestion() {
        List<SerialDevice> ports = ports();
        return ports.isEmpty()
                ? "this machine has no serial ports; is the adapter plugged in?"
                : ports.stream()
                        .limit(SUGGESTED)
                        .map(port -> port.path() + " (" + port.chip() + ")")
                        .collect(Collectors.joining(", ", "the ports that exist are ", "; ryry ports says more"));
    }

    /** Why this user may not read and write the device, with the cure. */
    static Optional<String> obstacle(Path device) {
        if (Files.isReadable(device) && Files.isWritable(device)) {
            return Optional.empty();
        }
        try {
            PosixFileAttributes owner = Files.readAttributes(device, PosixFileAttributes.class);
            String group = owner.group().getName();
            return Optional.of(
                    owner.permissions().contains(PosixFilePermission.GROUP_WRITE) && !group.equals("root")
                            ? "permission denied; run sudo usermod -aG " + group + " $USER, and log in again"
                            : "permission denied; only " + owner.owner().getName() + " may open it");
        } catch (IOException e) {
            return Optional.of("permission denied");
        }
    }

    /** A transmitter holds a lock on its port. The kernel lists it as file system and inode, as in 00:05:417. */
    boolean isLocked(Path device) {
        try {
            Map<String, Object> file = Files.readAttributes(device, "unix:dev,ino");
            long disk = (Long) Objects.requireNonNull(file.get("dev"));
            String name = " %02x:%02x:%s "
                    .formatted((disk >> 8) & 0xFFF, (disk & 0xFF) | ((disk >> 12) & 0xFFF00), file.get("ino"));
            return text(root.resolve("proc/locks")).contains(name);
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    static boolean isSameDevice(String one, String other) {
        try {
            return Files.isSameFile(Path.of(one), Path.of(other));
        } catch (IOException absent) {
            return false;
        }
    }

    private List<String> stableNames(String tty) throws IOException {
        List<String> names = new ArrayList<>();
        for (String folder : List.of("dev/serial/by-id", "dev/serial/by-path")) {
            for (Path link : list(root.resolve(folder))) {
                if (Files.isSymbolicLink(link) && Files.readSymbolicLink(link).endsWith(tty)) {
                    names.add("/" + folder + "/" + link.getFileName());
                }
            }
        }
        return names;
    }

    /** The USB device is a folder or two above its port. */
    private static String product(Path port) {
        return Stream.iterate(port, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve("idVendor")))
                .findFirst()
                .map(usb -> (text(usb.resolve("manufacturer")) + " " + text(usb.resolve("product"))).strip() + " [USB "
                        + text(usb.resolve("idVendor")) + ":" + text(usb.resolve("idProduct")) + "]")
                .map(name -> Printable.line(name.strip()))
                .orElse("");
    }

    /** In the order in which people count, so ttyUSB2 is before ttyUSB10. */
    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted(Comparator.comparing(
                                    (Path entry) -> entry.toString().replaceFirst("\\d+$", ""))
                            .thenComparingInt(entry -> entry.toString().length())
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException absent) {
            return List.of();
        }
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MAX_BYTES), UTF_8).strip();
        } catch (IOException absent) {
            return "";
        }
    }
}
