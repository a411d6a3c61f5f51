package io.ryry.cli;

import io.ryry.input.BadOptionException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.modem.LineFormat;
import io.ryry.schedule.Item;
import io.ryry.schedule.Planner;
import io.ryry.schedule.Schedule;
import io.ryry.wire.Json;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "schedule", description = "Work with schedule files.", subcommands = ScheduleCommand.Check.class)
final class ScheduleCommand {
    @Command(
            name = "check",
            description = "Show when each entry will be sent. Fails if any is missing, overlapping or invalid.")
    static final class Check extends Subcommand implements Callable<Integer> {
        private static final DateTimeFormatter START =
                DateTimeFormatter.ofPattern("EEE MM/dd/uuuu HH:mm:ss xxx", Locale.US);
        private static final String ROW = "%5s  %-30s  %9s  %6s  %-9s  %-7s  %s%n";
        private static final int LAST_YEAR = 9999;

        @Parameters(paramLabel = "FILE", description = "The schedule. Its text files lie in or below its folder.")
        private Path file = Path.of("");

        @Option(names = "--now", paramLabel = "INSTANT", description = "Such as 2027-03-14T06:00:00Z (default: now).")
        private @Nullable String now;

        @Option(names = "--timezone", paramLabel = "ZONE", description = "Of the schedule's times (default: UTC).")
        private String timezone = "UTC";

        @Option(
                names = "--horizon",
                paramLabel = "TIME",
                description = "How far ahead recurring entries are listed, up to 366d (default: 24h).")
        private String horizon = "24h";

        @Option(names = "--stop", paramLabel = "BITS", description = "Stop length of Baudot codes (default: 1.5).")
        private @Nullable String stop;

        @Option(names = "--json", description = "Print a JSON array.")
        private boolean json;

        @Mixin
        private PageOptions page = new PageOptions();

        @Override
        public Integer call() {
            ZoneId zone = zone();
            Instant instant = instant();
            Duration ahead = Options.of(Map.of("horizon", horizon))
                    .duration("horizon", Duration.ZERO, Duration.ZERO, Planner.MAX_HORIZON);
            Map<String, Object> options = page.toMap();
            if (stop != null) {
                options.put("stop", stop);
            }
            LineFormat base = LineFormat.from(Options.of(options));
            Schedule schedule = Schedule.read(file);
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            List<Item> items = new Planner(folder, zone, base)
                    .timeline(schedule, instant, ahead)
                    .items();
            PrintWriter out = out();
            if (json) {
                printJson(items, out);
            } else {
                out.printf(Locale.ROOT, ROW, "LINE", "START", "SECONDS", "BAUD", "ALPHABET", "STATUS", "NAME");
                items.forEach(item -> printRow(item, zone, out));
            }
            List<String> problems = items.stream()
                    .filter(item -> item.problem() != null)
                    .map(item -> Printable.line(file + ":" + item.line() + ": " + item.problem()))
                    .distinct()
                    .toList();
            problems.forEach(err()::println);
            return problems.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
        }

        /** An item at a time, since the longest timeline as one string would not fit a small heap. */
        private static void printJson(List<Item> items, PrintWriter out) {
            out.print('[');
            for (int i = 0; i < items.size(); i++) {
                out.print((i == 0 ? "" : ",") + Json.text(fields(items.get(i))));
            }
            out.println(']');
        }

        private static Map<String, Object> fields(Item item) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("line", item.line());
            fields.put("name", item.name());
            fields.put("kind", item.kind() == Item.Kind.FILE ? "file" : "command");
            fields.put("start", item.start().toString());
            fields.put("seconds", Math.round(item.seconds() * 1000) / 1000.0);
            fields.put("status", Options.name(item.status()));
            if (item.problem() != null) {
                fields.put("problem", item.problem());
            }
            fields.put("baud", item.format().signal().baud());
            fields.put("alphabet", Options.name(item.format().page().alphabet()));
            if (item.comPort() != Item.OWN_PORT) {
                fields.put("com", item.comPort());
            }
            return fields;
        }

        private static void printRow(Item item, ZoneId zone, PrintWriter out) {
            out.printf(
                    Locale.ROOT,
                    ROW,
                    item.line(),
                    START.format(item.start().atZone(zone)),
                    String.format(Locale.ROOT, "%.1f", item.seconds()),
                    Options.plain(item.format().signal().baud()),
                    Options.name(item.format().page().alphabet()),
                    Options.name(item.status()),
                    Printable.line(item.name()));
        }

        private ZoneId zone() {
            try {
                return ZoneId.of(timezone);
            } catch (DateTimeException e) {
                throw new BadOptionException(
                        "timezone", Printable.quote(timezone) + " is not a zone such as UTC or America/Chicago");
            }
        }

        private Instant instant() {
            if (now == null) {
                return Instant.now().truncatedTo(ChronoUnit.SECONDS);
            }
            BadOptionException refusal = new BadOptionException(
                    "now", Printable.quote(now) + " is not an instant such as 2027-03-14T06:00:00Z");
            try {
                OffsetDateTime given = OffsetDateTime.parse(now);
                if (given.getYear() >= 1 && given.getYear() <= LAST_YEAR) {
                    return given.toInstant();
                }
            } catch (DateTimeException e) {
                refusal.initCause(e);
            }
            throw refusal;
        }
    }
}
