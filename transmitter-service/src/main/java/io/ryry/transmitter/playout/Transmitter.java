package io.ryry.transmitter.playout;

import io.ryry.keying.Keyers;
import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.itelex.TelexNetwork;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.Time;
import io.ryry.keying.safety.Watchdog;
import io.ryry.keying.serial.PortOpener;
import io.ryry.keying.serial.Wiring;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.house.CatchUp;
import io.ryry.transmitter.house.HouseRules;
import io.ryry.transmitter.house.Quiet;
import io.ryry.transmitter.identification.Identification;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.order.ArrivalHold;
import io.ryry.transmitter.order.Backlog;
import io.ryry.transmitter.order.ItemChooser;
import io.ryry.transmitter.order.QueueIntake;
import io.ryry.transmitter.order.QueueSender;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.transmitter.order.StoryMarker;
import io.ryry.transmitter.order.UnconfirmedLines;
import io.ryry.transmitter.schedule.ScheduleCursor;
import io.ryry.transmitter.schedule.ScheduleLoader;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.KeyDownHistory;
import io.ryry.transmitter.sending.LateBitLog;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.telex.CallSchedule;
import io.ryry.transmitter.telex.Calls;
import io.ryry.transmitter.terminal.MenuSender;
import io.ryry.transmitter.terminal.PortKeyboard;
import io.ryry.transmitter.terminal.TerminalInput;
import io.ryry.transmitter.terminal.TerminalSender;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.transmitter.text.TrafficDecoder;
import io.ryry.wire.AsRun;
import io.ryry.wire.Frame;
import io.ryry.wire.config.KeyerConfig.Ability;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter, whole. It has three kinds of work, {@link #send}, {@link #watch} and {@link #keepHouse}, which
 * {@link TransmitterThreads} gives a thread each and a test can call in turn.
 */
public final class Transmitter {
    private static final Logger LOG = Logger.getLogger(Transmitter.class);

    private final TransmitterConfig config;
    private final ZoneId zone;
    private final Time time;
    private final Journal journal;
    private final Interlock interlock;
    private final KeyDownHistory history;
    private final LateBitLog lateBits;
    private final TransmitSequencer sequencer;
    private final FormatChoice formats;
    private final TerminalInput keyboard;
    private final TrafficDecoder sent;
    private final MenuSender menu;
    private final ArrivalHold hold;
    private final HouseRules rules;
    private final CatchUp catchUp;
    private final OperatorControls controls;
    private final QueueIntake intake;
    private final ScheduleLoader schedule;
    private final SendingLoop sender;
    private final StatusReader reader;
    private final Watchdog watchdog;
    private final TelexNetwork network;
    private volatile Runnable wake = () -> {};
    private volatile @Nullable String diskProblem;
    private volatile boolean retiring;
    private volatile boolean closed;

    public Transmitter(
            TransmitterConfig config,
            ZoneId zone,
            Path folder,
            Time time,
            PortOpener devices,
            TelexNetwork network,
            Instant serviceStarted)
            throws IOException {
        this(
                config,
                zone,
                folder,
                time,
                devices,
                network,
                serviceStarted,
                new Journal(config.id(), folder, config.playout(), time::now));
    }

    private Transmitter(
            TransmitterConfig config,
            ZoneId zone,
            Path folder,
            Time time,
            PortOpener devices,
            TelexNetwork network,
            Instant serviceStarted,
            Journal journal)
            throws IOException {
        this.network = network;
        this.config = config;
        this.journal = journal;
        this.zone = zone;
        this.time = time;
        Runnable wakeSender = () -> wake.run();
        LineFormat channel = config.channel().format();
        KeyerProfile profile = Keyers.profile(config);
        Backlog backlog = new Backlog(journal, serviceStarted);
        interlock = new Interlock(time, config.limits());
        watchdog = new Watchdog(interlock, config);
        history = new KeyDownHistory(interlock.limiter(), Wiring.staysKeyedInACrash(config), journal, time);
        lateBits = new LateBitLog(config.id(), journal, time);

        formats = new FormatChoice(channel, profile, journal);
        var identification = new Identification(config.identify(), channel, journal, time);
        keyboard = new TerminalInput(wakeSender);
        var keys = new PortKeyboard(channel.page(), config.menu().duplex(), time);
        sent = new TrafficDecoder(channel.page(), keys::sent);
        var lines = new UnconfirmedLines(journal);
        var marker = new StoryMarker(journal, lines, formats);
        boolean calling = config.keyer().has(Ability.CALLS);
        Calls calls = calling ? new CallSchedule(config, journal, time, marker::paperMoved) : Calls.NONE;
        journal.keepRows(calling ? CallSchedule.LOG_ROWS : Journal.LOG_ROWS);
        sequencer = new TransmitSequencer(
                config, profile, calls.keyers(profile, network, keys), devices, interlock, history::save);
        controls = new OperatorControls(config.id(), interlock, identification, journal, folder, wakeSender);
        intake = new QueueIntake(config, journal, backlog, formats, time, zone, wakeSender);
        schedule = new ScheduleLoader(config, profile, journal, time, folder, zone);
        var guard = new AirTimeGuard(sequencer, identification, formats, sent, lateBits, journal, time);
        var cursor =
                new ScheduleCursor(schedule::plan, journal, config.playout().lateLimit());
        hold = new ArrivalHold(time);
        rules = new HouseRules(config.house(), zone, journal);
        catchUp = new CatchUp(config.house(), zone, journal);
        var chooser = new ItemChooser(config.playout(), lines, formats, profile, marker, hold, rules, calls::allows);
        var queueSender =
                new QueueSender(cursor, chooser, marker, guard, formats, identification, sequencer, journal, time);
        var terminal = new TerminalSender(keyboard, guard, sequencer, journal, time);
        menu = new MenuSender(config, keys, queueSender, guard, sequencer, journal, time);
        reader = new StatusReader(this, guard, queueSender, identification, watchdog, rules, calls, time);
        sender = new SendingLoop(
                config.id(),
                sequencer,
                interlock,
                guard,
                identification,
                terminal,
                queueSender,
                formats,
                menu,
                journal,
                time);
    }

    /** Once this one has retired: the same transmitter with other settings. It keeps the journal, and so the queue. */
    public Transmitter successor(TransmitterConfig edited, ZoneId editedZone, Path folder, PortOpener devices)
            throws IOException {
        Transmitter next;
        // A stop that comes meanwhile waits for this lock, and then reaches the new transmitter too.
        synchronized (controls) {
            next = new Transmitter(edited, editedZone, folder, time, devices, network, time.now(), journal);
            controls.handOver(next.controls);
        }
        journal.follow(edited.playout());
        journal.log(AsRun.Kind.EVENT, "settings changed", null, null);
        return next;
    }

    public TransmitterConfig config() {
        return config;
    }

    public ZoneId zone() {
        return zone;
    }

    public String id() {
        return config.id();
    }

    public OperatorControls controls() {
        return controls;
    }

    public QueueIntake intake() {
        return intake;
    }

    /** For every frame that Kafka brings, of whatever channel. */
    public void accept(Frame frame) throws IOException {
        accept(frame, config);
    }

    /** The same for its successor, which will have the settings {@code latest} and this one's queue. */
    public void accept(Frame frame, TransmitterConfig latest) throws IOException {
        hold.arriving(frame.article(), journal.size() == 0);
        intake.accept(frame, latest);
    }

    public ArrivalHold hold() {
        return hold;
    }

    public Journal journal() {
        return journal;
    }

    public ScheduleLoader schedule() {
        return schedule;
    }

    public FormatChoice formats() {
        return formats;
    }

    public TerminalInput keyboard() {
        return keyboard;
    }

    public TrafficDecoder sent() {
        return sent;
    }

    public TrafficDecoder received() {
        return menu.keyboard().received();
    }

    public MenuSender menu() {
        return menu;
    }

    public double keyedSeconds() {
        return interlock.limiter().total(time.seconds());
    }

    /** Lines in which the software keyer was late enough to garble a character. */
    public long lateLines() {
        return lateBits.lines();
    }

    public List<QueuedView> queue() {
        Instant now = time.now();
        return journal.queue().stream()
                .map(waiting -> QueuedView.of(waiting, formats, now))
                .toList();
    }

    /** What keeps it off the air or from taking news, and cannot be cured from the console. */
    public @Nullable String outage() {
        return Stream.of(
                        sequencer.mayBeKeyed() ? sequencer.problem() : null,
                        isHung() ? "the sending thread has hung" : null,
                        sequencer.problem(),
                        journal.problem(),
                        diskProblem)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public Optional<Quiet> quiet() {
        return rules.quiet(time.now());
    }

    public TransmitterState state() {
        return reader.state();
    }

    public TransmitterStatus status() {
        return reader.status();
    }

    /** Sends at most one line, or waits a moment. */
    void send() {
        watchdog.senderStepped();
        sender.step(() -> controls.enabled() && !retiring);
        history.save();
    }

    boolean isHung() {
        return !closed && watchdog.senderHung();
    }

    /** Goes off the air at the end of the line, as when disabled. */
    void retire() {
        retiring = true;
        wake.run();
    }

    /** Not while an unkey is unconfirmed, since only this transmitter would go on trying. */
    boolean mayRetire() {
        return retiring && !interlock.limiter().keyed();
    }

    void watch() {
        watchdog.check();
    }

    /** All that may wait for the disk, so that the sender never has to. */
    void keepHouse() {
        catchUp.trim(time.now());
        try {
            controls.keepStop();
            journal.tidy();
            journal.sync();
            diskProblem = null;
        } catch (IOException e) {
            if (diskProblem == null) {
                LOG.warnf("%s cannot write its journal: %s", id(), e.getMessage());
            }
            diskProblem = "the journal cannot be written: " + e.getMessage();
        }
        schedule.refresh();
    }

    Interlock interlock() {
        return interlock;
    }

    TransmitSequencer sequencer() {
        return sequencer;
    }

    void closePorts() {
        sequencer.close();
        history.save();
        closed = true;
    }

    void wakeWith(Runnable unpark) {
        wake = unpark;
    }
}
