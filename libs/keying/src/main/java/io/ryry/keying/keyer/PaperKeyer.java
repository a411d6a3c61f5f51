package io.ryry.keying.keyer;

import io.ryry.keying.safety.Interlock;
import io.ryry.keying.serial.SerialPort;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Sitor;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Takes the time that the line would, and touches no hardware. */
public record PaperKeyer(Interlock interlock) implements SynchronousKeyer {
    @Override
    public void send(LineFormat format, byte[] codes, IntConsumer sent) throws IOException {
        pace(codes, format.signal().seconds(codes), sent);
    }

    @Override
    public void sendSignals(LineFormat format, byte[] signals, IntConsumer sent) throws IOException {
        pace(signals, signals.length * Sitor.BITS / format.signal().baud(), sent);
    }

    private void pace(byte[] codes, double seconds, IntConsumer sent) throws IOException {
        double start = interlock.now();
        for (int i = 0; i < codes.length; i++) {
            sent.accept(codes[i]);
            interlock.waitUntil(start + seconds * (i + 1) / codes.length);
        }
    }

    @Override
    public void idle(LineFormat format, double seconds) throws IOException {
        interlock.waitFor(seconds);
    }

    public record Profile(TransmitterConfig config) implements KeyerProfile {
        @Override
        public Keyer open(@Nullable SerialPort port, Interlock interlock) {
            return new SitorKeyer(new PaperKeyer(interlock), interlock);
        }
    }
}
