package io.ryry.transmitter.schedule;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a schedule entry, as this transmitter would send it.
 *
 * @param kind file, command or news
 * @param status ok, past, quiet, missing, overlap or invalid
 */
public record ScheduleRow(
        int line,
        String name,
        String kind,
        Instant start,
        double seconds,
        String status,
        @Nullable String problem,
        double baud,
        String alphabet) {}
