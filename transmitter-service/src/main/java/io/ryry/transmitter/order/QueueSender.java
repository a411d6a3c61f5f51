package io.ryry.transmitter.order;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.safety.Time;
import io.ryry.keying.serial.FormatRefusedException;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.identification.Identification;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.schedule.BookingPlan.Booking;
import io.ryry.transmitter.schedule.ScheduleCursor;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.text.FormatChoice;
import java.io.IOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The schedule and the queue, one line at a time. Everything is chosen afresh at each line end. */
public final class QueueSender {
    private static final double IDLE_TICK = 1;
    private static final double WAKING = 0.05;
    /** A shorter gap between two entries is spent keyed, to spare the relays. */
    private static final double SHORTEST_BREAK = 1;
    /** How much sooner than it must an identification may go, to get out of an entry's way. */
    private static final double EARLY = 30;
    /** A longer wait for an entry's time can only come from a clock that was set back. */
    private static final double LONGEST_PRE_ROLL = 60;

    private final ScheduleCursor cursor;
    private final ItemChooser chooser;
    private final StoryMarker marker;
    private final FormatChoice formats;
    private final Identification identification;
    private final AirTimeGuard guard;
    private final TransmitSequencer sequencer;

    private final ItemQueue queue;
    private final AsRunLog log;
    private final Time time;
    private volatile @Nullable String current;

    public QueueSender(
            ScheduleCursor cursor,
            ItemChooser chooser,
            StoryMarker marker,
            AirTimeGuard guard,
            FormatChoice formats,
            Identification identification,
            TransmitSequencer sequencer,
            ItemQueue queue,
            AsRunLog log,
            Time time) {
        this.cursor = cursor;
        this.chooser = chooser;
        this.marker = marker;
        this.guard = guard;
        this.formats = formats;
        this.identification = identification;
        this.sequencer = sequencer;
        this.queue = queue;
        this.log = log;
        this.time = time;
    }

    /** The id of the item that was on the air last. */
    @Nullable
    public String current() {
        return current;
    }

    /** Marks the story that is on the air as interrupted, so that other text can follow. False if there is none. */
    public boolean breakOff() throws IOException {
        WaitingItem open = marker.open();
        if (open != null) {
            sendMark(open, marker.closing(open));
        }
        return open != null;
    }

    /** Whether a flash that has not begun is free to go. */
    public boolean flashWaits() {
        return chooser.flashWaits(time.now());
    }

    /** The reader has pressed BREAK. */
    public void stopStory() {
        marker.stopOpen();
    }

    /** The menu has printed the story, so it needs no turn, and its update or cancellation is owed as for any other. */
    public void printedByMenu(String frameId, String articleId) {
        marker.wentOut(articleId);
        queue.drop(frameId, "already printed by the keyboard menu");
    }

    public void play() throws IOException {
        Instant now = time.now();
        boolean withinHours = chooser.rules().isOpen(now);
        // A mark is no reason to start the machine at night.
        WaitingItem open = withinHours || sequencer.keyed() ? marker.open() : null;
        if (open != null && marker.hasEnded(open)) {
            breakOff();
            return;
        }
        WaitingItem overriding = chooser.overriding(now);
        if (overriding != null) {
            send(overriding);
            return;
        }
        Booking next = cursor.next(now);
        double until = next == null ? Double.POSITIVE_INFINITY : Time.between(now, next.start());
        LineFormat news = formats.current();
        LineFormat coming = next == null ? news : next.format();
        double warmUp = sequencer.warmUp(coming);
        if (next != null
                && until <= warmUp + (sequencer.keyed() ? sequencer.overhead(coming) + SHORTEST_BREAK : WAKING)) {
            cursor.take(next, now);
            return;
        }
        // News ends soon enough for its own tail, the call sign, a full rest and the entry's lead.
        double margin = sequencer.overhead(news)
                + sequencer.overhead(coming)
                + guard.reserve()
                + sequencer.rest()
                + SHORTEST_BREAK;
        WaitingItem filling = chooser.filling(now, until - margin, cursor.slotSeconds(now));
        if (filling != null && leavesRoom(chooser.lineSeconds(filling), next, until, margin)) {
            send(filling);
        } else if (open != null && (sequencer.keyed() || fits(chooser.closingSeconds(open), next, until, margin))) {
            breakOff();
        } else if (identification.dueWithin(guard.reserve() + IDLE_TICK)
                || shouldIdentifyEarly(next, until, margin)
                || (!withinHours && identification.owed())) {
            guard.identify();
        } else {
            double pause = sequencer.keyed() ? 0 : Math.min(IDLE_TICK, until - warmUp);
            guard.fallSilent();
            time.pause(pause);
        }
    }

    private boolean fits(double seconds, @Nullable Booking next, double until, double margin) {
        return seconds <= until - margin && leavesRoom(seconds, next, until, margin);
    }

    private boolean leavesRoom(double seconds, @Nullable Booking next, double until, double margin) {
        double reserve = guard.reserve();
        return next == null
                || sequencer.leavesRoom(
                        formats.current(),
                        seconds + reserve,
                        until,
                        next.format(),
                        cursor.runSeconds(next, margin) + reserve);
    }

    /** At the end of a transmission, or before entries that it would otherwise have to delay. */
    private boolean shouldIdentifyEarly(@Nullable Booking next, double until, double margin) {
        if (!identification.owed() || until < guard.reserve() + sequencer.overhead(formats.current())) {
            return false;
        }
        return identification.owedAtEnd()
                || (next != null
                        && until <= margin + EARLY
                        && (!sequencer.isOn(next.item().com())
                                || identification.dueWithin(until + cursor.runSeconds(next, margin) + margin + EARLY)));
    }

    private void send(WaitingItem waiting) throws IOException {
        WaitingItem open = marker.open();
        // If a long rest has used up the time for the mark, the schedule does not wait for it.
        if (open != null
                && !open.item().id().equals(waiting.item().id())
                && waiting.rank() != WaitingItem.Rank.SCHEDULED) {
            breakOff();
            return;
        }
        StoryMarker.Mark mark = marker.before(waiting).orElse(null);
        if (mark != null) {
            sendMark(waiting, mark);
        } else {
            sendLine(waiting);
        }
    }

    /** A mark that the port or the limits could never take is left out, and costs no text. */
    private void sendMark(WaitingItem waiting, StoryMarker.Mark mark) throws IOException {
        LineFormat format = formats.of(waiting);
        byte[] codes = LineFormat.join(mark.lines());
        double seconds = sequencer.profile().seconds(format, codes);
        if (codes.length > 0 && sequencer.profile().refusal(format).isEmpty() && guard.couldEverSend(format, seconds)) {
            try {
                if (!guard.take(TransmitterState.SENDING, waiting.item().com(), format, seconds) || !begin(waiting)) {
                    return;
                }
            } catch (FormatRefusedException e) {
                refused(waiting, format, String.valueOf(e.getMessage()));
                return;
            }
            guard.startLine();
            guard.send(codes, true);
            if (mark.endsStory()) {
                sequencer.confirm(chooser.lines().rest(waiting, mark.sent()));
                return;
            }
        }
        mark.sent().run();
    }

    /** False if the item has left the queue while the transmitter was keying up. */
    private boolean begin(WaitingItem waiting) throws IOException {
        current = waiting.item().id();
        if (waiting.started() != null) {
            return true;
        }
        sequencer.idle(preRoll(waiting));
        return chooser.rules().begin(waiting, time.now());
    }

    private void sendLine(WaitingItem waiting) throws IOException {
        StoredItem item = waiting.item();
        LineFormat format = formats.of(waiting);
        byte[] codes;
        try {
            codes = sendable(waiting, format);
            if (!guard.take(
                    TransmitterState.SENDING,
                    item.com(),
                    format,
                    sequencer.profile().seconds(format, codes) + preRoll(waiting))) {
                return;
            }
        } catch (BadInputException e) {
            queue.drop(item.id(), e.reason());
            return;
        } catch (FormatRefusedException e) {
            refused(waiting, format, String.valueOf(e.getMessage()));
            return;
        }
        if (marker.hasEnded(waiting) || !begin(waiting)) {
            return;
        }
        marker.opens(waiting);
        guard.startLine();
        guard.send(codes, true);
        sequencer.confirm(chooser.lines().line(waiting));
        sequencer.proved();
        if (waiting.rank() == WaitingItem.Rank.SCHEDULED) {
            cursor.sent(waiting, time.now());
        }
    }

    /** The operator's choice of speed gives way before any text is dropped for it. */
    private void refused(WaitingItem waiting, LineFormat format, String reason) {
        if (waiting.rank() != WaitingItem.Rank.SCHEDULED && formats.isChosen() && format.equals(formats.current())) {
            formats.choose(Options.none());
            log.event("back to the channel's mode and speed", reason);
        } else {
            queue.drop(waiting.item().id(), reason);
        }
    }

    private byte[] sendable(WaitingItem waiting, LineFormat format) {
        sequencer.profile().refusal(format).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        byte[] codes = formats.nextLine(waiting, format);
        if (!guard.couldEverSend(format, sequencer.profile().seconds(format, codes))) {
            throw new BadInputException("line " + (waiting.line() + 1)
                    + " with the call sign is longer than max-key-down or duty-cycle allows");
        }
        return codes;
    }

    /** The wait until an entry's first character is due. */
    private double preRoll(WaitingItem waiting) {
        Instant planned = waiting.item().planned();
        double wait = planned == null || waiting.started() != null ? 0 : Time.between(time.now(), planned);
        return wait < 0 || wait > LONGEST_PRE_ROLL ? 0 : wait;
    }
}
