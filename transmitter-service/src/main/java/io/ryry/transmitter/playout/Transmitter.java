package io.ryry.transmitter.playout;

import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.Watchdog;
import io.ryry.order.NewsOutlet;
import io.ryry.transmitter.house.Quiet;
import io.ryry.transmitter.identification.Identification;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.order.ArrivalHold;
import io.ryry.transmitter.order.QueueIntake;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.transmitter.schedule.ScheduleLoader;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.KeyDownHistory;
import io.ryry.transmitter.sending.LateBitLog;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.terminal.MenuSender;
import io.ryry.transmitter.terminal.TerminalInput;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.transmitter.text.TrafficDecoder;
import io.ryry.wire.Frame;
import io.ryry.wire.config.TransmitterConfig;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter, as {@link TransmitterAssembly} makes it. Its sender, watchdog and housekeeper get a thread each from
 * {@link TransmitterThreads}, and a test can call them in turn.
 */
public record Transmitter(
        TransmitterConfig config,
        ZoneId zone,
        Journal journal,
        Inputs inputs,
        Line line,
        SendingLoop sender,
        Housekeeper housekeeper,
        StatusReader reader) {
    /** Where other threads hand in text and the operator's wishes. */
    public record Inputs(
            OperatorControls controls,
            QueueIntake intake,
            ArrivalHold hold,
            ScheduleLoader schedule,
            FormatChoice formats,
            TerminalInput keyboard,
            MenuSender menu) {}

    /** The way onto the air, with all that guards and observes it. */
    record Line(
            Interlock interlock,
            Watchdog watchdog,
            TransmitSequencer sequencer,
            KeyDownHistory history,
            AirTimeGuard guard,
            Identification identification,
            TrafficDecoder sent,
            LateBitLog lateBits) {}

    public String id() {
        return config.id();
    }

    /** Holds news back for the frame, and says where to deliver it. After an edit, {@code latest} is not yet on the air. */
    public NewsOutlet expecting(Frame frame, TransmitterConfig latest) {
        inputs.hold().arriving(frame.article(), journal.queue().size() == 0);
        return inputs.intake().wanting(latest);
    }

    public TrafficDecoder sent() {
        return line.sent();
    }

    public TrafficDecoder received() {
        return inputs.menu().keyboard().received();
    }

    public double keyedSeconds() {
        return line.interlock().limiter().total(line.interlock().now());
    }

    /** Lines in which the software keyer was late enough to garble a character. */
    public long lateLines() {
        return line.lateBits().lines();
    }

    public List<QueuedView> queue() {
        return reader.waiting();
    }

    /** What keeps it off the air or from taking news, and cannot be cured from the console. */
    public @Nullable String outage() {
        return reader.outage();
    }

    public Optional<Quiet> quiet() {
        return reader.quiet();
    }

    public TransmitterState state() {
        return reader.state();
    }

    public TransmitterStatus status() {
        return reader.status();
    }
}
