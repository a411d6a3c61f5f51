package io.ryry.keying.serial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What is known of the chip behind a port, where Linux would accept a setting that the chip does not obey. */
public enum Adapter {
    /** Linux asks it for two stop bits, and for no rate under 46. */
    CH340(46, 5, "ch341-uart", "ch341", "ch34x", "usb_ch341"),
    FTDI(184, 7, "ftdi_sio"),
    /** A Raspberry Pi's full UART. At its usual 48 MHz the divisor for a rate under 46 overflows. */
    PL011(46, 5, "uart-pl011", "pl011-axi"),
    /** A Raspberry Pi's mini UART, whose slowest rate depends on the core's clock. */
    MINI_UART(476, 7, "bcm2835-aux-uart"),
    OTHER(1, 5);

    private final int slowestBaud;
    private final int fewestBits;
    private final String drivers;

    Adapter(int slowestBaud, int fewestBits, String... drivers) {
        this.slowestBaud = slowestBaud;
        this.fewestBits = fewestBits;
        this.drivers = " " + String.join(" ", drivers) + " ";
    }

    /** Opens nothing. It goes by the device's number, since a container may give the device any name. */
    public static Adapter behind(Path device) {
        try {
            long number = (Long) Files.getAttribute(device, "unix:rdev");
            return describedAt(Path.of(
                    "/sys/dev/char/" + ((number >> 8) & 0xFFF) + ":" + ((number & 0xFF) | ((number >> 12) & 0xFFF00))));
        } catch (IOException | UnsupportedOperationException e) {
            return OTHER;
        }
    }

    public static Adapter describedAt(Path sysfs) throws IOException {
        String driver = driverAt(sysfs);
        return Arrays.stream(values())
                .filter(adapter -> adapter.drivers.contains(" " + driver + " "))
                .findFirst()
                .orElse(OTHER);
    }

    /** Empty if there is none. Since Linux 6.5 a built-in UART's own driver is two folders above that of its port. */
    public static String driverAt(Path sysfs) throws IOException {
        for (Path folder = sysfs.resolve("device").toRealPath(); folder != null; folder = folder.getParent()) {
            Path link = folder.resolve("driver");
            String driver = Files.isSymbolicLink(link)
                    ? String.valueOf(Files.readSymbolicLink(link).getFileName())
                    : "port";
            if (!driver.equals("port") && !driver.equals("ctrl")) {
                return driver;
            }
        }
        return "";
    }

    /** The whole rate to ask for. 46 is as near to 45.45 as 45 is. */
    public int nearestBaud(double baud) {
        int whole = (int) Math.round(baud);
        return whole == slowestBaud - 1 ? slowestBaud : whole;
    }

    /** The stop bits that it sends when asked for more than one. */
    public double longStop(int dataBits) {
        return dataBits == 5 && this != CH340 && this != PL011 ? 1.5 : 2;
    }

    /** Why it cannot do this, and what to do instead. */
    public Optional<String> refusal(int baud, int dataBits) {
        if (baud < slowestBaud) {
            return Optional.of(this + " cannot go slower than " + slowestBaud + " baud, and is asked for " + baud + "; "
                    + (baud == slowestBaud - 1 ? "remove port-baud" : instead()));
        }
        return dataBits < fewestBits
                ? Optional.of(this + " cannot send " + dataBits + " data bits; set eight-bit: true, or " + instead())
                : Optional.empty();
    }

    private String instead() {
        return this == MINI_UART ? "use the Pi's full UART, /dev/ttyAMA0" : "use keyer: software or tinyfsk";
    }

    @Override
    public String toString() {
        return switch (this) {
            case CH340 -> "a CH340";
            case FTDI -> "an FTDI adapter";
            case PL011 -> "a Raspberry Pi's UART";
            case MINI_UART -> "a Raspberry Pi's mini UART";
            case OTHER -> "the adapter";
        };
    }
}
