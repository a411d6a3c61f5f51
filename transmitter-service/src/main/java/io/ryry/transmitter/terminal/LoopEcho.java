package io.ryry.transmitter.terminal;

import io.ryry.teletype.Baudot;
import io.ryry.wire.config.MenuConfig.Duplex;
import java.util.stream.IntStream;

/**
 * Tells what is typed from what only comes back, and finds out whether anything does. A code is a char here. Not
 * thread-safe.
 */
final class LoopEcho {
    /** So many of our codes in a row prove a loop, and so many that stay away prove that there is none. */
    private static final int PROOF = 12;

    /** After a garble, so many codes that are the last that we sent show that the echo has caught up. */
    private static final int CAUGHT_UP = 8;

    /** A typist may begin before the last space and shift of the prompt are back. */
    private static final int OVERTAKEN = 3;

    /** An adapter's buffer can hold a code for a second. */
    private static final double LATEST_ECHO = 2;

    private static final double LATEST_PROOF = 10;
    private static final int KEPT = 2048;

    private final boolean learns;
    private String heard = "";
    private final StringBuilder sent = new StringBuilder();
    private double lastSent = Double.NEGATIVE_INFINITY;
    private boolean loop;
    private boolean proved;
    private boolean garbled;
    private int owed;
    private int owedBlanks;
    private int unanswered;
    private double unansweredSince;

    /** Until it is known there is taken to be a loop, so that nothing of our own can pass for a command. */
    LoopEcho(Duplex duplex) {
        learns = duplex == Duplex.AUTO;
        loop = duplex != Duplex.FULL;
    }

    boolean isLoop() {
        return loop;
    }

    void sent(int code, double now) {
        if (sent.length() >= 2 * KEPT) {
            sent.delete(0, KEPT);
        }
        sent.append((char) code);
        owed = Math.min(owed + 1, KEPT);
        owedBlanks += code == 0 ? 1 : 0;
        unansweredSince = unanswered == 0 ? now : unansweredSince;
        unanswered = Math.min(unanswered + 1, KEPT);
        lastSent = now;
    }

    /** Of all that has arrived since the last call, which may be nothing, what somebody typed. BREAK is a blank. */
    String typed(String arrived, double now) {
        if (learns) {
            learn(arrived, now);
        }
        StringBuilder typed = new StringBuilder();
        for (int i = 0; i < arrived.length(); i++) {
            char code = arrived.charAt(i);
            heard = last(heard + code, PROOF);
            if (!loop || owed == 0 || isTyped(code)) {
                typed.append(code);
            }
            // If much follows, it was only an earlier line that ends in the same way.
            if (garbled
                    && arrived.length() - i <= CAUGHT_UP
                    && last(heard, CAUGHT_UP).equals(last(sent, CAUGHT_UP))) {
                settle();
            }
        }
        if (!loop || now > lastSent + LATEST_ECHO) {
            settle();
        }
        return typed.toString();
    }

    /** For a code that arrives while some of ours are still due. */
    private boolean isTyped(char code) {
        if (!garbled && code == sent.charAt(sent.length() - owed)) {
            owed--;
            owedBlanks -= code == 0 ? 1 : 0;
            return false;
        }
        if (!garbled && code == Baudot.LTRS) {
            // Idle fill, or a short break in the loop.
            return false;
        }
        if (!garbled && code != 0 && owed <= OVERTAKEN) {
            return true;
        }
        // A key or BREAK in our text garbles some codes and swallows others. Only a blank too many tells anything.
        garbled = true;
        boolean surplusBlank = code == 0 && owedBlanks == 0;
        owedBlanks -= code == 0 && !surplusBlank ? 1 : 0;
        return surplusBlank;
    }

    private void learn(String arrived, double now) {
        unanswered = Math.max(0, unanswered - arrived.length());
        if (now < lastSent + LATEST_PROOF && isOurs(last(heard, PROOF - 1) + arrived)) {
            if (!loop) {
                garbled = true;
                owed = Math.max(1, owed);
                lastSent = now;
            }
            loop = true;
            proved = true;
            unanswered = 0;
        } else if (unanswered >= PROOF) {
            boolean foreign = !proved && !last(sent, owed).startsWith(arrived);
            loop &= !foreign && now < unansweredSince + LATEST_ECHO;
        }
    }

    private boolean isOurs(String codes) {
        return IntStream.rangeClosed(PROOF, codes.length())
                .anyMatch(end -> sent.indexOf(codes.substring(end - PROOF, end)) >= 0);
    }

    private void settle() {
        owed = 0;
        owedBlanks = 0;
        garbled = false;
    }

    private static String last(CharSequence codes, int count) {
        return codes.subSequence(Math.max(0, codes.length() - count), codes.length())
                .toString();
    }
}
