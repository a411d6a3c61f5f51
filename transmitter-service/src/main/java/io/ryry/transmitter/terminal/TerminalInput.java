package io.ryry.transmitter.terminal;

import java.util.ArrayDeque;
import java.util.Deque;

/** What an operator at the terminal has asked for and the sender has not yet done. Thread-safe. */
public final class TerminalInput {
    static final int NOTHING = -1;

    private static final int MAX_AHEAD = 8192;

    private final Deque<Integer> ahead = new ArrayDeque<>();
    private final Runnable wake;
    private boolean on;
    private boolean morseKeyDown;
    private long strokes;

    public TerminalInput(Runnable wake) {
        this.wake = wake;
    }

    public synchronized void on() {
        on = true;
        strokes++;
        wake.run();
    }

    /** Drops whatever has been typed ahead. */
    public synchronized void off() {
        on = false;
        morseKeyDown = false;
        ahead.clear();
    }

    public synchronized boolean isOn() {
        return on;
    }

    /** Closes the Morse key, or opens it again. Says whether it is now closed. */
    public synchronized boolean toggleMorseKey() {
        morseKeyDown = on && !morseKeyDown;
        strokes++;
        return morseKeyDown;
    }

    /** False if the transmitter is off, or too much has been typed ahead. */
    public synchronized boolean type(int c) {
        morseKeyDown = false;
        strokes++;
        return on && ahead.size() < MAX_AHEAD && ahead.add(c);
    }

    /** Takes back the last character, if it has not gone out. */
    public synchronized void erase() {
        ahead.pollLast();
    }

    synchronized boolean isMorseKeyDown() {
        return morseKeyDown;
    }

    synchronized void openMorseKey() {
        morseKeyDown = false;
    }

    synchronized int poll() {
        return ahead.isEmpty() ? NOTHING : ahead.removeFirst();
    }

    synchronized boolean hasTypeAhead() {
        return !ahead.isEmpty();
    }

    synchronized long strokes() {
        return strokes;
    }
}
