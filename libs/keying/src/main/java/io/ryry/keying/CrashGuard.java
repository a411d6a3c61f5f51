package io.ryry.keying;

import com.sun.jna.Native;
import io.ryry.input.Printable;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.serial.Wiring;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Decoder;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second, small process that unkeys when this one is killed. It runs only for radios that the kernel does not
 * unkey by closing their port: those on rigctld, on TinyFSK, or with inverted PTT. Thread-safe.
 */
public final class CrashGuard {
    /** It must outlive the signals that a terminal or systemd sends to all of a service's processes. */
    private static final List<String> DETACHED =
            List.of("/bin/sh", "-c", "trap '' INT HUP TERM; exec $(command -v setsid) \"$@\"", "ryry-guard");

    private static final List<String> SMALL_JVM =
            List.of("-Xint", "-Xrs", "-Xms2m", "-Xmx12m", "-Xss512k", "-XX:+UseSerialGC", "-XX:-UsePerfData");

    private List<String> radios;
    private @Nullable Process process;
    private boolean dismissed;

    public CrashGuard(List<TransmitterConfig> transmitters) {
        radios = radios(transmitters);
    }

    /** Changes the radios that are guarded. One that stays in the list is never without a guard. */
    public synchronized void follow(List<TransmitterConfig> transmitters) throws IOException {
        List<String> wanted = radios(transmitters);
        if (!wanted.equals(radios)) {
            Process former = process;
            radios = wanted;
            process = null;
            try {
                keepRunning();
            } finally {
                sendAway(former);
            }
        }
    }

    private static List<String> radios(List<TransmitterConfig> transmitters) {
        return transmitters.stream()
                .filter(Wiring::staysKeyedInACrash)
                .flatMap(config -> CrashUnkeyer.arguments(config).stream())
                .toList();
    }

    /** Starts the process if it is needed and not running. Returns false if it had been started, and has died. */
    public synchronized boolean keepRunning() throws IOException {
        if (radios.isEmpty() || dismissed || (process != null && process.isAlive())) {
            return true;
        }
        boolean first = process == null;
        List<String> command = new ArrayList<>(DETACHED);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(SMALL_JVM);
        command.addAll(List.of(
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-cp",
                classPath(),
                CrashUnkeyer.class.getName()));
        command.addAll(radios);
        process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return first;
    }

    /** At an orderly end. Unless every radio is known to be unkeyed, the guard still has its turn. */
    public synchronized void dismiss(boolean allUnkeyed) {
        dismissed = true;
        if (allUnkeyed) {
            sendAway(process);
        }
    }

    private static void sendAway(@Nullable Process running) {
        if (running != null) {
            Attempts.quietly(() -> {
                running.getOutputStream().write('.');
                running.getOutputStream().close();
            });
        }
    }

    private static String classPath() {
        String libraries = Stream.of(
                        CrashGuard.class,
                        PttConfig.class,
                        Printable.class,
                        LineFormat.class,
                        Decoder.class,
                        Native.class)
                .map(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().toString())
                .map(url -> Path.of(URI.create(url.replaceAll("^jar:|!/$", ""))).toString())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
        // With a class archive, a class comes from a jar that holds only a part of its library.
        return System.getProperty("java.class.path") + File.pathSeparator + libraries;
    }
}
