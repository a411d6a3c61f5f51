package io.ryry.keying.itelex;

import io.ryry.teletype.Baudot;
import java.util.function.IntConsumer;

/**
 * Both ends of a telex call print on both machines, so one shift serves both directions. This keeps it, and gives each
 * direction the shifts that it needs in order to be read alone.
 */
final class SharedShift {
    /** D in the letters case. */
    private static final int WRU = 0x09;

    private int onTheLine = Baudot.LTRS;
    private int ours = Baudot.LTRS;
    private int theirs = Baudot.LTRS;
    private boolean newTurn = true;

    /** Passes on a code of ours, after a shift if the far end has sent anything since our last. */
    void send(int code, IntConsumer out) {
        if (isShift(code)) {
            ours = code;
        } else if (newTurn) {
            out.accept(ours);
        }
        newTurn = false;
        onTheLine = ours;
        out.accept(code);
    }

    /** Passes on a code of theirs, after the shift that we left the line in. False for WRU, which is not passed on. */
    boolean receive(int code, IntConsumer out) {
        newTurn = true;
        if (isShift(code)) {
            onTheLine = code;
        } else if (code == WRU && onTheLine == Baudot.FIGS) {
            return false;
        } else if (theirs != onTheLine) {
            out.accept(onTheLine);
        }
        theirs = onTheLine;
        out.accept(code);
        return true;
    }

    private static boolean isShift(int code) {
        return code == Baudot.LTRS || code == Baudot.FIGS;
    }
}
