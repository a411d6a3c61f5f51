package io.ryry.transmitter.sending;

import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.safety.Time;
import io.ryry.keying.serial.FormatRefusedException;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.identification.Identification;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.transmitter.text.TextCodes;
import io.ryry.transmitter.text.TrafficDecoder;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;

/** The one way onto the line for all text. It puts in the rests and identifications that the limits call for. */
public final class AirTimeGuard {
    private static final double RESTING_TICK = 0.5;
    /** Steady mark before Morse, so that its first element stands apart from the text. */
    private static final double MORSE_GAP = 0.4;

    private final TransmitSequencer sequencer;

    private final Identification identification;
    private final AsRunLog log;
    private final Note<Integer> lastCom;
    private final TrafficDecoder printer;
    private final LateBitLog lateBits;
    private final Time time;
    private final LineFormat channel;
    private LineFormat format;
    private double identificationSeconds;
    private double restUntil = Double.NEGATIVE_INFINITY;
    private boolean carriageAstray;
    private volatile TransmitterState state = TransmitterState.IDLE;

    /** The carriage is astray if the last run may have ended in the middle of a line. */
    public AirTimeGuard(
            TransmitSequencer sequencer,
            Identification identification,
            FormatChoice formats,
            TrafficDecoder printer,
            LateBitLog lateBits,
            AsRunLog log,
            JournalNotes notes,
            boolean carriageAstray,
            Time time) {
        this.sequencer = sequencer;
        this.identification = identification;
        this.log = log;
        this.printer = printer;
        this.lateBits = lateBits;
        this.time = time;
        channel = formats.channel();
        format = formats.current();
        identificationSeconds = identificationSeconds(format);
        lastCom = notes.of("com", Integer::valueOf, String::valueOf);
        sequencer.resumeOn(lastCom.get().orElse(0));
        this.carriageAstray = carriageAstray;
    }

    public TransmitterState state() {
        return state;
    }

    /** The time to keep free, so that the call sign can always be given. */
    public double reserve() {
        return reserve(format);
    }

    public boolean couldEverSend(LineFormat wanted, double seconds) {
        return sequencer.couldAllow(wanted, cost(wanted, seconds) + reserve(wanted));
    }

    /**
     * Keys up for so many seconds of text and returns true, or else does a little of what has to come first and returns
     * false, so that the caller chooses afresh.
     */
    public boolean take(TransmitterState purpose, int com, LineFormat wanted, double seconds) throws IOException {
        double needed = cost(wanted, seconds) + reserve(wanted);
        if (identification.dueWithin(sequencer.warmUp(wanted) + needed)
                || (identification.owed() && !sequencer.isOn(com))) {
            identify();
            return false;
        }
        // This comes before the limits are asked, since leaving another port sends its tail.
        sequencer.tune(com, wanted);
        if (time.seconds() < restUntil || !sequencer.allows(needed)) {
            rest();
            return false;
        }
        state = purpose;
        use(wanted);
        lastCom.set(com == 0 ? null : com);
        identification.transmitting();
        sequencer.key();
        return true;
    }

    /** Returns the carriage, if something may have left it in the middle of a line. */
    public void startLine() throws IOException {
        if (carriageAstray) {
            send(TextCodes.lineEnd(format), true);
        }
    }

    public void send(byte[] codes, boolean endsLine) throws IOException {
        carriageAstray = true;
        double late = sequencer.send(codes, printer);
        carriageAstray = !endsLine;
        if (late > 0) {
            lateBits.report(late);
        }
    }

    /** A key on a loop prints without being sent, and the monitor is to show what the paper does. */
    public void printedByTheMachine(String text) {
        printer.monitor().print(text);
    }

    public void identify() throws IOException {
        try {
            sequencer.tune(sequencer.com(), format);
        } catch (FormatRefusedException e) {
            use(channel);
            sequencer.tune(sequencer.com(), format);
        }
        if (!sequencer.couldAllow(format, identificationSeconds)) {
            identification.given();
            log.event("no identification", "the call sign is longer than max-key-down or duty-cycle allows");
            return;
        }
        if (!sequencer.allows(identificationSeconds)) {
            rest();
            return;
        }
        state = TransmitterState.IDENTIFYING;
        LineFormat idFormat = identification.format(format);
        sequencer.key();
        if (identification.isText()) {
            startLine();
        } else {
            sequencer.idle(MORSE_GAP);
            printer.monitor().print(carriageAstray ? "\n" : "");
        }
        boolean astray = carriageAstray || identification.garblesPaper();
        Instant started = time.now();
        printer.use(idFormat.page());
        sequencer.tune(sequencer.com(), idFormat);
        send(identification.codes(idFormat), !astray);
        sequencer.tune(sequencer.com(), format);
        printer.use(format.page());
        identification.given();
        log.add(AsRun.Kind.IDENTIFICATION, identification.text(), started, null);
    }

    public void fallSilent() throws IOException {
        sequencer.unkey();
        state = TransmitterState.IDLE;
    }

    public void wasCut() {
        state = TransmitterState.IDLE;
    }

    private void rest() throws IOException {
        if (sequencer.keyed()) {
            sequencer.unkey();
            restUntil = time.seconds() + sequencer.rest();
        }
        state = TransmitterState.RESTING;
        double left = restUntil - time.seconds();
        time.pause(left > 0 ? Math.min(left + 0.001, RESTING_TICK) : RESTING_TICK);
    }

    private void use(LineFormat wanted) {
        identificationSeconds = identificationSecondsIn(wanted);
        format = wanted;
        printer.use(wanted.page());
    }

    /** The call sign goes out in the format of the text before it. */
    private double reserve(LineFormat onAir) {
        return identification.isOn() ? identificationSecondsIn(onAir) + sequencer.overhead(onAir) : 0;
    }

    private double identificationSecondsIn(LineFormat onAir) {
        return Objects.equals(onAir, format) ? identificationSeconds : identificationSeconds(onAir);
    }

    private double cost(LineFormat wanted, double seconds) {
        return seconds + (carriageAstray ? sequencer.profile().seconds(wanted, TextCodes.lineEnd(wanted)) : 0);
    }

    private double identificationSeconds(LineFormat onAir) {
        LineFormat idFormat = identification.format(onAir);
        double before =
                identification.isText() ? sequencer.profile().seconds(onAir, TextCodes.lineEnd(onAir)) : MORSE_GAP;
        return before + sequencer.profile().seconds(idFormat, identification.codes(idFormat));
    }
}
