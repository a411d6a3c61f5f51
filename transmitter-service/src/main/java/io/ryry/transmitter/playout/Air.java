package io.ryry.transmitter.playout;

import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.line.Line;
import io.ryry.transmitter.line.Pace;
import io.ryry.transmitter.line.RefusedException;
import io.ryry.transmitter.line.Time;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;

/** The one way onto the line for all text. It puts in the rests and identifications that the limits call for. */
final class Air {
    private static final double RESTING_TICK = 0.5;
    /** Steady mark before Morse, so that its first element stands apart from the text. */
    private static final double MORSE_GAP = 0.4;

    private static final String COM_NOTE = "com";

    private final Line line;
    private final Pace pace;
    private final Identification identification;
    private final Journal journal;
    private final Printer printer;
    private final LateBits lateBits;
    private final Time time;
    private final LineFormat channel;
    private LineFormat format;
    private double identificationSeconds;
    private double restUntil = Double.NEGATIVE_INFINITY;
    private boolean carriageAstray;
    private volatile State state = State.IDLE;

    Air(Parts parts) {
        line = parts.line();
        pace = parts.pace();
        identification = parts.identification();
        journal = parts.journal();
        printer = parts.sent();
        lateBits = parts.lateBits();
        time = parts.time();
        channel = parts.config().channel().format();
        format = parts.formats().current();
        identificationSeconds = identificationSeconds(format);
        String com = journal.note(COM_NOTE);
        line.resumeOn(com.isEmpty() ? 0 : Integer.parseInt(com));
        carriageAstray = journal.read(queue -> queue.stream().anyMatch(waiting -> waiting.started() != null));
    }

    State state() {
        return state;
    }

    /** The time to keep free, so that the call sign can always be given. */
    double reserve() {
        return reserve(format);
    }

    boolean couldEverSend(LineFormat wanted, double seconds) {
        return line.couldAllow(cost(wanted, seconds) + reserve(wanted));
    }

    /**
     * Keys up for so many seconds of text and returns true, or else does a little of what has to come first and returns
     * false, so that the caller chooses afresh.
     */
    boolean take(State purpose, int com, LineFormat wanted, double seconds) throws IOException {
        double needed = cost(wanted, seconds) + reserve(wanted);
        if (identification.dueWithin(line.warmUp() + needed) || (identification.owed() && !line.isOn(com))) {
            identify();
            return false;
        }
        // This comes before the limits are asked, since leaving another port sends its tail.
        line.tune(com, wanted);
        if (time.seconds() < restUntil || !line.allows(needed)) {
            rest();
            return false;
        }
        state = purpose;
        use(wanted);
        journal.note(COM_NOTE, com == 0 ? "" : String.valueOf(com));
        identification.transmitting();
        line.key();
        return true;
    }

    /** Returns the carriage, if something may have left it in the middle of a line. */
    void startLine() throws IOException {
        if (carriageAstray) {
            send(Piece.lineEnd(format), true);
        }
    }

    void send(byte[] codes, boolean endsLine) throws IOException {
        carriageAstray = true;
        double late = line.send(codes, printer);
        carriageAstray = !endsLine;
        if (late > 0) {
            lateBits.report(late);
        }
    }

    void identify() throws IOException {
        try {
            line.tune(line.com(), format);
        } catch (RefusedException e) {
            use(channel);
            line.tune(line.com(), format);
        }
        if (!line.couldAllow(identificationSeconds)) {
            identification.given();
            journal.log(
                    AsRun.Kind.EVENT,
                    "no identification",
                    null,
                    "the call sign is longer than max-key-down or duty-cycle allows");
            return;
        }
        if (!line.allows(identificationSeconds)) {
            rest();
            return;
        }
        state = State.IDENTIFYING;
        LineFormat voice = identification.format(format);
        line.key();
        if (identification.isText()) {
            startLine();
        } else {
            line.idle(MORSE_GAP);
            printer.monitor().print(carriageAstray ? "\n" : "");
        }
        boolean astray = carriageAstray || identification.garblesPaper();
        Instant started = time.now();
        printer.use(voice.page());
        line.tune(line.com(), voice);
        send(identification.codes(voice), !astray);
        line.tune(line.com(), format);
        printer.use(format.page());
        identification.given();
        journal.log(AsRun.Kind.IDENTIFICATION, identification.text(), started, null);
    }

    void fallSilent() throws IOException {
        line.unkey();
        state = State.IDLE;
    }

    void wasCut() {
        state = State.IDLE;
    }

    private void rest() throws IOException {
        if (line.keyed()) {
            line.unkey();
            restUntil = time.seconds() + line.rest();
        }
        state = State.RESTING;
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
        return identification.isOn() ? identificationSecondsIn(onAir) + line.overhead() : 0;
    }

    private double identificationSecondsIn(LineFormat onAir) {
        return Objects.equals(onAir, format) ? identificationSeconds : identificationSeconds(onAir);
    }

    private double cost(LineFormat wanted, double seconds) {
        return seconds + (carriageAstray ? pace.seconds(wanted, Piece.lineEnd(wanted)) : 0);
    }

    private double identificationSeconds(LineFormat onAir) {
        LineFormat voice = identification.format(onAir);
        double before = identification.isText() ? pace.seconds(onAir, Piece.lineEnd(onAir)) : MORSE_GAP;
        return before + pace.seconds(voice, identification.codes(voice));
    }
}
