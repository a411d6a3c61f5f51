package io.ryry.transmitter.order;

import io.ryry.transmitter.journal.StoredItem;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An item of the queue, as the operator sees it.
 *
 * @param seconds the air time of what is left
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
        @Nullable Instant expires) {

    public static QueuedView of(WaitingItem waiting, FormatChoice formats) {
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
                item.kind() == AsRun.Kind.SCHEDULE ? null : item.expires());
    }
}
