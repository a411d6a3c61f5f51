package io.ryry.keying.serial;

import java.io.IOException;

/** Opens serial ports. Tests put simulated ones in their place. */
public interface PortOpener {
    PortOpener REAL = LinuxSerialPort::open;

    /** Opens the port with its lines at rest. */
    SerialPort open(String path, Wiring wiring) throws IOException;
}
