package io.ryry.transmitter.house;

import io.ryry.order.RunningOrder;
import io.ryry.order.StoryVersions;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.wire.AsRun;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import io.ryry.wire.config.HouseConfig;
import io.ryry.wire.config.NewsOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** When the hours begin, drops all but the freshest of the news that has piled up. For the housekeeping thread. */
public final class CatchUp {
    /** So that the choice is made before the first story starts. */
    private static final Duration AHEAD = Duration.ofMinutes(1);

    /** What one producer posts so close together is taken for the parts of one story. */
    private static final Duration BETWEEN_PARTS = Duration.ofMinutes(1);

    private static final Comparator<WaitingItem> FRESHEST_FIRST = new RunningOrder<WaitingItem>(
                    NewsOrder.FRESHEST,
                    waiting -> waiting.item().heading(),
                    Comparator.comparingLong(WaitingItem::arrival))
            .stalestFirst()
            .reversed();

    private final HouseConfig config;
    private final HoursCalendar calendar;
    private final ItemQueue queue;
    private final StoryVersions versions;

    /** The latest arrival of those that have been chosen from. What was kept stays, unless more of the night comes. */
    private long chosenUpTo = -1;

    public CatchUp(HouseConfig config, ZoneId zone, ItemQueue queue, StoryVersions versions) {
        this.config = config;
        this.calendar = new HoursCalendar(config.hours(), zone);
        this.queue = queue;
        this.versions = versions;
    }

    public void trim(Instant now) {
        Instant soon = now.plus(AHEAD);
        if (!config.restricts() || queue.size() <= config.catchUp() || !calendar.isOpen(soon)) {
            chosenUpTo = -1;
            return;
        }
        Instant opened = calendar.lastOpened(soon).orElse(Instant.MIN);
        List<WaitingItem> night = queue.inOrder().stream()
                .filter(waiting -> waiting.started() == null
                        && waiting.item().received().isBefore(opened)
                        && canBeSpared(waiting.item()))
                .toList();
        long latest = night.stream().mapToLong(WaitingItem::arrival).max().orElse(-1);
        if (latest > chosenUpTo) {
            chosenUpTo = latest;
            List<WaitingItem> ranked = inTurns(night);
            List<WaitingItem> kept = ranked.subList(0, Math.min(config.catchUp(), ranked.size()));
            ranked.stream()
                    .skip(kept.size())
                    .filter(waiting -> kept.stream().noneMatch(other -> areParts(waiting, other)))
                    .forEach(waiting -> queue.dropUnstarted(
                            waiting.item().id(),
                            "from before the hours began, and not in the freshest " + config.catchUp()));
        }
    }

    /** Warnings, the operator's own, and what corrects the paper are owed to the reader. */
    private boolean canBeSpared(StoredItem item) {
        return item.kind() == AsRun.Kind.NEWS
                && item.priority().compareTo(Priority.BULLETIN) < 0
                && item.heading().source() != null
                && !versions.isUpdate(item.heading());
    }

    /** By priority, and then each source's freshest before any source's second. */
    private static List<WaitingItem> inTurns(List<WaitingItem> items) {
        List<WaitingItem> fresh = items.stream().sorted(FRESHEST_FIRST).toList();
        Map<String, Integer> counts = new HashMap<>();
        Map<Long, Integer> turns = new HashMap<>();
        for (WaitingItem waiting : fresh) {
            turns.put(
                    waiting.arrival(),
                    counts.merge(String.valueOf(waiting.item().heading().source()), 1, Integer::sum));
        }
        return fresh.stream()
                .sorted(Comparator.comparing(
                                (WaitingItem waiting) -> waiting.item().priority())
                        .reversed()
                        .thenComparing(waiting -> turns.getOrDefault(waiting.arrival(), 0)))
                .toList();
    }

    private static boolean areParts(WaitingItem first, WaitingItem second) {
        Heading one = first.item().heading();
        Heading other = second.item().heading();
        return RunningOrder.wasPosted(one)
                && RunningOrder.wasPosted(other)
                && Objects.equals(one.source(), other.source())
                && Duration.between(one.received(), other.received()).abs().compareTo(BETWEEN_PARTS) <= 0;
    }
}
