package io.ryry.transmitter.order;

import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.house.HouseRules;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.wire.AsRun;
import io.ryry.wire.config.PlayoutConfig;
import java.time.Instant;
import java.util.Collection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks the item whose next line goes out. */
public record ItemChooser(
        PlayoutConfig config,
        UnconfirmedLines lines,
        FormatChoice formats,
        KeyerProfile profile,
        StoryMarker marker,
        ArrivalHold hold,
        HouseRules rules,
        Predicate<WaitingItem> reachable) {
    /** An item that will have to be interrupted is not started for less air time than this. */
    private static final double WORTH_STARTING = 60;

    /** What goes before the schedule's next entry, whenever that is due: a flash, or the entry under way. */
    @Nullable
    WaitingItem overriding(Instant now) {
        Predicate<WaitingItem> ready = ready(now);
        return lines.queue().stream()
                .takeWhile(waiting -> waiting.rank().compareTo(WaitingItem.Rank.SCHEDULED) <= 0)
                .filter(waiting -> waiting.rank() == WaitingItem.Rank.SCHEDULED || config.flashOverridesSchedule())
                .filter(ready)
                .findFirst()
                .orElse(null);
    }

    boolean flashWaits(Instant now) {
        return lines.queue().stream()
                .takeWhile(waiting -> waiting.rank() == WaitingItem.Rank.FLASH)
                .anyMatch(waiting -> waiting.started() == null && ready(now).test(waiting));
    }

    /** What fills {@code free} seconds, of which {@code slot} are in a news slot. */
    @Nullable
    WaitingItem filling(Instant now, double free, double slot) {
        double forNews = switch (config.news()) {
            case FREE_TIME -> free;
            case SLOTS -> Math.min(free, slot);
            case OFF -> 0;
        };
        return free <= 0 ? null : filling(lines.queue(), now, free, forNews);
    }

    /** The air time that sending the next line commits to: with a mark before it, and the mark or the rest after it. */
    double lineSeconds(WaitingItem waiting) {
        LineFormat format = formats.of(waiting);
        double line = profile.seconds(format, waiting.nextLine());
        double before =
                marker.before(waiting).map(mark -> seconds(format, mark)).orElse(0.0);
        return before + Math.min(Math.max(line, formats.seconds(waiting)), line + closingSeconds(waiting));
    }

    double closingSeconds(WaitingItem waiting) {
        return profile.seconds(formats.of(waiting), LineFormat.join(marker.interrupted(waiting)));
    }

    private double seconds(LineFormat format, StoryMarker.Mark mark) {
        return profile.seconds(format, LineFormat.join(mark.lines()));
    }

    /** An item that fits whole is preferred to one before it that does not, but never to a more urgent one. */
    private @Nullable WaitingItem filling(Collection<WaitingItem> queue, Instant now, double free, double forNews) {
        Predicate<WaitingItem> ready = ready(now);
        WaitingItem first = null;
        for (WaitingItem waiting : queue) {
            double room = room(waiting, free, forNews);
            if (room <= 0 || !ready.test(waiting)) {
                continue;
            }
            if (waiting.rank() != WaitingItem.Rank.FRESH) {
                return lineSeconds(waiting) <= room ? waiting : null;
            }

            if (first != null && waiting.item().priority() != first.item().priority()) {
                break;
            }
            if (formats.seconds(waiting) <= room) {
                return waiting;
            }
            first = first == null ? waiting : first;
        }
        return first != null && room(first, free, forNews) >= Math.max(WORTH_STARTING, lineSeconds(first))
                ? first
                : null;
    }

    private Predicate<WaitingItem> ready(Instant now) {
        return rules.allowed(now)
                .and(reachable)
                .and(waiting -> !waiting.staleAt(now) && !hold.holds(waiting) && !isBarred(waiting));
    }

    /** The queue may hold news, even a flash, from before news was switched off. */
    private boolean isBarred(WaitingItem waiting) {
        return config.news() == PlayoutConfig.News.OFF && waiting.item().kind() == AsRun.Kind.NEWS;
    }

    private static double room(WaitingItem waiting, double free, double forNews) {
        return waiting.item().kind() == AsRun.Kind.NEWS ? forNews : free;
    }
}
