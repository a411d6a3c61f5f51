package io.ryry.cli.setup;

import io.ryry.cli.setup.TestPattern.PatternLine;
import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.keying.CrashGuard;
import io.ryry.keying.Keyers;
import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.Time;
import io.ryry.keying.safety.Watchdog;
import io.ryry.keying.serial.PortOpener;
import io.ryry.keying.serial.Wiring;
import io.ryry.modem.LineFormat;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One test pattern on one transmitter, under the station's own sequencer, watchdog, limits and crash guard. */
public final class TestTransmission {
    public static final Duration LONGEST = Duration.ofMinutes(5);

    /** Beyond the planned time: for opening the port, a board that restarts, and a slow adapter. */
    private static final double SLACK = 30;

    private static final long CLOSING_MILLIS = 3000;

    private final TransmitterConfig config;
    private final Interlock interlock;
    private final TransmitSequencer sequencer;
    private final TestPattern pattern;
    private final List<PatternLine> lines = new ArrayList<>();
    private final List<PatternLine> callSign;
    private volatile boolean late;

    /**
     * Plans the test, and opens nothing yet.
     *
     * @param ptt whether the radio is to be keyed, which also has the call sign sent
     * @param length how long the text is to last; null for the pattern once
     */
    public TestTransmission(
            TransmitterConfig wanted, boolean ptt, @Nullable Duration length, PortOpener devices, Time time) {
        if (!ptt) {
            Keyers.profile(wanted).keysWithoutPtt().ifPresent(why -> {
                throw new BadInputException(why + ", so the test would go on the air; add --ptt if it may");
            });
        }
        config = ptt ? wanted : withoutPtt(wanted);
        LineFormat format = config.channel().format();
        KeyerProfile profile = Keyers.profile(config);
        interlock = new Interlock(time, config.limits());
        // The port is opened with its true wiring, since an inverted PTT must be held up even when it is not used.
        Wiring wiring = Wiring.of(wanted);
        sequencer = new TransmitSequencer(
                config, profile, profile, (path, unused) -> devices.open(path, wiring), interlock, () -> {});
        pattern = new TestPattern(format, profile);
        callSign = ptt ? pattern.lines(config.identify().text()) : List.of();
        lines.add(pattern.line(""));
        double room = Time.seconds(length == null ? LONGEST : length) - seconds();
        List<PatternLine> once = pattern.once();
        lines.addAll(length == null && TestPattern.seconds(once) <= room ? once : pattern.lasting(room));
        if (lines.size() == 1) {
            throw new BadOptionException("time", "is too short for any text at this speed");
        }
    }

    /** The air time of the text. */
    public double seconds() {
        return TestPattern.seconds(lines) + TestPattern.seconds(callSign);
    }

    /** Whether the software keyer was late enough to garble a character. */
    public boolean wasLate() {
        return late;
    }

    /** Sends on a thread of its own while this one is the watchdog. Ctrl-C unkeys at once. */
    public void run(Consumer<String> printed, Consumer<String> say) throws IOException, InterruptedException {
        CrashGuard guard = new CrashGuard(List.of(config));
        FutureTask<Boolean> sending = new FutureTask<>(() -> send(printed));
        Thread sender = new Thread(sending, "send");
        sender.setDaemon(true);
        Runnable end = () -> end(sender, guard, say);
        Thread onSignal = new Thread(end, "unkey");
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            guard.keepRunning();
            sender.start();
            if (!watch(sending)) {
                say.accept("the test was cut short by max-key-down or duty-cycle");
            }
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(onSignal);
                end.run();
            } catch (IllegalStateException endingAlready) {
                // The hook has the last word, and the process ends with it.
                Thread.sleep(Long.MAX_VALUE);
            }
        }
    }

    private boolean watch(FutureTask<Boolean> sending) throws IOException, InterruptedException {
        Watchdog watchdog = new Watchdog(interlock, config);
        PttConfig ptt = config.ptt();
        double deadline = interlock.now()
                + seconds()
                + Time.seconds(ptt.spinUp().plus(ptt.lead()).plus(ptt.tail()))
                + SLACK;
        while (interlock.now() < deadline) {
            try {
                return sending.get((long) (Watchdog.PERIOD * 1000), TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillSending) {
                watchdog.check();
            } catch (ExecutionException e) {
                throw new IOException(
                        String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()), e);
            }
        }
        throw new IOException("the port does not take the text, so the test was ended");
    }

    /** Says whether the limits allowed all of it. */
    boolean send(Consumer<String> printed) throws IOException {
        try {
            sequencer.open();
            sequencer.tune(0, config.channel().format());
            sequencer.key();
            int sent = 0;
            while (sent < lines.size() && sequencer.allows(lines.get(sent).seconds() + TestPattern.seconds(callSign))) {
                send(lines.get(sent++), printed);
            }
            for (PatternLine line : callSign) {
                send(line, printed);
            }
            sequencer.unkey();
            return sent == lines.size();
        } catch (IOException | RuntimeException e) {
            sequencer.fail(e);
            throw e;
        } finally {
            sequencer.close();
        }
    }

    private void send(PatternLine line, Consumer<String> printed) throws IOException {
        if (!line.text().isEmpty()) {
            printed.accept(line.text());
        }
        if (sequencer.send(pattern.codes(line.text()), code -> {}) > 0) {
            late = true;
        }
        sequencer.tend(typed -> {});
    }

    private void end(Thread sender, CrashGuard guard, Consumer<String> say) {
        interlock.end();
        try {
            sender.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        boolean keyed = interlock.limiter().keyed() && sequencer.mayBeKeyed();
        guard.dismiss(!keyed);
        if (keyed
                && (config.ptt().by() != PttConfig.By.NONE
                        || sequencer.profile().keysWithoutPtt().isPresent())) {
            say.accept("THE RADIO MAY STILL BE KEYED");
        }
    }

    private static TransmitterConfig withoutPtt(TransmitterConfig config) {
        PttConfig ptt = config.ptt();
        return new TransmitterConfig(
                config.id(),
                config.channel(),
                config.keyer(),
                new PttConfig(
                        PttConfig.By.NONE,
                        false,
                        ptt.rigctldHost(),
                        ptt.rigctldPort(),
                        ptt.lead(),
                        ptt.tail(),
                        ptt.motor(),
                        ptt.spinUp(),
                        ptt.motorHold()),
                config.limits(),
                config.identify(),
                config.playout());
    }
}
