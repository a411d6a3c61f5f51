package io.ryry.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a schedule.
 *
 * @param rest the words after the name, which only {@code $NEWS} obeys
 * @param problem why the line cannot be understood
 */
record ScheduleEntry(
        int line,
        EntryTime when,
        String name,
        List<String> rest,
        @Nullable String problem) {
    boolean isCommand() {
        return name.startsWith("$");
    }
}
