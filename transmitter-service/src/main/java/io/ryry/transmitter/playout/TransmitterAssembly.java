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
import io.ryry.order.StoryVersions;
import io.ryry.transmitter.house.CatchUp;
import io.ryry.transmitter.house.HouseRules;
import io.ryry.transmitter.identification.Identification;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.order.ArrivalHold;
import io.ryry.transmitter.order.Backlog;
import io.ryry.transmitter.order.ItemChooser;
import io.ryry.transmitter.order.QueueIntake;
import io.ryry.transmitter.order.QueueSender;
import io.ryry.transmitter.order.StoryMarker;
import io.ryry.transmitter.order.UnconfirmedLines;
import io.ryry.transmitter.schedule.ScheduleCursor;
import io.ryry.transmitter.schedule.ScheduleLoader;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.KeyDownHistory;
import io.ryry.transmitter.sending.LateBitLog;
import io.ryry.transmitter.telex.CallSchedule;
import io.ryry.transmitter.telex.Calls;
import io.ryry.transmitter.terminal.MenuSender;
import io.ryry.transmitter.terminal.PortKeyboard;
import io.ryry.transmitter.terminal.TerminalInput;
import io.ryry.transmitter.terminal.TerminalSender;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.transmitter.text.TrafficDecoder;
import io.ryry.wire.config.KeyerConfig.Ability;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;

/** Makes transmitters out of their parts. */
public record TransmitterAssembly(Time time, PortOpener devices, TelexNetwork network) {
    /** Opens the journal in the folder. If that is new, news from before {@code added} is a backlog. */
    public Transmitter open(TransmitterConfig config, ZoneId zone, Path folder, Instant added) throws IOException {
        Journal journal = new Journal(config.id(), folder, config.playout(), time::now);
        try {
            return assemble(config, zone, folder, added, journal);
        } catch (IOException | RuntimeException e) {
            // Its lock would keep the next try out.
            journal.close();
            throw e;
        }
    }

    /** Once one has retired: the same transmitter with other settings. It keeps the journal, and so the queue. */
    public Transmitter successor(Transmitter retired, TransmitterConfig edited, ZoneId zone, Path folder)
            throws IOException {
        Journal journal = retired.journal();
        Transmitter next;
        // A stop that comes meanwhile waits for this lock, and then reaches the new transmitter too.
        synchronized (retired.inputs().controls()) {
            next = assemble(edited, zone, folder, time.now(), journal);
            retired.inputs().controls().handOver(next.inputs().controls());
        }
        journal.queue().follow(edited.playout());
        journal.log().event("settings changed", null);
        return next;
    }

    private Transmitter assemble(TransmitterConfig config, ZoneId zone, Path folder, Instant added, Journal journal)
            throws IOException {
        ItemQueue queue = journal.queue();
        AsRunLog log = journal.log();
        JournalNotes notes = journal.notes();
        StoryVersions versions = journal.versions();
        LineFormat channel = config.channel().format();
        KeyerProfile profile = Keyers.profile(config);
        var wake = new Wakeup();

        // This comes before any part has left a note, since an empty journal marks a new transmitter.
        var backlog = new Backlog(queue, versions, notes);
        if (journal.isEmpty()) {
            backlog.endsAt(added);
        }

        // What limits the time on the air.
        var interlock = new Interlock(time, config.limits());
        var watchdog = new Watchdog(interlock, config);
        var history = new KeyDownHistory(interlock.limiter(), Wiring.staysKeyedInACrash(config), notes, log, time);
        var identification = new Identification(config.identify(), channel, notes, time);

        // The paper, and the line that leads to it.
        var formats = new FormatChoice(channel, profile, notes);
        var keys = new PortKeyboard(channel.page(), config.menu().duplex(), time);
        var sent = new TrafficDecoder(channel.page(), keys::sent);
        var lines = new UnconfirmedLines(queue);
        var marker = new StoryMarker(queue, versions, notes, lines, formats);
        boolean calling = config.keyer().has(Ability.CALLS);
        Calls calls = calling ? new CallSchedule(config, queue, log, notes, time, marker::paperMoved) : Calls.NONE;
        log.keepRows(calling ? CallSchedule.LOG_ROWS : AsRunLog.USUAL_ROWS);
        var sequencer = new TransmitSequencer(
                config, profile, calls.keyers(profile, network, keys), devices, interlock, history::save);
        var lateBits = new LateBitLog(config.id(), log, time);
        var guard = new AirTimeGuard(
                sequencer,
                identification,
                formats,
                sent,
                lateBits,
                log,
                notes,
                queue.firstStarted().isPresent(),
                time);

        // What other threads put in.
        var controls = new OperatorControls(config.id(), interlock, identification, log, notes, wake);
        var intake = new QueueIntake(config, queue, versions, backlog, formats, time, zone, wake);
        var schedule = new ScheduleLoader(config, profile, queue::knows, log, notes, time, folder, zone);
        var hold = new ArrivalHold(time);
        var keyboard = new TerminalInput(wake);

        // What chooses the next line.
        var rules = new HouseRules(config.house(), zone, queue, notes);
        var cursor = new ScheduleCursor(schedule::plan, queue, config.playout().lateLimit());
        var chooser = new ItemChooser(config.playout(), lines, formats, profile, marker, hold, rules, calls::allows);
        var queueSender =
                new QueueSender(cursor, chooser, marker, guard, formats, identification, sequencer, queue, log, time);
        var terminal = new TerminalSender(keyboard, guard, sequencer, log, time);
        var menu = new MenuSender(config, keys, queueSender, guard, sequencer, log, time);

        var inputs = new Transmitter.Inputs(controls, intake, hold, schedule, formats, keyboard, menu);
        var line = new Transmitter.Line(interlock, watchdog, sequencer, history, guard, identification, sent, lateBits);
        var sender = new SendingLoop(config.id(), line, inputs, terminal, queueSender, wake, log, time);
        var housekeeper = new Housekeeper(
                config.id(), journal, new CatchUp(config.house(), zone, queue, versions), controls, schedule, time);
        var reader =
                new StatusReader(config, line, inputs, sender, housekeeper, queue, queueSender, rules, calls, time);
        return new Transmitter(config, zone, journal, inputs, line, sender, housekeeper, reader);
    }
}
