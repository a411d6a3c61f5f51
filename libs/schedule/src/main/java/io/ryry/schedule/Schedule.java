package io.ryry.schedule;

import io.ryry.input.TextEncoding;
import io.ryry.input.TextFiles;
import io.ryry.input.TooLargeException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The lines of a schedule.lst. Immutable. A line that cannot be understood becomes an invalid item of the timeline. */
public final class Schedule {
    /** The limit for a schedule, and for each text file that it names. */
    public static final int MAX_FILE_BYTES = 1_000_000;

    private static final int MAX_ENTRIES = 20_000;

    private final String text;

    private Schedule(String text) {
        this.text = text;
    }

    public static Schedule read(Path file) {
        return parse(decode(TextFiles.bytes(file, MAX_FILE_BYTES)));
    }

    /**
     * The text of a schedule file. If its encoding cannot be told, all beyond ASCII becomes U+FFFD, so that a comment
     * does no harm and a name is reported at its own line.
     */
    public static String decode(byte[] bytes) {
        TextEncoding encoding = TextEncoding.of(bytes, null);
        return encoding.doubt().isEmpty() ? encoding.text() : encoding.text().replaceAll("\\P{ASCII}", "\uFFFD");
    }

    public static Schedule parse(String text) {
        if (text.length() > MAX_FILE_BYTES) {
            throw new TooLargeException("the schedule", MAX_FILE_BYTES, "characters");
        }
        Schedule schedule = new Schedule(text);
        // Too many entries are refused now, and not only when they are planned.
        schedule.entries(name -> false);
        return schedule;
    }

    /** @param isFile whether the folder has a file of some name, which settles a word that could be part of a time */
    List<ScheduleEntry> entries(Predicate<String> isFile) {
        List<ScheduleEntry> entries = new ArrayList<>();
        int number = 0;
        for (String line : text.split("\r{0,2}\n|\r", -1)) {
            EntryParser.read(++number, line, isFile).ifPresent(entries::add);
            if (entries.size() > MAX_ENTRIES) {
                throw new TooLargeException("the schedule", MAX_ENTRIES, "entries");
            }
        }
        return entries;
    }
}
