package io.ryry.transmitter.playout;

import io.ryry.keying.safety.Time;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.order.QueueSender;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.terminal.TerminalSender;
import java.io.IOException;
import java.util.Objects;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The work of a transmitter's sending thread, in steps of at most one line. Whatever goes wrong in one unkeys. */
final class SendingLoop {
    private static final Logger LOG = Logger.getLogger(SendingLoop.class);
    private static final double OFF_AIR_TICK = 0.25;

    private final String id;
    private final Transmitter.Line line;
    private final Transmitter.Inputs inputs;
    private final Wakeup wake;
    private final TerminalSender terminal;
    private final QueueSender queueSender;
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
        this.line = line;
        this.inputs = inputs;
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
        return retiring && !line.interlock().limiter().keyed();
    }

    /** For any thread. */
    boolean isHung() {
        return !closed && line.watchdog().senderHung();
    }

    void closePorts() {
        line.sequencer().close();
        line.history().save();
        closed = true;
    }

    /** Sends at most one line, or waits a moment. */
    void step() {
        line.watchdog().senderStepped();
        try {
            if (line.sequencer().open()) {
                report(null);
                inputs.menu().keyboard().use(inputs.formats().current().page());
                line.sequencer().tend(inputs.menu().keyboard());
                play();
            } else {
                holdOff("the port is away");
            }
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            boolean fault = line.sequencer().fail(e);
            line.guard().wasCut();
            if (fault) {
                report(line.sequencer().problem());
            }
            if (!(e instanceof IOException)) {
                LOG.error(id + " failed while sending", e);
            }
            holdOff(String.valueOf(e.getMessage()));
        }
        line.history().save();
    }

    private void play() throws IOException {
        if (line.interlock().stopped()) {
            holdOff("emergency stop");
        } else if (!inputs.controls().enabled() || retiring) {
            if (line.guard().state() == TransmitterState.MENU) {
                line.guard().startLine();
            }
            if (line.sequencer().keyed() && line.identification().owed()) {
                line.guard().identify();
            }
            line.guard().fallSilent();
            holdOff("disabled");
        } else if (line.identification().isRequested()) {
            line.guard().identify();
        } else {
            boolean givingWay = terminal.isWanted() && queueSender.breakOff();
            if (givingWay || terminal.play(inputs.formats().current())) {
                inputs.menu().end("an operator began to type");
            } else if (!inputs.menu().play(inputs.formats().current())) {
                queueSender.play();
            }
        }
    }

    /** Nothing asked for now may key the transmitter by surprise later. */
    private void holdOff(String reason) {
        terminal.end(reason);
        inputs.menu().end(reason);
        line.identification().cancelRequest();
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
