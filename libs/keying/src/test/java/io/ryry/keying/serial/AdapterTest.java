package io.ryry.keying.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdapterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "ch341-uart, '', CH340",
        "ftdi_sio, '', FTDI",
        "uart-pl011, ctrl/port, PL011",
        "bcm2835-aux-uart, ctrl/port, MINI_UART",
        "cp210x, '', OTHER"
    })
    void theDriverIsFoundInSysfs(String driver, String below, Adapter expected) throws IOException {
        Path device = Files.createDirectories(folder.resolve("devices/chip"));
        Files.createSymbolicLink(device.resolve("driver"), Path.of("../../bus/drivers", driver));
        for (String name : below.isEmpty() ? new String[0] : below.split("/", -1)) {
            device = Files.createDirectory(device.resolve(name));
            Files.createSymbolicLink(device.resolve("driver"), Path.of("../../bus/drivers", name));
        }
        Path tty = Files.createDirectories(device.resolve("tty/ttyX0"));
        Files.createSymbolicLink(tty.resolve("device"), Path.of("../.."));

        assertThat(Adapter.describedAt(tty)).isEqualTo(expected);
        assertThat(Adapter.behind(folder.resolve("absent"))).isEqualTo(Adapter.OTHER);
    }
}
