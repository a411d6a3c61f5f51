package io.ryry.schedule;

import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a schedule entry, with all that a transmitter needs to send it.
 *
 * @param key unique in its timeline, and the same after a reload, a restart, a clock step or an edit of other lines;
 *     whoever records the keys it has played plays nothing twice
 * @param line its line in the schedule, from 1
 * @param timed whether it has a time of its own, rather than following the item before it
 * @param start the time written, or when the item before it ends
 * @param earliest {@code start}, or for an overlap the time when the line is free
 * @param seconds exact air time with header and footer, or the length of a news slot
 * @param problem the reason for a status of missing, overlap or invalid
 * @param format in force for this item; for a command, once it has been obeyed
 * @param comPort 1 to 8 after a {@code $COM} command, else {@link #OWN_PORT}
 * @param page header, file and footer as they will print; empty for all but a file that could be read
 * @param lines the codes of each line of the page; shared between items, so not to be changed
 */
public record Item(
        String key,
        int line,
        String name,
        Kind kind,
        boolean timed,
        Instant start,
        Instant earliest,
        double seconds,
        Status status,
        @Nullable String problem,
        LineFormat format,
        int comPort,
        Page page,
        List<byte[]> lines) {
    public static final int OWN_PORT = 0;

    public enum Kind {
        FILE,
        /** Takes no time and needs no action: the items after it carry its effect. */
        COMMAND,
        /** Time kept for live wire news. */
        NEWS
    }

    public enum Status {
        OK,
        PAST,
        MISSING,
        OVERLAP,
        INVALID
    }

    public Instant end() {
        return after(earliest, seconds);
    }

    /** Whether this is a file or news slot still to go on the air. An overlap does, late. */
    public boolean goesOnAir() {
        return kind != Kind.COMMAND && (status == Status.OK || status == Status.OVERLAP);
    }

    static Instant after(Instant start, double seconds) {
        return start.plusMillis(Math.round(seconds * 1000));
    }
}
