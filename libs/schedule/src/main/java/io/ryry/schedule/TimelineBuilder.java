package io.ryry.schedule;

import io.ryry.input.Durations;
import io.ryry.schedule.Item.Status;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** Puts occurrences on the line one after another, and finds what is past and what overlaps. */
final class TimelineBuilder {
    private final Instant now;
    private final List<Item> items = new ArrayList<>();
    private final Map<String, Integer> keyCounts = new HashMap<>();
    private final Queue<Rest> afterSlots = new PriorityQueue<>(Comparator.comparing(Rest::start));
    private Instant free = Instant.MIN;
    private int busyLine;

    /** The entries of a chain that follow its news slot. */
    private record Rest(Occurrences.Occurrence occurrence, int index, Instant start) {}

    TimelineBuilder(Instant now) {
        this.now = now;
    }

    void add(Occurrences.Occurrence occurrence) {
        addRestsUntil(occurrence.start());
        add(new Rest(occurrence, 0, occurrence.start()));
    }

    private void addRestsUntil(Instant time) {
        while (!afterSlots.isEmpty() && !afterSlots.element().start().isAfter(time)) {
            add(afterSlots.remove());
        }
    }

    private void add(Rest rest) {
        Occurrences.Occurrence occurrence = rest.occurrence();
        Instant start = rest.start();
        for (int i = rest.index(); i < occurrence.contents().size(); i++) {
            Item item = item(
                    occurrence,
                    occurrence.chain().links().get(i),
                    occurrence.contents().get(i),
                    start);
            items.add(item);
            start = item.end();
            if (item.kind() == Item.Kind.NEWS) {
                // News gives way to any entry, so a slot holds back none but those that follow it.
                afterSlots.add(new Rest(occurrence, i + 1, start));
                return;
            }
            if (item.goesOnAir()) {
                free = item.end();
                busyLine = item.line();
            }
        }
    }

    Timeline timeline() {
        addRestsUntil(Instant.MAX);
        return new Timeline(items);
    }

    private Item item(Occurrences.Occurrence occurrence, EntryChain.Link link, EntryContent content, Instant start) {
        ScheduleEntry entry = link.entry();
        Status status = content.status();
        String problem = content.problem();
        Instant earliest = start.isBefore(now) || start.isAfter(free) ? start : free;
        if (status != Status.INVALID && start.isBefore(now)) {
            status = Status.PAST;
            problem = null;
        } else if (status == Status.OK && earliest.isAfter(start)) {
            status = Status.OVERLAP;
            Duration late = Duration.between(start, earliest).plusMillis(999).truncatedTo(ChronoUnit.SECONDS);
            problem = "starts " + Durations.format(late) + " late, when line " + busyLine + " has ended";
        }
        return new Item(
                key(occurrence, entry, content),
                entry.line(),
                entry.name(),
                link.kind(),
                !(entry.when() instanceof EntryTime.Next),
                start,
                earliest,
                content.seconds(),
                status,
                problem,
                link.state().format(),
                link.state().comPort(),
                content.page(),
                content.lines());
    }

    /** Transmitters store keys, so their form never changes. A chain with no time is known by its text instead. */
    private String key(Occurrences.Occurrence occurrence, ScheduleEntry entry, EntryContent content) {
        String chain = occurrence.chain().head().when() instanceof EntryTime.Next
                ? "first-" + Integer.toHexString(content.fingerprint())
                : occurrence.start().toString();
        String key = chain + " " + ScheduleFolder.canonical(entry.name());
        return key + " " + keyCounts.merge(key, 1, Integer::sum);
    }
}
