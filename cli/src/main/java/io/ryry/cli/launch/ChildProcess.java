package io.ryry.cli.launch;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One part's process, and the ones that replace it. */
final class ChildProcess {
    private static final Duration STEADY = Duration.ofSeconds(20);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    private static final long LAST_OUTPUT_MS = 1_000;

    private final StationProcess part;
    private final ProcessBuilder command;
    private final RollingLog log;
    private @Nullable Process process;
    private @Nullable Thread pump;
    private long startedNanos;
    private int earlyDeaths;

    ChildProcess(StationProcess part, ProcessBuilder command, RollingLog log) {
        this.part = part;
        this.command = command;
        this.log = log;
    }

    StationProcess part() {
        return part;
    }

    /** The child's standard input stays open: its closing tells the child that the launcher has gone. */
    Process start() throws IOException {
        Process started = command.start();
        process = started;
        startedNanos = System.nanoTime();
        pump = new Thread(
                () -> {
                    try {
                        log.drain(started.getInputStream());
                    } catch (IOException e) {
                        started.toHandle().destroy();
                    }
                },
                part + "-log");
        pump.setDaemon(true);
        pump.start();
        return started;
    }

    boolean isAlive() {
        return process != null && process.isAlive();
    }

    @Nullable
    Long pid() {
        return process == null ? null : process.pid();
    }

    /** How the process ended, for a child that is not alive. */
    String ending() throws InterruptedException {
        if (pump != null) {
            pump.join(LAST_OUTPUT_MS);
        }
        int status = process == null ? 0 : process.exitValue();
        String how = status > 128
                ? "was ended by signal " + (status - 128)
                : "ended with status " + status + ": " + log.lastWords();
        return part + " " + how + " (see " + log.file() + ")";
    }

    /** Call once for each death. */
    Duration pauseBeforeRestart() {
        earlyDeaths = System.nanoTime() - startedNanos < STEADY.toNanos() ? earlyDeaths + 1 : 0;
        return pauseAfter(earlyDeaths);
    }

    /** None at first, then doubling, so that a part which cannot run does not hog the machine. */
    static Duration pauseAfter(int earlyDeaths) {
        Duration pause = earlyDeaths < 2 ? Duration.ZERO : Duration.ofSeconds(1L << Math.min(earlyDeaths - 2, 10));
        return pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE;
    }

    /** Sends SIGTERM through the handle, which leaves the pipes open for the child's last lines. */
    void askToStop() {
        if (process != null) {
            process.toHandle().destroy();
        }
    }

    void awaitOrKill(Duration patience) throws InterruptedException {
        if (process != null && !process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
            process.destroyForcibly().waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
        }
    }
}
