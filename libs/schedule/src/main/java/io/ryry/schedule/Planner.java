package io.ryry.schedule;

import io.ryry.input.BadInputException;
import io.ryry.modem.LineFormat;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;

/** Lays a schedule out in time. It reads the text files anew for each timeline and keeps nothing. Thread-safe. */
public final class Planner {
    public static final Duration MAX_HORIZON = Duration.ofDays(366);

    private static final Duration FIRST_DELAY = Duration.ofSeconds(10);

    private final Path folder;
    private final ZoneId zone;
    private final LineFormat base;

    /**
     * @param folder the schedule's own, which no name can leave
     * @param base the transmitter's format; the schedule starts with it at 45.45 baud, in Baudot, unless it is SITOR-B
     */
    public Planner(Path folder, ZoneId zone, LineFormat base) {
        this.folder = folder;
        this.zone = zone;
        this.base = base;
    }

    /** The timeline of a schedule that has just been loaded. */
    public Timeline timeline(Schedule schedule, Instant now, Duration horizon) {
        return timeline(schedule, now, now, horizon);
    }

    /**
     * Every dated entry, and each recurring one up to the horizon but at least once.
     *
     * @param loaded a bare first entry starts 10 s after this
     * @param now what starts before this is past; to send what was missed a moment ago, give an earlier instant
     * @throws BadInputException if the timeline would have more than 100,000 items
     */
    public Timeline timeline(Schedule schedule, Instant loaded, Instant now, Duration horizon) {
        if (horizon.isNegative() || horizon.compareTo(MAX_HORIZON) > 0) {
            throw new BadInputException("the horizon is not between 0 and " + MAX_HORIZON.toDays() + " days");
        }
        ScheduleTexts texts = new ScheduleTexts(folder);
        Occurrences occurrences = new Occurrences(texts, zone, now, now.plus(horizon));
        EntryChain.of(schedule.entries(texts::exists), base)
                .forEach(chain -> occurrences.add(chain, loaded.plus(FIRST_DELAY)));
        TimelineBuilder playlist = new TimelineBuilder(now);
        occurrences.inOrder().forEach(playlist::add);
        return playlist.timeline();
    }
}
