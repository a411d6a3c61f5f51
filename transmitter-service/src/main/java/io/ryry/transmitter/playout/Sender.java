package io.ryry.transmitter.playout;

import io.ryry.transmitter.line.Line;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The work of a transmitter's sending thread, in steps of at most one line. Whatever goes wrong in one unkeys. */
final class Sender {
    private static final Logger LOG = Logger.getLogger(Sender.class);
    private static final double OFF_AIR_TICK = 0.25;

    private final Parts parts;
    private final Line line;
    private final BooleanSupplier enabled;
    private final Air air;
    private final Terminal terminal;
    private final Programme programme;
    private @Nullable String reported;

    Sender(Parts parts, Supplier<Plan> plan, BooleanSupplier enabled) {
        this.parts = parts;
        this.line = parts.line();
        this.enabled = enabled;
        air = new Air(parts);
        terminal = new Terminal(parts.keyboard(), air, line, parts.pace(), parts.journal(), parts.time());
        programme = new Programme(
                new Agenda(plan, parts.journal(), parts.config().playout().lateLimit()),
                new Chooser(parts.config().playout(), parts.journal(), parts.formats(), parts.pace()),
                parts,
                air);
    }

    State state() {
        return air.state();
    }

    @Nullable
    String current() {
        return programme.current();
    }

    void step() {
        try {
            if (line.open()) {
                report(null);
                parts.received().use(parts.formats().current().page());
                line.tend(parts.received());
                play();
            } else {
                holdOff("the port is away");
            }
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            boolean fault = line.fail(e);
            air.wasCut();
            if (fault) {
                report(line.problem());
            }
            if (!(e instanceof IOException)) {
                LOG.error(parts.config().id() + " failed while sending", e);
            }
            holdOff(String.valueOf(e.getMessage()));
        }
        parts.history().save();
    }

    private void play() throws IOException {
        if (parts.interlock().stopped()) {
            holdOff("emergency stop");
        } else if (!enabled.getAsBoolean()) {
            if (line.keyed() && parts.identification().owed()) {
                air.identify();
            }
            air.fallSilent();
            holdOff("disabled");
        } else if (parts.identification().isRequested()) {
            air.identify();
        } else if (!terminal.play(parts.formats().current())) {
            programme.play();
        }
    }

    /** Nothing asked for now may key the transmitter by surprise later. */
    private void holdOff(String reason) {
        terminal.end(reason);
        parts.identification().cancelRequest();
        parts.time().pause(OFF_AIR_TICK);
    }

    private void report(@Nullable String problem) {
        if (Objects.equals(problem, reported)) {
            return;
        }
        reported = problem;
        if (problem == null) {
            LOG.infof("%s is ready again", parts.config().id());
        } else {
            LOG.warnf("%s: %s", parts.config().id(), problem);
        }
        parts.journal().log(AsRun.Kind.EVENT, problem == null ? "ready again" : "fault", null, problem);
    }
}
