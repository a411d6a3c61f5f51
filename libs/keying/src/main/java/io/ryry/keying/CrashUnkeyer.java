package io.ryry.keying;

import io.ryry.keying.keyer.Rigctld;
import io.ryry.keying.keyer.Switch;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.serial.PortOpener;
import io.ryry.keying.serial.SerialPort;
import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.serial.Wiring;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * The program that {@link CrashGuard} runs. It waits until its standard input closes, which the kernel does however the
 * service dies, and then unkeys every radio in its arguments. A byte on the input says that this is not needed.
 */
final class CrashUnkeyer {
    /** A service that is started again unkeys for itself, and must not be cut off once it sends. */
    private static final long TRYING_NANOS = 3_000_000_000L;

    private static final long PAUSE_NANOS = 50_000_000;
    private static final String RIGCTLD = "rigctld";

    /** The word for a port, after which comes the command for its board, if it has one, in hexadecimal. */
    private static final String PORT = "port:";

    private CrashUnkeyer() {}

    /** Three words for each thing that it takes a command to unkey. */
    static List<String> arguments(TransmitterConfig config) {
        List<String> words = new ArrayList<>();
        PttConfig ptt = config.ptt();
        if (ptt.by() == PttConfig.By.RIGCTLD) {
            words.addAll(List.of(RIGCTLD, ptt.rigctldHost(), String.valueOf(ptt.rigctldPort())));
        }
        byte[] command = Keyers.profile(config).unkeyCommand();
        if (command.length > 0 || ptt.inverted()) {
            for (String port : config.keyer().ports()) {
                words.addAll(List.of(
                        PORT + HexFormat.of().formatHex(command),
                        port,
                        ptt.inverted() ? ptt.by().name() : ""));
            }
        }
        return words;
    }

    public static void main(String[] args) throws IOException {
        List<Thread> radios = new ArrayList<>();
        for (int i = 0; i + 2 < args.length; i += 3) {
            Attempts.Step unkey = unkeying(args[i], args[i + 1], args[i + 2]);
            String name = args[i + 1];
            radios.add(new Thread(() -> persist(unkey, name)));
        }
        if (System.in.read() < 0) {
            radios.forEach(Thread::start);
        }
    }

    private static Attempts.Step unkeying(String kind, String where, String detail) {
        if (kind.equals(RIGCTLD)) {
            Rigctld daemon = new Rigctld(where, Integer.parseInt(detail), PttConfig.RigctldPtt.PLAIN);
            return () -> daemon.set(false);
        }
        byte[] command = HexFormat.of().parseHex(kind.substring(PORT.length()));
        Wiring wiring = new Wiring(
                detail.isEmpty() ? null : Wire.valueOf(detail), null, null, !detail.isEmpty(), command.length > 0);
        // This opens nothing, but loads the native code while there is time and disk space for that.
        try {
            Attempts.quietly(() -> PortOpener.REAL.open("", wiring).close());
        } catch (LinkageError e) {
            // The radios on rigctld need no native code, and keep their guard.
            System.err.println("The crash guard will not be able to unkey " + where + ": " + e);
        }
        return () -> {
            SerialPort port = PortOpener.REAL.open(where, wiring);
            try {
                Switch.on(port, wiring.ptt(), true).set(false);
                if (wiring.ownPtt()) {
                    Attempts.quietly(port::discardOutput);
                    for (byte next : command) {
                        if (!port.write(next)) {
                            throw new IOException("the board's port takes no data");
                        }
                    }
                    port.drain();
                }
            } finally {
                port.close();
            }
        };
    }

    private static void persist(Attempts.Step unkey, String name) {
        long limit = System.nanoTime() + TRYING_NANOS;
        while (true) {
            try {
                unkey.run();
                System.err.println("The transmitter service has died; its guard has unkeyed " + name);
                return;
            } catch (IOException e) {
                if (System.nanoTime() > limit) {
                    System.err.println(
                            "The transmitter service has died, and THE RADIO MAY STILL BE KEYED: " + e.getMessage());
                    return;
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
