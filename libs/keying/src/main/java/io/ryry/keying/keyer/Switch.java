package io.ryry.keying.keyer;

import io.ryry.keying.serial.SerialPort;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** PTT, a motor relay or a Morse key. Any thread may throw it. */
public interface Switch {
    Switch NONE = on -> {};

    void set(boolean on) throws IOException;

    static Switch on(@Nullable SerialPort port, SerialPort.@Nullable Wire wire, boolean inverted) {
        return port == null || wire == null ? NONE : on -> port.set(wire, on != inverted);
    }
}
