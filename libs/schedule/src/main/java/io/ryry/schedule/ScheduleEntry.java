package io.ryry.schedule;

import org.jspecify.annotations.Nullable;

/**
 * One line of a schedule.
 *
 * @param argument the word after the name, which only {@code $NEWS} reads
 * @param problem why the line cannot be understood
 */
record ScheduleEntry(
        int line,
        EntryTime when,
        String name,
        String argument,
        @Nullable String problem) {
    boolean isCommand() {
        return name.startsWith("$");
    }
}
