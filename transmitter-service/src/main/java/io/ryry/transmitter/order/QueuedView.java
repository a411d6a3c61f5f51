package io.ryry.transmitter.order;

import io.ryry.order.RunningOrder;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An item of the queue, as the operator sees it.
 *
 * @param seconds the air time of what is left
 * @param ageSeconds the time since it was published or posted, if that is known
 */
public record QueuedView(
        String id,
        AsRun.Kind kind,
        @Nullable String articleId,
        String title,
        Priority priority,
        double seconds,
        int lines,
        int linesSent,
        Instant received,
        @Nullable Instant started,
        @Nullable Instant expires,
        @Nullable String source,
        @Nullable Instant published,
        @Nullable Long ageSeconds) {

    public static QueuedView of(WaitingItem waiting, FormatChoice formats, Instant now) {
        StoredItem item = waiting.item();
        return new QueuedView(
                item.id(),
                item.kind(),
                item.articleId(),
                item.title(),
                item.priority(),
                Math.round(formats.seconds(waiting) * 1000) / 1000.0,
                item.lines().size(),
                waiting.line(),
                item.received(),
                waiting.started(),
                item.kind() == AsRun.Kind.SCHEDULE ? null : item.expires(),
                item.heading().source(),
                item.heading().published(),
                ageSeconds(item, now).orElse(null));
    }

    public static Optional<Long> ageSeconds(StoredItem item, Instant now) {
        return RunningOrder.dateOf(item.heading())
                .filter(date -> item.kind() != AsRun.Kind.SCHEDULE)
                .map(date -> Math.max(0, Duration.between(date, now).toSeconds()));
    }
}
