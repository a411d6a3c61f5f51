package io.ryry.transmitter.playout;

import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.line.Line;
import io.ryry.transmitter.line.Pace;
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

    private final Line line;
    private final Pace pace;
    private final Identification identification;
    private final Journal journal;
    private final Printer printer;
    private final Time time;
    private LineFormat format;
    private double identificationSeconds;
    private double restUntil = Double.NEGATIVE_INFINITY;
    private boolean carriageAstray;
    private volatile State state = State.IDLE;

    Air(
            Line line,
            Pace pace,
            Identification identification,
            Journal journal,
            Printer printer,
            Time time,
            LineFormat channel) {
        this.line = line;
        this.pace = pace;
        this.identification = identification;
        this.journal = journal;
        this.printer = printer;
        this.time = time;
        this.format = channel;
        identificationSeconds = identificationSeconds(channel);
        carriageAstray = journal.read(queue -> queue.stream().anyMatch(waiting -> waiting.started() != null));
    }

    State state() {
        return state;
    }

    /** The time to keep free, so that the call sign can always be given. */
    double reserve() {
        return identification.isOn() ? identificationSeconds + line.overhead() : 0;
    }

    boolean couldEverSend(LineFormat wanted, double seconds) {
        return line.couldAllow(cost(wanted, seconds) + reserve());
    }

    /**
     * Keys up for so many seconds of text and returns true, or else does a little of what has to come first and returns
     * false, so that the caller chooses afresh.
     */
    boolean take(State purpose, int com, LineFormat wanted, double seconds) throws IOException {
        if (!Objects.equals(wanted, format)) {
            // The call sign must fit at either speed, since it is not yet known which it will go out in.
            identificationSeconds = Math.max(identificationSeconds(format), identificationSeconds(wanted));
        }
        double needed = cost(wanted, seconds) + reserve();
        if (identification.dueWithin(line.warmUp() + needed) || (identification.owed() && !line.isOn(com))) {
            identify();
            return false;
        }
        if (time.seconds() < restUntil || !line.allows(needed)) {
            rest();
            return false;
        }
        state = purpose;
        format = wanted;
        printer.use(wanted.page());
        identification.transmitting();
        line.key(com, wanted);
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
        line.send(codes, printer);
        carriageAstray = !endsLine;
    }

    void identify() throws IOException {
        if (!line.allows(identificationSeconds)) {
            rest();
            return;
        }
        state = State.IDENTIFYING;
        LineFormat voice = identification.format(format);
        line.key(line.com(), format);
        if (identification.isText()) {
            startLine();
        } else {
            line.idle(MORSE_GAP);
            printer.monitor().print(carriageAstray ? "\n" : "");
        }
        boolean astray = carriageAstray || identification.garblesPaper();
        Instant started = time.now();
        printer.use(voice.page());
        line.key(line.com(), voice);
        send(identification.codes(voice), !astray);
        line.key(line.com(), format);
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

    private double cost(LineFormat wanted, double seconds) {
        return seconds + (carriageAstray ? pace.seconds(wanted, Piece.lineEnd(wanted)) : 0);
    }

    private double identificationSeconds(LineFormat onAir) {
        LineFormat voice = identification.format(onAir);
        double before = identification.isText() ? pace.seconds(onAir, Piece.lineEnd(onAir)) : MORSE_GAP;
        return before + pace.seconds(voice, identification.codes(voice));
    }
}
