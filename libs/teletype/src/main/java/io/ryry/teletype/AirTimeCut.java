package io.ryry.teletype;

import io.ryry.input.BadInputException;
import io.ryry.input.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Shortens a page to its air-time limit, from the bottom as an editor does. */
final class AirTimeCut {
    /** A paragraph end is preferred to a later sentence end while it keeps this share of the lines that fit. */
    private static final double PARAGRAPH_SHARE = 0.8;

    private final Duration limit;
    private final Sentences sentences;
    private final ToDoubleFunction<String> lineSeconds;

    AirTimeCut(Duration limit, Sentences sentences, ToDoubleFunction<String> lineSeconds) {
        this.sentences = sentences;
        this.limit = limit;
        this.lineSeconds = lineSeconds;
    }

    boolean fits(List<String> lines) {
        return fitting(lines, limitSeconds()) == lines.size();
    }

    /** As much of {@code lines} as fits between {@code before} and {@code after}; refuses if these alone do not. */
    List<String> cut(List<String> before, List<String> lines, List<String> after) {
        double room = limitSeconds() - seconds(before) - seconds(after);
        if (room < 0) {
            throw new BadInputException("max-air-time " + Durations.format(limit)
                    + " is too short at this speed even to say that the text was cut");
        }
        int whole = fitting(lines, room);
        List<String> kept = new ArrayList<>(lines.subList(0, whole));
        if (whole == lines.size()) {
            return kept;
        }
        for (int end = whole; end > 0 && end >= whole * PARAGRAPH_SHARE; end--) {
            if (lines.get(end).isEmpty()) {
                return withoutBlankEnd(kept.subList(0, end));
            }
        }
        String next = lines.get(whole);
        double left = room - seconds(kept);
        int partEnd = next.indexOf('\r') < 0 ? next.length() : 0;
        while (partEnd > 0 && lineSeconds.applyAsDouble(next.substring(0, partEnd)) > left) {
            partEnd = next.lastIndexOf(' ', partEnd - 1);
        }
        kept.add(next.substring(0, Math.max(partEnd, 0)).stripTrailing());
        return withoutBlankEnd(toLastEnd(kept, whole));
    }

    /** Up to the last sentence or paragraph end; all of it when it has neither. */
    private List<String> toLastEnd(List<String> lines, int whole) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            String line = lines.get(i);
            int end = sentences.lastEnd(line);
            if (end > 0 || (line.isEmpty() && i > 0 && i < whole)) {
                List<String> kept = new ArrayList<>(lines.subList(0, i));
                kept.add(line.substring(0, end));
                return kept;
            }
        }
        return lines;
    }

    private static List<String> withoutBlankEnd(List<String> lines) {
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isEmpty()) {
            end--;
        }
        return lines.subList(0, end);
    }

    private int fitting(List<String> lines, double room) {
        double used = 0;
        for (int i = 0; i < lines.size(); i++) {
            used += lineSeconds.applyAsDouble(lines.get(i));
            if (used > room) {
                return i;
            }
        }
        return lines.size();
    }

    private double seconds(List<String> lines) {
        return lines.stream().mapToDouble(lineSeconds).sum();
    }

    private double limitSeconds() {
        return limit.toMillis() / 1000.0;
    }
}
