package io.ryry.transmitter.playout;

import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.line.Devices;
import io.ryry.transmitter.line.Interlock;
import io.ryry.transmitter.line.Line;
import io.ryry.transmitter.line.Pace;
import io.ryry.transmitter.line.Time;
import io.ryry.transmitter.line.Wiring;
import io.ryry.wire.config.TransmitterConfig;

/** What the sending thread and the operator's side of one transmitter both work with. */
record Parts(
        TransmitterConfig config,
        Time time,
        Journal journal,
        Pace pace,
        Interlock interlock,
        KeyHistory history,
        LateBits lateBits,
        Line line,
        Formats formats,
        Identification identification,
        Keyboard keyboard,
        Printer sent,
        Printer received) {

    static Parts of(TransmitterConfig config, Time time, Journal journal, Devices devices, Runnable wake) {
        LineFormat channel = config.channel().format();
        Pace pace = new Pace(config, channel);
        Interlock interlock = new Interlock(time, config.limits());
        KeyHistory history = new KeyHistory(interlock.ledger(), Wiring.staysKeyedInACrash(config), journal, time);
        return new Parts(
                config,
                time,
                journal,
                pace,
                interlock,
                history,
                new LateBits(config.id(), journal, time),
                new Line(config, channel, devices, pace, interlock, history::save),
                new Formats(channel, pace, journal),
                new Identification(config.identify(), channel, journal, time),
                new Keyboard(wake),
                new Printer(channel.page()),
                new Printer(channel.page()));
    }
}
