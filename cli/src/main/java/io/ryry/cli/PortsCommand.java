package io.ryry.cli;

import io.ryry.cli.setup.Hardware;
import io.ryry.cli.setup.SerialDevice;
import io.ryry.input.Printable;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "ports", description = "Lists the serial ports and sound cards, without opening any.")
final class PortsCommand extends Subcommand implements Runnable {
    @Option(names = "--root", paramLabel = "DIR", description = "Look in DIR/sys, DIR/dev and DIR/proc (default: /).")
    Path root = Hardware.THIS_MACHINE.root();

    @Override
    public void run() {
        Hardware hardware = new Hardware(root);
        List<SerialDevice> ports = hardware.ports();
        if (ports.isEmpty()) {
            out().printf("No serial ports were found. Plug the adapter in; a container must be given its device.%n%n");
        }
        ports.forEach(this::print);
        List<Hardware.SoundOutput> cards = hardware.soundCards();
        if (cards.isEmpty()) {
            out().println("No sound cards were found.");
        }
        for (Hardware.SoundOutput card : cards) {
            out().println("Sound card " + Printable.line(card.id()));
            row("Name", card.name());
            row("Access", card.obstacle().orElse("you may use it"));
            row("Settings", "keyer: sound-card, sound-card: " + card.id());
            out().println();
        }
    }

    private void print(SerialDevice port) {
        out().println(Printable.line(port.path()));
        port.stableNames().forEach(name -> row("Stable name", name));
        row("Chip", port.chip() + (port.driver().isEmpty() ? "" : ", driver " + port.driver()));
        if (!port.product().isEmpty()) {
            row("Product", port.product());
        }
        row(
                "Access",
                port.obstacle().orElse(port.busy() ? "in use by a station or another program" : "you may use it"));
        row("Settings", port.settings());
        if (port.console()) {
            row("Note", "it is the Linux console, so boot messages and a login prompt go out on it");
        }
        out().println();
    }

    private void row(String label, String text) {
        out().printf("  %-12s %s%n", label, Printable.line(text));
    }
}
