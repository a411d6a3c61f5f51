package io.ryry.cli.setup;

import io.ryry.keying.serial.Adapter;
import java.util.List;
import java.util.Optional;

/**
 * A serial port as Linux describes it.
 *
 * @param stableNames names that stay with the adapter, or else with its socket, when ports are numbered anew
 * @param product what a USB adapter calls itself; empty for any other port
 * @param obstacle why this user cannot open it
 * @param busy whether a station or another program has it locked
 * @param console whether Linux writes its own messages to it
 */
public record SerialDevice(
        String path,
        List<String> stableNames,
        String driver,
        String product,
        Adapter adapter,
        Optional<String> obstacle,
        boolean busy,
        boolean console) {

    /** The name to write in station.yaml. */
    public String bestName() {
        return stableNames.isEmpty() ? path : stableNames.get(0);
    }

    public String chip() {
        return switch (adapter) {
            case CH340 -> "CH340";
            case FTDI -> "FTDI";
            case PL011 -> "Raspberry Pi UART (PL011)";
            case MINI_UART -> "Raspberry Pi mini UART";
            case OTHER ->
                switch (driver) {
                    case "cp210x" -> "CP210x";
                    case "pl2303" -> "PL2303";
                    case "cdc_acm" -> "USB board or modem";
                    default -> is16550() ? "16550 UART" : "unknown chip";
                };
        };
    }

    /** Whether the chip's own UART cannot send five-bit codes this slowly, whatever Linux says. */
    public boolean needsSoftwareKeyer(double baud) {
        return switch (driver) {
            case "cp210x" -> true;
            case "pl2303" -> baud < 75;
            default -> adapter == Adapter.FTDI;
        };
    }

    /** What Baudot at 45.45 baud takes. The facts are those of docs/reference/wiring.md. */
    public String settings() {
        return switch (adapter) {
            case CH340 -> "none are needed; if an old one prints garbage, set eight-bit: true";
            case FTDI -> "keyer: software, since the chip has neither five bits nor so slow a speed";
            case PL011 -> "none are needed";
            case MINI_UART -> "it cannot send Baudot; use the Pi's full UART, /dev/ttyAMA0";
            case OTHER ->
                switch (driver) {
                    case "cp210x" -> "keyer: software, or port-baud: 600 on a CP2102 in which 600 is aliased to 45";
                    case "pl2303" -> "keyer: software below 75 baud";
                    case "cdc_acm" -> "keyer: tinyfsk, if it is a board that runs TinyFSK";
                    default -> is16550() ? "none are needed" : "try none; if the port refuses, set keyer: software";
                };
        };
    }

    private boolean is16550() {
        return driver.equals("serial") || driver.contains("8250") || driver.equals("parport_serial");
    }
}
