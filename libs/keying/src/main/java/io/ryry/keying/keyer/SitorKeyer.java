package io.ryry.keying.keyer;

import io.ryry.keying.safety.Interlock;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.SignalSettings;
import io.ryry.modem.Sitor;
import io.ryry.modem.SitorInterleaver;
import io.ryry.teletype.Baudot;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Adds SITOR-B to a keyer, and passes other modes through. From the first text until the transmitter is unkeyed or
 * changes its mode, all is one stream: the opening, text and phasing in any order, and the closing.
 */
public final class SitorKeyer implements Keyer {
    /** The idle line of the next mode after a closing, so that its first character stands apart. */
    private static final double CHANGE_GAP = 0.4;

    private record Stream(LineFormat format, SitorInterleaver slots) {}

    private final SynchronousKeyer keyer;
    private final Interlock interlock;
    private volatile @Nullable Stream stream;

    public SitorKeyer(SynchronousKeyer keyer, Interlock interlock) {
        this.keyer = keyer;
        this.interlock = interlock;
    }

    /** How long a lead of so many seconds really is. */
    public static double leadSeconds(LineFormat format, double lead) {
        SignalSettings signal = format.signal();
        return isSitor(format) ? seconds(signal, opening(new SitorInterleaver(signal), signal, lead)) : lead;
    }

    /** The most that can follow the text: a change of mode and then the tail, and phasing that runs on to a whole pair. */
    public static double tailSeconds(LineFormat format, double tail) {
        return isSitor(format) ? leavingSeconds(format) + tail + format.signal().characterSeconds() : tail;
    }

    /** From the text of one format to that of another, while keyed. */
    public static double changeSeconds(LineFormat from, LineFormat to) {
        return from.signal().equals(to.signal()) ? 0 : leavingSeconds(from) + leadSeconds(to, 0);
    }

    static boolean isSitor(LineFormat format) {
        return format.signal().mode() == Mode.SITOR_B;
    }

    private static double leavingSeconds(LineFormat format) {
        SignalSettings signal = format.signal();
        return isSitor(format) ? seconds(signal, new SitorInterleaver(signal).closing(0)) + CHANGE_GAP : 0;
    }

    /** The line end of the opening is part of the lead, so that a scheduled text starts on time. */
    private static byte[] opening(SitorInterleaver slots, SignalSettings signal, double lead) {
        return slots.opening(lead - signal.seconds(new byte[] {Baudot.CR, Baudot.LF}));
    }

    private static double seconds(SignalSettings signal, byte[] signals) {
        return signals.length * Sitor.BITS / signal.baud();
    }

    @Override
    public void tune(LineFormat format) throws IOException {
        keyer.tune(format);
        Stream open = stream;
        if (open != null && !open.format().signal().equals(format.signal())) {
            close(open, 0);
            if (!isSitor(format)) {
                keyer.idle(format, CHANGE_GAP);
            }
        }
    }

    @Override
    public void begin() throws IOException {
        keyer.begin();
    }

    @Override
    public void send(LineFormat format, byte[] codes, IntConsumer sent) throws IOException {
        if (!isSitor(format)) {
            keyer.send(format, codes, sent);
            return;
        }
        Stream open = stream;
        if (open == null) {
            open = open(format, 0);
        }
        catchUp(open);
        int[] slotAndCode = {0, 0};
        keyer.sendSignals(format, open.slots().text(codes), signal -> {
            if (slotAndCode[0]++ % 2 == 0 && signal != Sitor.RQ) {
                sent.accept(codes[slotAndCode[1]++]);
            }
        });
    }

    @Override
    public void idle(LineFormat format, double seconds) throws IOException {
        Stream open = stream;
        if (!isSitor(format)) {
            keyer.idle(format, seconds);
        } else if (open == null) {
            open(format, seconds);
        } else {
            fill(open, open.slots().phasing(keyer.overdue() + seconds));
        }
    }

    @Override
    public void tail(LineFormat format, double seconds) throws IOException {
        Stream open = stream;
        if (open != null) {
            close(open, seconds);
        } else if (isSitor(format)) {
            keyer.drain();
            interlock.waitFor(seconds);
        } else {
            keyer.tail(format, seconds);
        }
    }

    private Stream open(LineFormat format, double seconds) throws IOException {
        Stream open = new Stream(format, new SitorInterleaver(format.signal()));
        stream = open;
        fill(open, opening(open.slots(), format.signal(), seconds));
        return open;
    }

    /** Time that the sender has lost is phasing, and so costs no text. */
    private void catchUp(Stream open) throws IOException {
        fill(open, open.slots().phasing(keyer.overdue()));
    }

    private void close(Stream open, double seconds) throws IOException {
        catchUp(open);
        fill(open, open.slots().closing(seconds));
        keyer.endSignals();
        stream = null;
    }

    private void fill(Stream open, byte[] signals) throws IOException {
        if (signals.length > 0) {
            keyer.sendSignals(open.format(), signals, signal -> {});
        }
    }

    @Override
    public double takeLateness() {
        return keyer.takeLateness();
    }

    @Override
    public void space(boolean on) throws IOException {
        keyer.space(on);
    }

    @Override
    public void drain() throws IOException {
        keyer.drain();
    }

    @Override
    public void abort() throws IOException {
        stream = null;
        keyer.abort();
    }

    @Override
    public void close() {
        keyer.close();
    }
}
