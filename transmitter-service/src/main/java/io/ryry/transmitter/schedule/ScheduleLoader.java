package io.ryry.transmitter.schedule;

import io.ryry.input.BadInputException;
import io.ryry.input.FileStamp;
import io.ryry.input.Printable;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.keying.safety.Time;
import io.ryry.schedule.Schedule;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import io.ryry.transmitter.schedule.BookingPlan.Booking;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the plan in step with the schedule file, its text files and the clock, away from the sending thread. The text in
 * force is in the journal, so a broken edit keeps the old schedule over a restart too.
 */
public final class ScheduleLoader {
    private static final Logger LOG = Logger.getLogger(ScheduleLoader.class);
    private static final double REPLAN_EVERY = 3600;
    private static final double CLOCK_STEP = 2;
    private static final int ERRORS_NAMED = 3;

    private final String transmitter;
    private final Path file;
    private final boolean required;
    private final ScheduleFiles files;
    private final BookingPlanner bookings;
    private final Predicate<String> taken;
    private final AsRunLog log;
    private final Note<String> savedText;
    private final Note<Instant> savedLoaded;
    private final Note<Instant> savedSince;
    private final Time time;
    private Schedule schedule;
    private Instant loaded;
    private Instant since;
    private List<Booking> overdue = List.of();
    private @Nullable FileStamp seenStamp;
    private @Nullable FileStamp readStamp;
    private String textsStamp = "";
    private Instant plannedAt = Instant.EPOCH;
    private double plannedSeconds = Double.NEGATIVE_INFINITY;
    private volatile BookingPlan plan = BookingPlan.EMPTY;
    private volatile @Nullable String problem;

    /** {@code taken} says whether an entry with some id has been queued or skipped. */
    public ScheduleLoader(
            TransmitterConfig config,
            KeyerProfile profile,
            Predicate<String> taken,
            AsRunLog log,
            JournalNotes notes,
            Time time,
            Path dataFolder,
            ZoneId zone)
            throws IOException {
        Path configured = config.playout().schedule();
        transmitter = config.id();
        required = configured != null;
        file = configured != null
                ? configured
                : Files.createDirectories(dataFolder.resolve("schedule"))
                        .toAbsolutePath()
                        .resolve("schedule.lst");
        Path folder = Objects.requireNonNullElse(file.getParent(), file);
        files = new ScheduleFiles(folder);
        bookings = new BookingPlanner(folder, zone, config, profile);
        this.taken = taken;
        this.log = log;
        savedText = notes.text("schedule");
        savedLoaded = notes.time("schedule-loaded");
        savedSince = notes.time("schedule-since");
        this.time = time;
        schedule = Schedule.parse(textInForce());
        loaded = savedLoaded.get().orElseGet(time::now);
        since = savedSince.get().orElse(loaded);
        seenStamp = FileStamp.of(file);
        refresh();
    }

    public Path file() {
        return file;
    }

    public ScheduleFiles files() {
        return files;
    }

    /** Why the file is not the schedule in force, or not all of it. */
    public @Nullable String problem() {
        return problem;
    }

    public String fileText() {
        return Files.exists(file) ? Schedule.decode(ScheduleFiles.read(file)) : "";
    }

    public synchronized List<ScheduleRow> rows() {
        return bookings.rows(schedule, loaded, time.now());
    }

    /** What the text would do if it were saved now. */
    public synchronized List<ScheduleRow> check(String text) {
        Instant now = time.now();
        Schedule edited = Schedule.parse(text);
        return bookings.rows(edited, keepsUntimedRun(edited, now) ? loaded : now, now);
    }

    /** Refuses a text with an invalid line, and then leaves the file as it is. */
    public synchronized void save(String text) throws IOException {
        String errors = errors(text);
        if (errors != null) {
            throw new BadInputException(errors);
        }
        ScheduleFiles.write(file, text);
        seenStamp = FileStamp.of(file);
        refresh();
    }

    /** Called every second or so. A changed file is read once it has stood still from one call to the next. */
    public synchronized void refresh() {
        FileStamp stamp = FileStamp.of(file);
        boolean changed = stamp.equals(seenStamp) && !stamp.equals(readStamp);
        seenStamp = stamp;
        double elapsed = time.seconds() - plannedSeconds;
        boolean stale = elapsed > REPLAN_EVERY || Math.abs(Time.between(plannedAt, time.now()) - elapsed) > CLOCK_STEP;
        boolean textsChanged = !textsStamp().equals(textsStamp);
        if (changed || (problem != null && (stale || textsChanged))) {
            readStamp = stamp;
            reload();
        }
        if (changed || stale || textsChanged) {
            replan();
        }
    }

    public BookingPlan plan() {
        return plan;
    }

    private String textInForce() {
        return savedText.get().orElse("");
    }

    private void reload() {
        try {
            if (required && !Files.exists(file)) {
                throw new BadInputException(file + ": no such file");
            }
            String text = fileText();
            String errors = errors(text);
            boolean inForce = text.equals(textInForce());
            if (errors != null && !inForce && !textInForce().isBlank()) {
                throw new BadInputException(errors);
            }
            if (!inForce) {
                adopt(text);
            }
            report(errors == null ? null : "the schedule runs without its invalid lines: " + errors);
        } catch (BadInputException e) {
            report("the schedule stays as it was: " + e.reason());
        }
    }

    /** Changes nothing unless the whole text can be planned. */
    private void adopt(String text) {
        Schedule edited = Schedule.parse(text);
        Instant now = time.now().truncatedTo(ChronoUnit.MILLIS);
        Instant firstLoaded = keepsUntimedRun(edited, now) ? loaded : now;
        // An entry that is only waiting for the line is not in the past, unless the edit has removed or moved it.
        Set<String> past = ids(bookings.plan(edited, firstLoaded, Instant.MIN, now));
        past.removeAll(ids(bookings.plan(edited, firstLoaded, now, now)));
        overdue = plan.bookings().stream()
                .filter(booking -> past.contains(booking.item().id()))
                .toList();
        schedule = edited;
        loaded = firstLoaded;
        since = now;
        savedLoaded.set(loaded);
        savedSince.set(since);
        savedText.set(text);
        LOG.infof("%s loaded %s", transmitter, file);
        log.event("schedule loaded", null);
    }

    private static Set<String> ids(BookingPlan plan) {
        return plan.bookings().stream()
                .map(booking -> booking.item().id())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** An edit that leaves the entries at the top alone does not start them again. */
    private boolean keepsUntimedRun(Schedule edited, Instant now) {
        return bookings.untimedRun(edited, now).equals(bookings.untimedRun(schedule, now));
    }

    private void replan() {
        plannedAt = time.now();
        plannedSeconds = time.seconds();
        // After the clock has been set back, what lies between it and the loading is not past after all.
        since = since.isAfter(plannedAt) ? plannedAt : since;
        try {
            BookingPlan fresh = bookings.plan(schedule, loaded, since, plannedAt);
            overdue = overdue.stream()
                    .filter(booking -> !taken.test(booking.item().id()) && !taken.test(booking.skippedId()))
                    .toList();
            plan = new BookingPlan(
                    Stream.concat(overdue.stream(), fresh.bookings().stream()).toList(), fresh.slots());
        } catch (BadInputException e) {
            report("the schedule cannot be planned: " + e.reason());
        }
        textsStamp = textsStamp();
    }

    /** Most transmitters have no schedule, and a station may have fifty. */
    private String textsStamp() {
        if (problem == null && textInForce().isBlank()) {
            return "";
        }
        return files.stamp(Stream.concat(
                Stream.of("header.txt", "footer.txt"),
                plan.bookings().stream().map(booking -> booking.item().title())));
    }

    private @Nullable String errors(String text) {
        List<String> errors = check(text).stream()
                .filter(row -> row.status().equals("invalid"))
                .map(row -> "line " + row.line() + ": " + Printable.line(String.valueOf(row.problem())))
                .distinct()
                .limit(ERRORS_NAMED)
                .toList();
        return errors.isEmpty() ? null : String.join("; ", errors);
    }

    private void report(@Nullable String found) {
        if (found != null && !found.equals(problem)) {
            LOG.warnf("%s: %s", transmitter, found);
            log.event("schedule problem", found);
        }
        problem = found;
    }
}
