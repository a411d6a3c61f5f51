package io.ryry.transmitter.line;

import java.io.IOException;

/** Opens serial ports. Tests put simulated ones in their place. */
public interface Devices {
    Devices REAL = LinuxSerialPort::open;

    /** Opens the port with its lines at rest. */
    SerialPort open(String path, Wiring wiring) throws IOException;
}
