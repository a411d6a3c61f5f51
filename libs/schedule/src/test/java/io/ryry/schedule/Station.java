package io.ryry.schedule;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** A schedule folder in New York whose a.txt and b.txt are 100 codes each: 16.502 s at 45.45 baud, 15 s at 50. */
record Station(Path folder, Map<String, ?> options) {
    static final Instant NOW = Instant.parse("2027-01-04T12:00:00Z");

    Station {
        write(folder.resolve("a.txt"), ("A".repeat(46) + "\n").repeat(2));
        write(folder.resolve("b.txt"), ("B".repeat(46) + "\n").repeat(2));
    }

    Station(Path folder) {
        this(folder, Map.of());
    }

    static void write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Planner planner() {
        return new Planner(folder, ZoneId.of("America/New_York"), LineFormat.from(Options.of(options)));
    }

    List<Item> plan(String... lines) {
        return plan(NOW, Duration.ofDays(1), lines);
    }

    List<Item> plan(Instant now, Duration horizon, String... lines) {
        return planner()
                .timeline(Schedule.parse(String.join("\r\n", lines)), now, horizon)
                .items();
    }

    static List<String> starts(List<Item> items) {
        return items.stream().map(item -> item.start().toString()).toList();
    }
}
