package io.ryry.transmitter.order;

import io.ryry.keying.keyer.Keyer;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.WaitingItem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The queue as the sender sees it. A far machine confirms a line some seconds after taking it, and must have the next by
 * then. So the sender chooses as if its lines were done, while the journal hears of each only when it is. For the
 * sending thread alone.
 */
public final class UnconfirmedLines {
    private final ItemQueue queue;
    private final Map<String, Integer> nextLines = new HashMap<>();

    public UnconfirmedLines(ItemQueue queue) {
        this.queue = queue;
    }

    List<WaitingItem> queue() {
        List<WaitingItem> all = queue.inOrder();
        return nextLines.isEmpty()
                ? all
                : all.stream().map(this::ahead).filter(Objects::nonNull).toList();
    }

    @Nullable
    WaitingItem get(String id) {
        WaitingItem waiting = queue.get(id);
        return waiting == null ? null : ahead(waiting);
    }

    /** The item's next line has been sent. */
    Keyer.Receipt line(WaitingItem waiting) {
        String id = waiting.item().id();
        return upTo(id, waiting.line() + 1, () -> queue.advance(id, waiting.line() + 1));
    }

    /** A mark has been sent that stands for all the rest of the item, which {@code finish} takes from the journal. */
    Keyer.Receipt rest(WaitingItem waiting, Runnable finish) {
        return upTo(waiting.item().id(), waiting.item().lines().size(), finish);
    }

    private Keyer.Receipt upTo(String id, int nextLine, Runnable record) {
        nextLines.put(id, nextLine);
        return printed -> {
            if (printed) {
                record.run();
            }
            nextLines.remove(id, nextLine);
        };
    }

    private @Nullable WaitingItem ahead(WaitingItem waiting) {
        Integer next = nextLines.get(waiting.item().id());
        if (next == null) {
            return waiting;
        }
        return next < waiting.item().lines().size() ? waiting.from(next) : null;
    }
}
