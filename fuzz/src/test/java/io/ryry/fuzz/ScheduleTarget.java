package io.ryry.fuzz;

import static io.ryry.fuzz.Rules.require;

import io.ryry.input.Options;
import io.ryry.input.TextFiles;
import io.ryry.modem.LineFormat;
import io.ryry.schedule.Item;
import io.ryry.schedule.Planner;
import io.ryry.schedule.Schedule;
import io.ryry.schedule.Timeline;
import io.ryry.testkit.Checkout;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Set;

/** A schedule.lst, laid out over the start of daylight saving, with the files of fuzz/texts. */
public final class ScheduleTarget {
    private static final Instant NOW = Instant.parse("2027-03-14T06:00:00Z");
    private static final Planner PLANNER =
            new Planner(Checkout.file("fuzz/texts"), ZoneId.of("America/Chicago"), LineFormat.from(Options.none()));

    private ScheduleTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Rules.unlessRefused(() -> PLANNER.timeline(Schedule.parse(TextFiles.decode(input)), NOW, Duration.ofHours(3)))
                .ifPresent(ScheduleTarget::check);
    }

    private static void check(Timeline timeline) {
        Set<String> keys = new HashSet<>();
        for (Item item : timeline.items()) {
            require(keys.add(item.key()), "no two items have one key");
            require(Double.isFinite(item.seconds()) && item.seconds() >= 0, "air time is a length of time");
            require(!item.earliest().isBefore(item.start()), "nothing is sent early");
            boolean fine = item.status() == Item.Status.OK || item.status() == Item.Status.PAST;
            require(fine == (item.problem() == null), "what is flagged says why");
        }
        Instant free = NOW;
        for (Item item : timeline.onAir()) {
            require(!item.earliest().isBefore(free), "one item is on the air at a time, and none in the past");
            // News gives way to an entry in its slot.
            free = item.kind() == Item.Kind.NEWS ? item.earliest() : item.end();
        }
        timeline.errors().forEach(error -> require(Rules.hasNoControls(error, ""), "an error is one plain line"));
    }
}
