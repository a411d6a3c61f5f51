package io.ryry.transmitter.playout;

import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.Time;
import io.ryry.keying.safety.Watchdog;
import io.ryry.transmitter.identification.Identification;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.order.QueueSender;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.KeyDownHistory;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.terminal.MenuSender;
import io.ryry.transmitter.terminal.TerminalSender;
import io.ryry.transmitter.text.FormatChoice;
import java.io.IOException;
import java.util.Objects;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The work of a transmitter's sending thread, in steps of at most one line. Whatever goes wrong in one unkeys. */
final class SendingLoop {
    private static final Logger LOG = Logger.getLogger(SendingLoop.class);
    private static final double OFF_AIR_TICK = 0.25;

    private final String id;
    private final TransmitSequencer sequencer;
    private final Interlock interlock;
    private final Watchdog watchdog;
    private final KeyDownHistory history;
    private final OperatorControls controls;
    private final Wakeup wake;
    private final AirTimeGuard guard;
    private final Identification identification;
    private final TerminalSender terminal;
    private final QueueSender queueSender;
    private final FormatChoice formats;
    private final MenuSender menu;
    private final AsRunLog log;
    private final Time time;
    private @Nullable String reported;
    private volatile boolean retiring;
    private volatile boolean closed;

    SendingLoop(
            String id,
            Transmitter.Line line,
            Transmitter.Inputs inputs,
            TerminalSender terminal,
            QueueSender queueSender,
            Wakeup wake,
            AsRunLog log,
            Time time) {
        this.id = id;
        this.sequencer = line.sequencer();
        this.interlock = line.interlock();
        this.watchdog = line.watchdog();
        this.history = line.history();
        this.guard = line.guard();
        this.identification = line.identification();
        this.controls = inputs.controls();
        this.formats = inputs.formats();
        this.menu = inputs.menu();
        this.terminal = terminal;
        this.queueSender = queueSender;
        this.wake = wake;
        this.log = log;
        this.time = time;
    }

    void runsOn(Thread thread) {
        wake.reaches(thread);
    }

    /** Goes off the air at the end of the line, as when disabled. For any thread. */
    void retire() {
        retiring = true;
        wake.run();
    }

    /** Not while an unkey is unconfirmed, since only this transmitter would go on trying. */
    boolean mayRetire() {
        return retiring && !interlock.limiter().keyed();
    }

    /** For any thread. */
    boolean isHung() {
        return !closed && watchdog.senderHung();
    }

    void closePorts() {
        sequencer.close();
        history.save();
        closed = true;
    }

    /** Sends at most one line, or waits a moment. */
    void step() {
        watchdog.senderStepped();
        try {
            if (sequencer.open()) {
                report(null);
                menu.keyboard().use(formats.current().page());
                sequencer.tend(menu.keyboard());
                play();
            } else {
                holdOff("the port is away");
            }
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            boolean fault = sequencer.fail(e);
            guard.wasCut();
            if (fault) {
                report(sequencer.problem());
            }
            if (!(e instanceof IOException)) {
                LOG.error(id + " failed while sending", e);
            }
            holdOff(String.valueOf(e.getMessage()));
        }
        history.save();
    }

    private void play() throws IOException {
        if (interlock.stopped()) {
            holdOff("emergency stop");
        } else if (!controls.enabled() || retiring) {
            if (guard.state() == TransmitterState.MENU) {
                guard.startLine();
            }
            if (sequencer.keyed() && identification.owed()) {
                guard.identify();
            }
            guard.fallSilent();
            holdOff("disabled");
        } else if (identification.isRequested()) {
            guard.identify();
        } else {
            boolean givingWay = terminal.isWanted() && queueSender.breakOff();
            if (givingWay || terminal.play(formats.current())) {
                menu.end("an operator began to type");
            } else if (!menu.play(formats.current())) {
                queueSender.play();
            }
        }
    }

    /** Nothing asked for now may key the transmitter by surprise later. */
    private void holdOff(String reason) {
        terminal.end(reason);
        menu.end(reason);
        identification.cancelRequest();
        time.pause(OFF_AIR_TICK);
    }

    private void report(@Nullable String problem) {
        if (Objects.equals(problem, reported)) {
            return;
        }
        reported = problem;
        if (problem == null) {
            LOG.infof("%s is ready again", id);
        } else {
            LOG.warnf("%s: %s", id, problem);
        }
        log.event(problem == null ? "ready again" : "fault", problem);
    }
}
