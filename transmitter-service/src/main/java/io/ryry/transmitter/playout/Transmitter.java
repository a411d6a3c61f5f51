package io.ryry.transmitter.playout;

import io.ryry.input.Options;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.journal.Waiting;
import io.ryry.transmitter.line.Devices;
import io.ryry.transmitter.line.KeyLedger;
import io.ryry.transmitter.line.Time;
import io.ryry.transmitter.line.Watchdog;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter, whole. It has three kinds of work, {@link #send}, {@link #watch} and {@link #keepHouse}, which
 * {@link Crew} gives a thread each and a test can call in turn.
 */
public final class Transmitter {
    private static final Logger LOG = Logger.getLogger(Transmitter.class);

    private final Parts parts;
    private final Controls controls;
    private final Intake intake;
    private final ScheduleBook schedule;
    private final Sender sender;
    private final Watchdog watchdog;
    private volatile Runnable wake = () -> {};
    private volatile @Nullable String diskProblem;

    public Transmitter(TransmitterConfig config, ZoneId zone, Path folder, Time time, Devices devices)
            throws IOException {
        Runnable wakeSender = () -> wake.run();
        Journal journal = new Journal(config.id(), folder, config.playout().maxQueue(), time);
        parts = Parts.of(config, time, journal, devices, wakeSender);
        controls = new Controls(parts, folder, wakeSender);
        intake = new Intake(parts, zone, wakeSender);
        schedule = new ScheduleBook(parts, folder, zone);
        sender = new Sender(parts, schedule::plan, controls::enabled);
        watchdog = new Watchdog(parts.interlock(), config);
    }

    public TransmitterConfig config() {
        return parts.config();
    }

    public String id() {
        return parts.config().id();
    }

    public Controls controls() {
        return controls;
    }

    public Intake intake() {
        return intake;
    }

    public Journal journal() {
        return parts.journal();
    }

    public ScheduleBook schedule() {
        return schedule;
    }

    public Formats formats() {
        return parts.formats();
    }

    public Keyboard keyboard() {
        return parts.keyboard();
    }

    public Printer sent() {
        return parts.sent();
    }

    public Printer received() {
        return parts.received();
    }

    public double keyedSeconds() {
        return parts.interlock().ledger().total(parts.time().seconds());
    }

    /** Lines in which the software keyer was late enough to garble a character. */
    public long lateLines() {
        return parts.lateBits().lines();
    }

    public List<Queued> queue() {
        return waiting().stream()
                .map(waiting -> Queued.of(waiting, parts.formats()))
                .toList();
    }

    /** What keeps it off the air or from taking news, and cannot be cured from the console. */
    public @Nullable String outage() {
        return Stream.of(
                        isHung() ? "the sending thread has hung" : null,
                        parts.line().problem(),
                        journal().problem(),
                        diskProblem)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public State state() {
        if (parts.interlock().stopped()) {
            return State.STOPPED;
        }
        if (!parts.line().isOpen()) {
            return State.FAULT;
        }
        return controls.enabled() || parts.interlock().ledger().keyed() ? sender.state() : State.DISABLED;
    }

    public Status status() {
        KeyLedger ledger = parts.interlock().ledger();
        double now = parts.time().seconds();
        List<Waiting> queue = waiting();
        String currentId = sender.current();
        Waiting current = currentId == null ? null : journal().get(currentId);
        OptionalDouble due = parts.identification().dueIn();
        String outage = outage();
        return new Status(
                id(),
                config().channel().id(),
                Options.name(config().keyer().type()),
                Options.name(state()),
                ledger.keyed(),
                parts.interlock().stopped(),
                controls.enabled(),
                parts.line().isOpen(),
                queue.size(),
                tenths(queue.stream().mapToDouble(parts.formats()::seconds).sum()),
                outage == null ? schedule.problem() : outage,
                current == null ? null : Queued.of(current, parts.formats()),
                next(),
                tenths(ledger.stretch(now)),
                tenths(100 * ledger.duty(now)),
                due.isPresent() ? tenths(due.getAsDouble()) : null,
                sent().codes(),
                received().codes(),
                watchdog.trips(),
                formats().current().toOptions(),
                formats().isChosen(),
                Settings.of(config()));
    }

    /** Sends at most one line, or waits a moment. */
    void send() {
        watchdog.senderStepped();
        sender.step();
    }

    boolean isHung() {
        return watchdog.senderHung();
    }

    void watch() {
        watchdog.check();
    }

    /** All that may wait for the disk, so that the sender never has to. */
    void keepHouse() {
        try {
            controls.keepStop();
            journal().tidy();
            journal().sync();
            diskProblem = null;
        } catch (IOException e) {
            if (diskProblem == null) {
                LOG.warnf("%s cannot write its journal: %s", id(), e.getMessage());
            }
            diskProblem = "the journal cannot be written: " + e.getMessage();
        }
        schedule.refresh();
    }

    Parts parts() {
        return parts;
    }

    void wakeWith(Runnable unpark) {
        wake = unpark;
    }

    private List<Waiting> waiting() {
        return journal().read((Collection<Waiting> queue) -> List.copyOf(queue));
    }

    private Status.@Nullable Next next() {
        Instant now = parts.time().now();
        return schedule.plan().bookings().stream()
                .filter(booking -> booking.problem() == null && booking.start().isAfter(now))
                .findFirst()
                .map(booking -> new Status.Next(booking.item().title(), booking.start(), booking.seconds()))
                .orElse(null);
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
