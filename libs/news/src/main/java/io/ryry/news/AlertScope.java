package io.ryry.news;

import io.ryry.wire.Fields;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a weather alert is about, and so which earlier alerts it updates or ends. The fetcher stores it.
 *
 * @param references the article ids of the earlier alerts that it names
 * @param events the events of its VTEC codes
 * @param areas the codes of its counties and zones, or failing those their names
 */
public record AlertScope(
        Action action,
        List<String> references,
        List<String> events,
        List<String> areas,
        @Nullable Instant sent) {
    public enum Action {
        WARNS,
        CANCELS,
        /** The event has run its course, or has been upgraded to another. */
        ENDS
    }

    public AlertScope {
        Fields.require(action, "action");
        Fields.require(references, "references");
        Fields.require(events, "events");
        Fields.require(areas, "areas");
    }

    public boolean warns() {
        return action == Action.WARNS;
    }

    /** What it may have in common with the other alerts of its event. */
    public List<String> threads() {
        return Stream.concat(references.stream(), events.stream()).toList();
    }

    /** Whether it names the other alert, or is later news of the same event in some of the same places. */
    public boolean follows(String otherId, AlertScope other) {
        return references.contains(otherId)
                || (sent != null
                        && other.sent != null
                        && sent.isAfter(other.sent)
                        && !Collections.disjoint(threads(), other.threads())
                        && (areas.isEmpty() || other.areas.isEmpty() || !Collections.disjoint(areas, other.areas)));
    }

    /** Whether nothing is left of a warning for these areas, once this alert has followed it. */
    public boolean supersedes(List<String> warned) {
        return warns() || areas.isEmpty() || areas.containsAll(warned);
    }
}
