package io.ryry.transmitter.text;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The last 800 lines of a printer's paper: LF ends a line, a lone CR overstrikes, BEL rings. Readers pull from their own
 * position, so that none of them can hold up the writer. Thread-safe.
 */
public final class MonitorText {
    private static final int LINES = 800;
    private static final int MAX_CHARS = 256 * 1024;
    private static final int TRIM_CHARS = 16 * 1024;

    /** Text from position {@code from}; {@code next} is the position to ask for next. */
    public record Excerpt(long from, long next, String text) {}

    private final StringBuilder paper = new StringBuilder();
    private final Deque<Long> lineEnds = new ArrayDeque<>();
    private long trimmed;
    private long start;
    private volatile long end;
    private boolean returned;

    public synchronized void print(String printed) {
        for (int i = 0; i < printed.length(); i++) {
            char c = printed.charAt(i);
            if (c != '\r') {
                paper.append(returned && c != '\n' ? "\r" : "").append(c);
            }
            returned = c == '\r';
            if (c == '\n') {
                lineEnds.addLast(trimmed + paper.length());
                start = lineEnds.size() > LINES ? Math.max(start, lineEnds.removeFirst()) : start;
            }
        }
        long position = trimmed + paper.length();
        start = Math.max(start, position - MAX_CHARS);
        if (start - trimmed > TRIM_CHARS) {
            paper.delete(0, (int) (start - trimmed));
            trimmed = start;
        }
        end = position;
    }

    public long end() {
        return end;
    }

    /** A position that is no longer kept, or is from before a restart, reads from the oldest line. */
    public synchronized Excerpt after(long position, int maxChars) {
        long from = position < start || position > end ? start : position;
        long to = Math.min(end, from + maxChars);
        return new Excerpt(from, to, paper.substring((int) (from - trimmed), (int) (to - trimmed)));
    }
}
