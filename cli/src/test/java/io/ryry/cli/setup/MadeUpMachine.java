package io.ryry.cli.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The /sys, /dev and /proc of a computer with several adapters, laid out as Linux does it. */
public final class MadeUpMachine {
    public static final String FTDI = "/dev/serial/by-id/usb-FTDI_FT232R_SAMPLE1-if00-port0";

    private final Path root;

    private MadeUpMachine(Path root) {
        this.root = root;
    }

    public static Hardware in(Path root) throws IOException {
        MadeUpMachine machine = new MadeUpMachine(root);
        machine.usb("ttyUSB0", "1-1", "ftdi_sio", "0403", "FT232R USB UART");
        machine.usb("ttyUSB2", "1-2", "ch341-uart", "1a86", "USB\u001B[2J Serial");
        machine.usb("ttyUSB10", "1-3", "pl2303", "067b", "USB-Serial Controller");
        Files.delete(root.resolve("dev/ttyUSB10"));
        machine.link(FTDI.substring(1), "../../ttyUSB0");
        machine.link("dev/serial/by-path/pci-0000:00:14.0-usb-0:1:1.0-port0", "../../ttyUSB0");
        machine.builtIn("ttyS0", "4");
        machine.builtIn("ttyS1", "0");
        machine.file("sys/class/tty/tty1/dev", "4:1");
        machine.file("sys/class/tty/console/active", "tty0 ttyS0");
        machine.file("proc/asound/cards", """
                 0 [Camera         ]: USB-Audio - Sample Camera
                                      Sample Camera at usb-0000:00:14.0-4, high speed
                 1 [CODEC          ]: USB-Audio - USB Audio CODEC
                                      USB Audio CODEC at usb-0000:00:14.0-5, full speed
                """);
        machine.file("dev/snd/pcmC0D0c", "");
        machine.file("dev/snd/pcmC1D0p", "");
        return new Hardware(root);
    }

    private void usb(String name, String socket, String driver, String vendor, String product) throws IOException {
        String device = "sys/devices/usb1/" + socket;
        file(device + "/idVendor", vendor);
        file(device + "/idProduct", "6001");
        file(device + "/product", product);
        String port = device + "/" + socket + ":1.0/" + name;
        link(port + "/driver", "../bus/usb-serial/drivers/" + driver);
        tty(name, port);
    }

    private void builtIn(String name, String type) throws IOException {
        String uart = "sys/devices/pnp0/" + name;
        link(uart + "/driver", "../bus/pnp/drivers/serial");
        link(uart + "/0/driver", "../bus/serial-base/drivers/ctrl");
        link(uart + "/0/0/driver", "../bus/serial-base/drivers/port");
        tty(name, uart + "/0/0");
        file("sys/class/tty/" + name + "/type", type);
    }

    private void tty(String name, String device) throws IOException {
        link(device + "/tty/" + name + "/device", "../..");
        link("sys/class/tty/" + name, root.resolve(device + "/tty/" + name).toString());
        file("dev/" + name, "");
    }

    private void file(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text + "\n");
    }

    private void link(String name, String target) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.createSymbolicLink(root.resolve(name), Path.of(target));
    }
}
