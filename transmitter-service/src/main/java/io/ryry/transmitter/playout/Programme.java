package io.ryry.transmitter.playout;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.Item;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.journal.Waiting;
import io.ryry.transmitter.line.Line;
import io.ryry.transmitter.line.Pace;
import io.ryry.transmitter.line.RefusedException;
import io.ryry.transmitter.line.Time;
import io.ryry.transmitter.playout.Plan.Booking;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The schedule and the queue, one line at a time. Everything is chosen afresh at each line end. */
final class Programme {
    private static final double IDLE_TICK = 1;
    private static final double WAKING = 0.05;
    /** A shorter gap between two entries is spent keyed, to spare the relays. */
    private static final double SHORTEST_BREAK = 1;
    /** How much sooner than it must an identification may go, to get out of an entry's way. */
    private static final double EARLY = 30;
    /** A longer wait for an entry's time can only come from a clock that was set back. */
    private static final double LONGEST_PRE_ROLL = 60;

    private final Agenda agenda;
    private final Chooser chooser;
    private final Formats formats;
    private final Identification identification;
    private final Air air;
    private final Line line;
    private final Pace pace;
    private final Journal journal;
    private final Time time;
    private volatile @Nullable String current;

    Programme(Agenda agenda, Chooser chooser, Parts parts, Air air) {
        this.agenda = agenda;
        this.chooser = chooser;
        this.air = air;
        this.formats = parts.formats();
        this.identification = parts.identification();
        this.line = parts.line();
        this.pace = parts.pace();
        this.journal = parts.journal();
        this.time = parts.time();
    }

    /** The id of the item that was on the air last. */
    @Nullable
    String current() {
        return current;
    }

    void play() throws IOException {
        Instant now = time.now();
        Waiting overriding = chooser.overriding(now);
        if (overriding != null) {
            sendLine(overriding);
            return;
        }
        Booking next = agenda.next(now);
        double until = next == null ? Double.POSITIVE_INFINITY : Time.between(now, next.start());
        if (next != null && until <= (line.keyed() ? line.overhead() + SHORTEST_BREAK : line.warmUp() + WAKING)) {
            agenda.take(next, now);
            return;
        }
        // News ends soon enough for its own tail, the call sign, a full rest and the entry's lead.
        double margin = 2 * line.overhead() + air.reserve() + line.rest() + SHORTEST_BREAK;
        Waiting filling = chooser.filling(now, until - margin, agenda.slotSeconds(now));
        if (filling != null && (next == null || leavesRoom(filling, next, until, margin))) {
            sendLine(filling);
        } else if (identification.dueWithin(air.reserve() + IDLE_TICK) || shouldIdentifyEarly(next, until, margin)) {
            air.identify();
        } else {
            double pause = line.keyed() ? 0 : Math.min(IDLE_TICK, until - line.warmUp());
            air.fallSilent();
            time.pause(pause);
        }
    }

    private boolean leavesRoom(Waiting filling, Booking next, double until, double margin) {
        double reserve = air.reserve();
        return line.leavesRoom(
                chooser.lineSeconds(filling) + reserve, until, agenda.runSeconds(next, margin) + reserve);
    }

    /** At the end of a transmission, or before entries that it would otherwise have to delay. */
    private boolean shouldIdentifyEarly(@Nullable Booking next, double until, double margin) {
        if (!identification.owed() || until < air.reserve() + line.overhead()) {
            return false;
        }
        return identification.owedAtEnd()
                || (next != null
                        && until <= margin + EARLY
                        && (!line.isOn(next.item().com())
                                || identification.dueWithin(until + agenda.runSeconds(next, margin) + margin + EARLY)));
    }

    private void sendLine(Waiting waiting) throws IOException {
        Item item = waiting.item();
        LineFormat format = formats.of(waiting);
        byte[] codes;
        try {
            codes = sendable(waiting, format);
            if (!air.take(State.SENDING, item.com(), format, pace.seconds(format, codes) + preRoll(waiting))) {
                return;
            }
        } catch (BadInputException e) {
            journal.drop(item.id(), e.reason());
            return;
        } catch (RefusedException e) {
            refused(waiting, format, String.valueOf(e.getMessage()));
            return;
        }
        current = item.id();
        if (waiting.started() == null) {
            line.idle(preRoll(waiting));
            journal.advance(item.id(), 0);
        }
        air.startLine();
        air.send(codes, true);
        journal.advance(item.id(), waiting.line() + 1);
        line.proved();
        if (waiting.rank() == Waiting.Rank.SCHEDULED) {
            agenda.sent(waiting, time.now());
        }
    }

    /** The operator's choice of speed gives way before any text is dropped for it. */
    private void refused(Waiting waiting, LineFormat format, String reason) {
        if (waiting.rank() != Waiting.Rank.SCHEDULED && formats.isChosen() && format.equals(formats.current())) {
            formats.choose(Options.none());
            journal.log(AsRun.Kind.EVENT, "back to the channel's mode and speed", null, reason);
        } else {
            journal.drop(waiting.item().id(), reason);
        }
    }

    private byte[] sendable(Waiting waiting, LineFormat format) {
        pace.refusal(format).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        byte[] codes = formats.nextLine(waiting, format);
        if (!air.couldEverSend(format, pace.seconds(format, codes))) {
            throw new BadInputException("line " + (waiting.line() + 1)
                    + " with the call sign is longer than max-key-down or duty-cycle allows");
        }
        return codes;
    }

    /** The wait until an entry's first character is due. */
    private double preRoll(Waiting waiting) {
        Instant planned = waiting.item().planned();
        double wait = planned == null || waiting.started() != null ? 0 : Time.between(time.now(), planned);
        return wait < 0 || wait > LONGEST_PRE_ROLL ? 0 : wait;
    }
}
