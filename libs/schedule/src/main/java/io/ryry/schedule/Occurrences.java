package io.ryry.schedule;

import io.ryry.input.TooLargeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Gives chains their instants and their order: dated ones as written, recurring ones among them by time. */
final class Occurrences {
    private static final int MAX_ITEMS = 100_000;

    /** Every item has its name in its key. */
    private static final int MAX_NAME_CHARACTERS = 5_000_000;
    /** Older chains are over, and their files are not read, so a year of old lines costs nothing. */
    private static final Duration LONGEST_CHAIN = Duration.ofDays(31);

    /** @param turn where it stands in the order, which for a line written out of order is later than its start */
    record Occurrence(EntryChain chain, List<EntryContent> contents, Instant start, Instant turn) {}

    private final ScheduleTexts texts;
    private final ZoneId zone;
    private final Instant now;
    private final Instant until;
    private final List<Occurrence> all = new ArrayList<>();
    private Instant latest = Instant.MIN;
    /** Unlike {@link #latest} this owes nothing to the time of loading, which must never change a dated start. */
    private Instant lastDated = Instant.MIN;

    private String lastDatedName = "";
    private int items;
    private int nameCharacters;

    Occurrences(ScheduleTexts texts, ZoneId zone, Instant now, Instant until) {
        this.texts = texts;
        this.zone = zone;
        this.now = now;
        this.until = until;
    }

    /** Takes chains in the order of the file. */
    void add(EntryChain chain, Instant firstStart) {
        EntryTime when = chain.head().when();
        if (when instanceof EntryTime.Recurring recurring) {
            addRecurring(chain, recurring);
        } else if (when instanceof EntryTime.Dated dated) {
            addDated(chain, dated.time());
        } else if (when instanceof EntryTime.Next) {
            latest = firstStart;
            add(chain, contents(chain), firstStart, firstStart);
        } else {
            add(chain, contents(chain), latest.isAfter(now) ? latest : now, latest);
        }
    }

    List<Occurrence> inOrder() {
        return all.stream().sorted(Comparator.comparing(Occurrence::turn)).toList();
    }

    private void addDated(EntryChain chain, LocalDateTime time) {
        ZonedDateTime zoned = time.atZone(zone);
        Instant start = zoned.toInstant();
        // Lines that go through the repeated hour twice mean its second run the second time.
        if (start.isBefore(lastDated)
                || (start.equals(lastDated) && chain.head().name().equals(lastDatedName))) {
            start = zoned.withLaterOffsetAtOverlap().toInstant();
        }
        Instant turn = start.isAfter(latest) ? start : latest;
        // A time in the skipped hour has moved an hour on, and must not hold back the lines after it.
        if (zoned.toLocalDateTime().equals(time)) {
            latest = turn;
            lastDated = start;
            lastDatedName = chain.head().name();
        }
        List<EntryContent> contents = start.isBefore(now.minus(LONGEST_CHAIN))
                ? chain.links().stream()
                        .map(link -> link.content() != null ? link.content() : EntryContent.silence(0))
                        .toList()
                : contents(chain);
        add(chain, contents, start, turn);
    }

    private void addRecurring(EntryChain chain, EntryTime.Recurring recurring) {
        List<EntryContent> contents = contents(chain);
        double seconds = contents.stream().mapToDouble(EntryContent::seconds).sum();
        Instant from = Item.after(now, -Math.min(seconds, (double) LONGEST_CHAIN.toSeconds()));
        NavigableSet<Instant> starts = new TreeSet<>();
        LocalDate date = LocalDate.ofInstant(from, zone).minusDays(1);
        while (starts.higher(until) == null) {
            starts.addAll(recurring.on(date, zone).tailSet(from));
            date = date.plusDays(1);
        }
        boolean coming = false;
        for (Instant start : starts) {
            if (!coming || !start.isAfter(until)) {
                add(chain, contents, start, start);
            }
            coming = !start.isBefore(now);
        }
    }

    private List<EntryContent> contents(EntryChain chain) {
        return chain.links().stream().map(link -> link.content(texts)).toList();
    }

    private void add(EntryChain chain, List<EntryContent> contents, Instant start, Instant turn) {
        items += contents.size();
        if (items > MAX_ITEMS) {
            throw new TooLargeException("the timeline", MAX_ITEMS, "items");
        }
        chain.links().forEach(link -> nameCharacters += link.entry().name().length());
        if (nameCharacters > MAX_NAME_CHARACTERS) {
            throw new TooLargeException("the timeline", MAX_NAME_CHARACTERS, "characters of names");
        }
        all.add(new Occurrence(chain, contents, start, turn));
    }
}
