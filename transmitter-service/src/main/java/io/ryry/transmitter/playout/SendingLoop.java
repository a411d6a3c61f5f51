package io.ryry.transmitter.playout;

import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.Time;
import io.ryry.transmitter.identification.Identification;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.order.QueueSender;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.terminal.MenuSender;
import io.ryry.transmitter.terminal.TerminalSender;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The work of a transmitter's sending thread, in steps of at most one line. Whatever goes wrong in one unkeys. */
final class SendingLoop {
    private static final Logger LOG = Logger.getLogger(SendingLoop.class);
    private static final double OFF_AIR_TICK = 0.25;

    private final String id;
    private final TransmitSequencer sequencer;
    private final Interlock interlock;
    private final AirTimeGuard guard;
    private final Identification identification;
    private final TerminalSender terminal;
    private final QueueSender queueSender;
    private final FormatChoice formats;
    private final MenuSender menu;
    private final Journal journal;
    private final Time time;
    private @Nullable String reported;

    SendingLoop(
            String id,
            TransmitSequencer sequencer,
            Interlock interlock,
            AirTimeGuard guard,
            Identification identification,
            TerminalSender terminal,
            QueueSender queueSender,
            FormatChoice formats,
            MenuSender menu,
            Journal journal,
            Time time) {
        this.id = id;
        this.sequencer = sequencer;
        this.interlock = interlock;
        this.guard = guard;
        this.identification = identification;
        this.terminal = terminal;
        this.queueSender = queueSender;
        this.formats = formats;
        this.menu = menu;
        this.journal = journal;
        this.time = time;
    }

    void step(BooleanSupplier enabled) {
        try {
            if (sequencer.open()) {
                report(null);
                menu.keyboard().use(formats.current().page());
                sequencer.tend(menu.keyboard());
                play(enabled);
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
    }

    private void play(BooleanSupplier enabled) throws IOException {
        if (interlock.stopped()) {
            holdOff("emergency stop");
        } else if (!enabled.getAsBoolean()) {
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
        journal.log(AsRun.Kind.EVENT, problem == null ? "ready again" : "fault", null, problem);
    }
}
