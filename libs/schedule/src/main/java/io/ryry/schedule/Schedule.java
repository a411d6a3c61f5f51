package io.ryry.schedule;

import io.ryry.input.TextFiles;
import io.ryry.input.TooLargeException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The lines of a schedule.lst. Immutable. A line that cannot be understood becomes an invalid item of the timeline. */
public final class Schedule {
    /** The limit for a schedule, and for each text file that it names. */
    public static final int MAX_FILE_BYTES = 1_000_000;

    private static final int MAX_ENTRIES = 20_000;

    private final List<ScheduleEntry> entries;

    private Schedule(List<ScheduleEntry> entries) {
        this.entries = List.copyOf(entries);
    }

    public static Schedule read(Path file) {
        return parse(TextFiles.read(file, MAX_FILE_BYTES));
    }

    public static Schedule parse(String text) {
        if (text.length() > MAX_FILE_BYTES) {
            throw new TooLargeException("the schedule", MAX_FILE_BYTES, "characters");
        }
        List<ScheduleEntry> entries = new ArrayList<>();
        int number = 0;
        for (String line : text.split("\r{0,2}\n|\r", -1)) {
            EntryParser.read(++number, line).ifPresent(entries::add);
            if (entries.size() > MAX_ENTRIES) {
                throw new TooLargeException("the schedule", MAX_ENTRIES, "entries");
            }
        }
        return new Schedule(entries);
    }

    List<ScheduleEntry> entries() {
        return entries;
    }
}
