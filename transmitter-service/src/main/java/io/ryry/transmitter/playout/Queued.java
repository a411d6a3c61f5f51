package io.ryry.transmitter.playout;

import io.ryry.transmitter.journal.Item;
import io.ryry.transmitter.journal.Waiting;
import io.ryry.wire.AsRun;
import io.ryry.wire.Priority;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An item of the queue, as the operator sees it.
 *
 * @param seconds the air time of what is left
 */
public record Queued(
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

    static Queued of(Waiting waiting, Formats formats) {
        Item item = waiting.item();
        return new Queued(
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
